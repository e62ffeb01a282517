package app.reprise.quality.source;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Weighs the coefficients of one excerpt that lie far under their neighbours, as those do that an encoder set to zero.
 * Larger ones tell nothing, and counting them would only add chance.
 */
final class ZeroCounter {

    private static final int REGION = 16;

    /** In doublings of power under the region's geometric mean, where a coefficient begins to count. */
    private static final int UNDER = 4 << 23;

    /** A region of mere rounding noise says nothing. */
    private static final float ABOVE_ROUNDING = 4;

    /** In a faint region, a coefficient counts from this many times the rounding noise down. */
    private static final float LEAST_CAP = 4;

    private final FilterBank bank;

    /** Under the rounding noise, no coefficient is smaller than another. */
    private final float floor;

    private final int[] starts;
    private final int[] caps;
    private final ToDoubleFunction<float[]> further;

    /** Loads the excerpt into the bank, which is then not to be used for another. */
    ZeroCounter(FilterBank bank, Excerpt excerpt, float rounding, ToDoubleFunction<float[]> further) {
        this.further = further;
        this.bank = bank;
        floor = rounding;
        bank.load(excerpt.samples());
        long[] sums = new long[bank.period() / REGION];
        for (int start : new int[] {0, bank.period() / 2}) {
            float[] coefficients = bank.coefficients(start);
            for (int i = 0; i < coefficients.length; i++) {
                sums[i / REGION] += logarithm(coefficients[i] * coefficients[i] + floor);
            }
        }
        int lowest = logarithm(ABOVE_ROUNDING * rounding);
        starts = IntStream.range(1, sums.length)
                .filter(region -> sums[region] / (2 * REGION) > lowest)
                .map(region -> region * REGION)
                .toArray();
        caps = Arrays.stream(starts)
                .map(start ->
                        Math.max(logarithm(LEAST_CAP * rounding), (int) (sums[start / REGION] / (2 * REGION)) - UNDER))
                .toArray();
    }

    /** How many coefficients it looks at. */
    int size() {
        return starts.length * REGION;
    }

    /** For the frame that starts there. */
    double zerosAt(int start) {
        float[] coefficients = bank.coefficients(start);
        long sum = 0;

        for (int region = 0; region < starts.length; region++) {
            int cap = caps[region];
            for (int i = starts[region], end = i + REGION; i < end; i++) {
                sum += Math.max(0, cap - logarithm(coefficients[i] * coefficients[i] + floor));
            }
        }
        return sum / 0x1p23 + further.applyAsDouble(coefficients);
    }

    /** A float's bits grow with its logarithm, by 2^23 for each doubling. */
    private static int logarithm(float value) {
        return Float.floatToRawIntBits(value);
    }
}
