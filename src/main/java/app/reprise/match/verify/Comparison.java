package app.reprise.match.verify;

import app.reprise.match.fullband.PairMeasurements;
import app.reprise.model.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/** @param measurements from which the better copy can be told; null unless the two are one mix and master */
public record Comparison(Verdict verdict, @Nullable PairMeasurements measurements) {
    static Comparison related(Verdict verdict) {
        return new Comparison(verdict, null);
    }
}
