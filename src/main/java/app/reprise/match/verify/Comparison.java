package app.reprise.match.verify;

import app.reprise.match.fullband.MixComparison;
import app.reprise.model.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A verdict with what it rests on, from which the better copy can be told. Both are null unless the verdict is
 * {@code SAME_RECORDING}.
 */
public record Comparison(
        Verdict verdict,
        @Nullable WaveformEvidence waveforms,
        @Nullable MixComparison mix) {
    static Comparison related(Verdict verdict) {
        return new Comparison(verdict, null, null);
    }
}
