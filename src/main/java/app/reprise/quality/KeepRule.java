package app.reprise.quality;

import app.reprise.model.KeepReason;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/**
 * One test of the copies in a group: only those that score within the tolerance of the best stay in the running.
 *
 * @param tolerance differences up to this are measuring noise, and are left to later rules
 */
record KeepRule(KeepReason reason, ToDoubleFunction<Contender> score, double tolerance) {
    KeepRule(KeepReason reason, ToDoubleFunction<Contender> score) {
        this(reason, score, 0);
    }

    static KeepRule preferring(KeepReason reason, Predicate<Contender> test) {
        return new KeepRule(reason, contender -> test.test(contender) ? 1 : 0);
    }

    /** Plain loops, as a rescan of a large library comes here a million times. */
    List<Contender> narrow(List<Contender> contenders) {
        double[] scores = new double[contenders.size()];
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < scores.length; i++) {
            scores[i] = score.applyAsDouble(contenders.get(i));
            best = Math.max(best, scores[i]);
        }
        List<Contender> left = new ArrayList<>(scores.length);
        for (int i = 0; i < scores.length; i++) {
            if (scores[i] >= best - tolerance) {
                left.add(contenders.get(i));
            }
        }
        return left;
    }
}
