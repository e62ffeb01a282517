package app.reprise.match.verify;

import app.reprise.match.align.FingerprintAlignment;
import app.reprise.match.align.MatchedSegment;
import app.reprise.model.MatchKind;
import app.reprise.model.Verdict;
import java.io.IOException;
import java.util.Optional;

/** Judges two recordings: fingerprints align them, and the audio decides. */
public final class RecordingComparer {
    /** Raise this with any change that can alter a verdict, and stored verdicts are worked out again. */
    public static final int METHOD = 1;

    private RecordingComparer() {}

    /** Never closer than {@link MatchKind#SAME_RECORDING}: equal bytes and samples are found without comparing. */
    public static Verdict compare(Recording a, Recording b) throws IOException {
        if (a.name().compareTo(b.name()) > 0) {
            return compare(b, a).swapped();
        }
        Optional<FingerprintAlignment> aligned =
                FingerprintAlignment.of(a.print().items(), b.print().items());
        if (aligned.isEmpty()) {
            return SpeedVerifier.across(a, b, 0).orElse(Verdict.UNRELATED);
        }
        FingerprintAlignment alignment = aligned.get();
        WaveformEvidence evidence = WaveformComparison.compare(a, b, alignment);
        Verdict verdict = new VerdictClassifier(alignment, evidence).verdict();
        boolean staysInStep = evidence.alikeSeconds() > evidence.common().seconds() / 2;
        if (verdict.kind().isDuplicate() || staysInStep) {
            return verdict;
        }
        return SpeedVerifier.across(a, b, MatchedSegment.total(alignment.runs()))
                .or(() -> SpeedVerifier.slight(alignment))
                .orElse(verdict);
    }
}
