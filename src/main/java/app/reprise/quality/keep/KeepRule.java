package app.reprise.quality.keep;

import app.reprise.model.verdict.KeepReason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One test of the copies in a group: only those that score within the tolerance of the best remain.
 *
 * @param tolerance differences up to this are measuring noise, and are left to later rules
 */
record KeepRule(KeepReason reason, ToDoubleFunction<KeepCandidate> score, double tolerance) {
    KeepRule(KeepReason reason, ToDoubleFunction<KeepCandidate> score) {
        this(reason, score, 0);
    }

    static KeepRule preferring(KeepReason reason, Predicate<KeepCandidate> test) {
        return new KeepRule(reason, candidate -> test.test(candidate) ? 1 : 0);
    }

    /** Plain loops, as a rescan of a large library comes here a million times. */
    List<KeepCandidate> narrow(List<KeepCandidate> candidates) {
        double[] scores = new double[candidates.size()];
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = score.applyAsDouble(candidates.get(i));
            best = Math.max(best, scores[i]);
        }
        List<KeepCandidate> left = new ArrayList<>(scores.length);
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] >= best - tolerance) {
                left.add(candidates.get(i));
            }
        }
        return left;
    }
}
