package app.reprise.match.verify;

import app.reprise.match.FingerprintItems;
import app.reprise.match.align.FingerprintAlignment;
import app.reprise.match.align.FingerprintPair;
import app.reprise.match.align.MatchedSegment;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import java.util.Comparator;
import java.util.List;

/** Decides what the evidence means for two recordings of the same speed. In doubt, they are related. */
record VerdictClassifier(FingerprintAlignment alignment, WaveformEvidence evidence) {
    /** The 2 s that a duplicate may lack at either end, and the block that rounding may add. */
    private static final double MOST_MISSING_SECONDS = 2 + BandPowerBlock.SECONDS / 2;
    /** A track in a mix is blended with its neighbours for about this long. */
    private static final double LONGEST_CROSSFADE_SECONDS = 12;
    /** Files that part for more than this share of their common time no longer line up. */
    private static final double MOST_UNMATCHED_SHARE = 0.3;
    /** Unrelated drones fool fingerprints, but not waveforms for this long. */
    private static final double LEAST_ALIKE_SECONDS = 8;
    /** Two analogue transfers wander too much for their waveforms to agree, but not their fingerprints. */
    private static final double LOWEST_TRANSFER_SIMILARITY = 0.85;

    Verdict verdict() {
        if (evidence.differences().isEmpty() && endsAgree() && hasAlikeWaveforms()) {
            return verdict(MatchKind.SAME_RECORDING, List.of(evidence.common()), evidence.damage());
        }
        if (!hasAlikeWaveforms() && !mayBeTwoTransfers(alignment)) {
            return Verdict.UNRELATED;
        }
        if (isInside(evidence.extraA(), evidence.extraB()) || isInside(evidence.extraB(), evidence.extraA())) {
            return verdict(MatchKind.CONTAINS, List.of(evidence.common()), List.of());
        }
        if (linesUp() && !evidence.differences().isEmpty() && (endsAgree() || coversBoth(alignment))) {
            return verdict(MatchKind.VERSION, List.of(evidence.common()), evidence.differences());
        }
        List<Passage> passages = alignment.runs().stream()
                .map(MatchedSegment::toPassage)
                .sorted(Comparator.comparingDouble(Passage::seconds).reversed())
                .toList();
        return verdict(MatchKind.OVERLAPS, passages, List.of());
    }

    private boolean endsAgree() {
        return evidence.extraA().isWithin(MOST_MISSING_SECONDS)
                && evidence.extraB().isWithin(MOST_MISSING_SECONDS);
    }

    private boolean hasAlikeWaveforms() {
        boolean shortAndWhole = endsAgree() && evidence.differences().isEmpty() && evidence.alikeSeconds() >= 1;
        return evidence.alikeSeconds() >= LEAST_ALIKE_SECONDS || shortAndWhole;
    }

    static boolean mayBeTwoTransfers(FingerprintAlignment alignment) {
        return coversBoth(alignment) && alignment.similarity() >= LOWEST_TRANSFER_SIMILARITY;
    }

    private static boolean coversBoth(FingerprintAlignment alignment) {
        FingerprintPair pair = alignment.pair();
        return alignment.span().length() >= (1 - MOST_UNMATCHED_SHARE) * Math.max(pair.audibleA(), pair.audibleB());
    }

    private boolean linesUp() {
        return alignment.others().isEmpty()
                && alignment.span().toPassage().seconds()
                        >= (1 - MOST_UNMATCHED_SHARE)
                                * Math.min(evidence.common().seconds(), audibleSeconds());
    }

    private double audibleSeconds() {
        return Math.max(alignment.pair().audibleA(), alignment.pair().audibleB()) * FingerprintItems.SECONDS;
    }

    /** Whether all of the inner one is there, unchanged but for a fade at an end where the outer one goes on. */
    private boolean isInside(WaveformEvidence.Extra inner, WaveformEvidence.Extra outer) {
        if (!inner.isWithin(MOST_MISSING_SECONDS) || outer.isWithin(MOST_MISSING_SECONDS)) {
            return false;
        }
        Passage common = evidence.common();
        double fade = Math.min(LONGEST_CROSSFADE_SECONDS, common.seconds() / 4);
        double from = common.aStart() + (outer.before() > MOST_MISSING_SECONDS ? fade : 0);
        double to = common.aStart() + common.seconds() - (outer.after() > MOST_MISSING_SECONDS ? fade : 0);
        return evidence.differences().stream()
                .allMatch(moment -> moment.aStart() + moment.seconds() <= from || moment.aStart() >= to);
    }

    private Verdict verdict(MatchKind kind, List<Passage> passages, List<Moment> differences) {
        return new Verdict(
                kind,
                alignment.similarity(),
                passages,
                differences,
                1,
                evidence.extraA().total(),
                evidence.extraB().total(),
                evidence.gainDb(),
                evidence.residualDb());
    }
}
