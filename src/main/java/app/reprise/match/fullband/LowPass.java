package app.reprise.match.fullband;

import app.reprise.support.Decibels;
import java.util.Arrays;

/** Finds where an encoder or a resampler cut one copy's treble off. A part that one copy lacks leaves no such cliff. */
final class LowPass {
    private static final double LOWEST_HZ = 3000;
    private static final double WIDTH_HZ = 400;
    private static final double FALL = Decibels.toRatio(-12);
    private static final double AGREEMENT = Decibels.toRatio(-7);

    private static final int[] OPUS_BANDS_HZ = {12_000, 15_600};

    private LowPass() {}

    /** The frequency up to which {@code own} follows {@code other} before it falls away for good; infinite if it does not. */
    static double edge(double[] own, double[] other, Bands bands) {
        return find(own, other, bands, 0);
    }

    /** Likewise, but only where the other goes on undiminished.  */
    static double edgeThatOtherLacks(double[] own, double[] other, Bands bands) {
        return find(own, other, bands, Decibels.toRatio(-5));
    }

    private static double find(double[] own, double[] other, Bands bands, double leastOfOther) {
        int width = Math.max(1, bands.binAt(WIDTH_HZ));
        for (int bin = bands.binAt(LOWEST_HZ); bin + 3 * width <= own.length; bin++) {
            double before = sum(own, bin - width, bin);
            double after = sum(own, bin + 2 * width, bin + 3 * width);
            if (after < FALL * before
                    && sum(other, bin + 2 * width, bin + 3 * width) >= leastOfOther * sum(other, bin - width, bin)
                    && before > AGREEMENT * sum(other, bin - width, bin)
                    && after < FALL * sum(other, bin + 2 * width, bin + 3 * width)
                    && sum(own, bin + 2 * width, own.length) < FALL * sum(other, bin + 2 * width, own.length)
                    && (leastOfOther == 0 || !isMerelySpread(own, other, bin + 2 * width, bands))) {
                return bands.hertzAt(bin);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Opus spreads the power of each of its wide top bands over all of that band, and so past its source's cut-off. */
    private static boolean isMerelySpread(double[] own, double[] other, int edge, Bands bands) {
        int from = Arrays.stream(OPUS_BANDS_HZ)
                .map(bands::binAt)
                .filter(start -> start <= edge)
                .max()
                .orElse(edge);
        return sum(other, from, other.length) - sum(own, from, own.length) < sum(other, edge, other.length) / 2;
    }

    private static double sum(double[] power, int from, int to) {
        return Arrays.stream(power, from, to).sum();
    }
}
