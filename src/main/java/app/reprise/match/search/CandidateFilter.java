package app.reprise.match.search;

import app.reprise.match.FingerprintItems;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.align.FingerprintPair;
import app.reprise.match.align.MatchedSegment;
import app.reprise.match.align.SpeedAlignment;
import app.reprise.match.index.CandidateOffset;
import app.reprise.match.index.PrintEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;

/** Compares the fingerprints of nominated pairs and keeps the links that hold. Safe to use from several threads. */
final class CandidateFilter {
    /** Music that repeats wins votes at several offsets. */
    private static final int OFFSETS_A_PAIR = 3;
    /** At each end a duplicate may lack 2 s, and the items beside them are blurred over 2.7 s. */
    private static final int MOST_UNMATCHED_ITEMS = 76;
    /** Orders the links found for one pair from its two sides, so that the one kept never depends on timing. */
    private static final Comparator<CandidateLink> BEST_FIRST = Comparator.comparing(CandidateLink::extent)
            .thenComparingInt(link -> -link.length())
            .thenComparingInt(CandidateLink::aStart)
            .thenComparingInt(CandidateLink::bStart);

    /** Openings need agree no better than two sounds of 10 s, as a needless nomination costs only time. */
    private static final int LENIENT_ITEMS = 60;

    /** Ten seconds. */
    private static final int NEAR_ITEMS = 80;

    private record Ids(long a, long b) {}

    private final LongFunction<TrackFingerprint> prints;

    private final Map<Ids, CandidateLink> links = new ConcurrentHashMap<>();

    CandidateFilter(LongFunction<TrackFingerprint> prints) {
        this.prints = prints;
    }

    void check(long id, TrackFingerprint print, List<CandidateOffset> mostVotesFirst) {
        byOther(mostVotesFirst).forEach((otherId, offsets) -> {
            TrackFingerprint other = prints.apply(otherId);
            boolean ofOpening = PrintEntry.isOpening(id) || PrintEntry.isOpening(otherId);
            FingerprintPair pair = ofOpening
                    ? new FingerprintPair(print.items(), other.items(), LENIENT_ITEMS, LENIENT_ITEMS)
                    : FingerprintPair.of(print.items(), other.items());
            atSameSpeed(id, pair, offsets)
                    .or(() -> ofOpening ? Optional.empty() : atOtherSpeed(id, print, other, offsets))
                    .ifPresent(
                            link -> links.merge(new Ids(link.a(), link.b()), link, BinaryOperator.minBy(BEST_FIRST)));
        });
    }

    /** The limit holds for each passage, as an album image has more tracks than a song has copies. */
    private static Map<Long, List<CandidateOffset>> byOther(List<CandidateOffset> mostVotesFirst) {
        Map<Long, List<CandidateOffset>> byOther = new LinkedHashMap<>();
        List<CandidateOffset> taken = new ArrayList<>();
        for (CandidateOffset offset : mostVotesFirst) {
            if (!byOther.containsKey(offset.otherId()) && !isCrowded(offset.ownPosition(), taken)) {
                taken.add(offset);
                byOther.put(offset.otherId(), new ArrayList<>());
            }
            Optional.ofNullable(byOther.get(offset.otherId())).ifPresent(offsets -> offsets.add(offset));
        }
        return byOther;
    }

    private static boolean isCrowded(int position, List<CandidateOffset> taken) {
        return taken.size() >= CandidateSearch.MOST_LINKS
                && taken.stream()
                                .filter(other -> other.ownFirst() - NEAR_ITEMS <= position
                                        && position <= other.ownLast() + NEAR_ITEMS)
                                .count()
                        >= CandidateSearch.MOST_LINKS;
    }

    List<CandidateLink> links() {
        return links.values().stream()
                .sorted(Comparator.comparingLong(CandidateLink::a).thenComparingLong(CandidateLink::b))
                .toList();
    }

    private static Optional<CandidateLink> atSameSpeed(long id, FingerprintPair pair, List<CandidateOffset> offsets) {
        List<Integer> shifts = offsets.stream()
                .filter(CandidateOffset::isSameSpeed)
                .map(offset -> offset.otherPosition() - offset.ownPosition())
                .toList();
        return pair.worthTrying(shifts, OFFSETS_A_PAIR).stream()
                .map(pair::runsNear)
                .filter(runs -> !runs.isEmpty())
                .max(Comparator.comparingInt(MatchedSegment::total))
                .map(runs -> {
                    MatchedSegment span = MatchedSegment.spanning(runs);
                    return CandidateLink.between(
                            id,
                            offsets.get(0).otherId(),
                            extent(pair, runs),
                            span.aStart(),
                            span.bStart(),
                            span.length());
                });
    }

    private static CandidateLink.Extent extent(FingerprintPair pair, List<MatchedSegment> runs) {
        int matched = runs.stream()
                .mapToInt(run -> FingerprintItems.countAudible(pair.a(), run.aStart(), run.aEnd()))
                .sum();
        if (Math.max(pair.audibleA(), pair.audibleB()) - matched <= MOST_UNMATCHED_ITEMS) {
            return CandidateLink.Extent.BOTH;
        }
        return Math.min(pair.audibleA(), pair.audibleB()) - matched <= MOST_UNMATCHED_ITEMS
                ? CandidateLink.Extent.ONE
                : CandidateLink.Extent.NEITHER;
    }

    private static Optional<CandidateLink> atOtherSpeed(
            long id, TrackFingerprint own, TrackFingerprint other, List<CandidateOffset> offsets) {
        return offsets.stream()
                .filter(offset -> !offset.isSameSpeed())
                .limit(OFFSETS_A_PAIR)
                .flatMap(n -> (n.ownLayer() > 0
                                ? SpeedAlignment.through(
                                                own, n.ownLayer(), n.ownPosition(), other.items(), n.otherPosition())
                                        .map(fit -> link(id, n.otherId(), fit))
                                : SpeedAlignment.through(
                                                other, n.otherLayer(), n.otherPosition(), own.items(), n.ownPosition())
                                        .map(fit -> link(n.otherId(), id, fit)))
                        .stream())
                .findFirst();
    }

    private static CandidateLink link(long source, long target, SpeedAlignment fit) {
        return CandidateLink.between(
                source, target, CandidateLink.Extent.ONE, fit.sourceStart(), fit.targetStart(), fit.length());
    }
}
