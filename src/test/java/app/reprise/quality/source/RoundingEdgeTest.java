package app.reprise.quality.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RoundingEdgeTest {
    private final Random random = new Random(1);

    @Test
    void showsBesideASourceThatWasRoundedOnTheSameFramesBefore() {
        RoundingEdge edge = new RoundingEdge();
        for (int i = 0; i < 50_000; i++) {
            double source = roundedToAnyStep(2 * random.nextGaussian());
            edge.add((float) Math.rint(source), (float) source);
        }

        assertThat(edge.height()).isGreaterThan(2);
    }

    @Test
    void doesNotShowBesideAChild() {
        assertThat(beside(copy -> copy + 0.3 * random.nextGaussian())).isLessThan(1.1);
        assertThat(beside(this::roundedToAnyStep)).isLessThan(1.1);
        assertThat(beside(copy -> 0.55 * Math.floor(copy / 0.55))).isLessThan(1.1);
    }

    private double beside(DoubleUnaryOperator change) {
        RoundingEdge edge = new RoundingEdge();
        for (int i = 0; i < 50_000; i++) {
            double copy = Math.rint(2 * random.nextGaussian());
            edge.add((float) copy, (float) change.applyAsDouble(copy));
        }
        return edge.height();
    }

    private double roundedToAnyStep(double value) {
        double step = 0.5 + random.nextDouble();
        return step * Math.rint(value / step);
    }
}
