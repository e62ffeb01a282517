package app.reprise.scan.group;

import app.reprise.match.group.IdClusters;
import app.reprise.match.search.CandidateLink;
import app.reprise.match.verify.RecordingComparer;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.compare.SampleDimensions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which short sounds are copies of each other. The velocity layers of a drum can be so close that a lossy copy
 * of one passes for the next too, so such a copy joins only the lossless sound that it clearly fits best.
 */
final class ShortSoundJoiner {
    /** What LAME turns its input down by at a constant 128 kb/s. It does not at higher or variable bitrates. */
    private static final double LAME_GAIN_DB = -0.45;

    /** The error of a level that was measured through a codec. */
    private static final double LEVEL_ERROR_DB = 0.08;

    private static final double CLEARLY_DB = 3;

    private record Fit(long lossless, double residualDb, double levelErrorDb) {
        boolean isClearlyBetterThan(Fit other) {
            return residualDb < other.residualDb - CLEARLY_DB
                    || (residualDb < other.residualDb + CLEARLY_DB
                            && 2 * levelErrorDb + LEVEL_ERROR_DB < other.levelErrorDb);
        }
    }

    private final Map<Long, ContentFiles> contents;
    private final PairVerifier verifier;
    private final IdClusters clusters;

    ShortSoundJoiner(Map<Long, ContentFiles> contents, PairVerifier verifier, IdClusters clusters) {
        this.contents = contents;
        this.verifier = verifier;
        this.clusters = clusters;
    }

    boolean decides(long a, long b) {
        return contents.containsKey(a)
                && contents.containsKey(b)
                && RecordingComparer.mayBeOneShots(audio(a), audio(b));
    }

    void join(List<CandidateLink> links) {
        List<PairVerifier.Pair> pairs = links.stream()
                .filter(link -> decides(link.a(), link.b()))
                .map(link -> new PairVerifier.Pair(content(link.a()), content(link.b())))
                .toList();
        joinDuplicates(pairs.stream().filter(pair -> losslessIn(pair) == 2).toList(), kind -> true);

        Map<Boolean, List<PairVerifier.Pair>> byRivals = withRivals(pairs.stream()
                .filter(pair -> losslessIn(pair) == 1)
                .map(pair -> pair.a().audio().lossless() ? pair : new PairVerifier.Pair(pair.b(), pair.a()))
                .toList());
        List<PairVerifier.Pair> plain = Objects.requireNonNull(byRivals.get(false));
        Map<Long, List<Fit>> fits = fits(Objects.requireNonNull(byRivals.get(true)));
        joinDuplicates(plain, kind -> true);
        Set<Long> sourced = new HashSet<>(fits.keySet());
        plain.stream()
                .filter(this::areJoined)
                .forEach(pair -> sourced.add(pair.b().id()));
        fits.forEach(this::joinClosest);

        List<PairVerifier.Pair> lossy =
                pairs.stream().filter(pair -> losslessIn(pair) == 0).toList();
        joinDuplicates(
                lossy.stream()
                        .filter(pair -> !sourced.contains(pair.a().id())
                                && !sourced.contains(pair.b().id()))
                        .toList(),
                kind -> true);
        joinDuplicates(
                lossy.stream()
                        .filter(pair -> SampleDimensions.of(pair.a().audio())
                                .equals(SampleDimensions.of(pair.b().audio())))
                        .toList(),
                kind -> kind != MatchKind.SAME_RECORDING);
    }

    /** In rounds, each of which leaves out the pairs that others may join anyway. So copies cost a verdict each, not one a link. */
    private void joinDuplicates(List<PairVerifier.Pair> pairs, Predicate<MatchKind> counts) {
        List<PairVerifier.Pair> left = pairs;
        while (!left.isEmpty()) {
            IdClusters hoped = new IdClusters();
            Map<Boolean, List<PairVerifier.Pair>> byTurn = left.stream()
                    .filter(pair -> !areJoined(pair))
                    .collect(Collectors.partitioningBy(pair -> hoped.join(
                            clusters.of(pair.a().id()), clusters.of(pair.b().id()))));
            List<PairVerifier.Pair> now = Objects.requireNonNull(byTurn.get(true));
            List<Verdict> verdicts = verifier.verdicts(now);
            for (int i = 0; i < now.size(); i++) {
                if (verdicts.get(i).kind().isDuplicate()
                        && counts.test(verdicts.get(i).kind())) {
                    clusters.join(now.get(i).a().id(), now.get(i).b().id());
                }
            }
            left = Objects.requireNonNull(byTurn.get(false));
        }
    }

    /** Sorts pairs of a lossless and a lossy sound by whether the lossy one is linked to several different sounds. */
    private Map<Boolean, List<PairVerifier.Pair>> withRivals(List<PairVerifier.Pair> pairs) {
        Map<ContentFiles, Set<Long>> sources = pairs.stream()
                .collect(Collectors.groupingBy(
                        PairVerifier.Pair::b,
                        Collectors.mapping(pair -> clusters.of(pair.a().id()), Collectors.toSet())));
        return pairs.stream()
                .collect(Collectors.partitioningBy(
                        pair -> Objects.requireNonNull(sources.get(pair.b())).size() > 1));
    }

    /** By the lossy sound. */
    private Map<Long, List<Fit>> fits(List<PairVerifier.Pair> pairs) {
        List<Verdict> verdicts = verifier.verdicts(pairs);
        Map<Long, List<Fit>> fits = new TreeMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            if (verdicts.get(i).kind().isDuplicate()) {
                long copy = pairs.get(i).b().id();
                fits.computeIfAbsent(copy, id -> new ArrayList<>())
                        .add(fit(pairs.get(i).a().id(), copy, verdicts.get(i)));
            }
        }
        return fits;
    }

    private static long losslessIn(PairVerifier.Pair pair) {
        return Stream.of(pair.a(), pair.b())
                .filter(sound -> sound.audio().lossless())
                .count();
    }

    private boolean areJoined(PairVerifier.Pair pair) {
        return clusters.of(pair.a().id()) == clusters.of(pair.b().id());
    }

    private Fit fit(long lossless, long copy, Verdict verdict) {
        double error = Math.abs(verdict.gainDb());
        return new Fit(
                lossless,
                verdict.residualDb(),
                audio(copy).codec().equals("mp3") ? Math.min(error, Math.abs(verdict.gainDb() - LAME_GAIN_DB)) : error);
    }

    private void joinClosest(long copy, List<Fit> fits) {
        fits.stream()
                .filter(fit -> fits.stream()
                        .allMatch(other -> clusters.of(other.lossless) == clusters.of(fit.lossless)
                                || fit.isClearlyBetterThan(other)))
                .findFirst()
                .ifPresent(fit -> clusters.join(copy, fit.lossless));
    }

    private AudioProperties audio(long id) {
        return content(id).audio();
    }

    private ContentFiles content(long id) {
        return Objects.requireNonNull(contents.get(id));
    }
}
