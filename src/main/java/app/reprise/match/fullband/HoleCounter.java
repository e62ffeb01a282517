package app.reprise.match.fullband;

import app.reprise.model.Side;
import app.reprise.support.Decibels;

/**
 * Counts each copy's holes: the cells of two bins and one frame that lie 15 dB or more under the other copy's. A codec
 * empties cells, and no later step fills them with the music again.
 */
final class HoleCounter {
    private static final float DEPTH = (float) Decibels.toRatio(15);
    private static final double LOW_HZ = 2000;

    private final int lowBins;
    private final int bins;
    private final float floor;
    private final long[] low = new long[3];
    private final long[] high = new long[3];

    /** @param roundingNoise the power in one bin that rounding may leave, under which nothing counts */
    HoleCounter(Bands bands, double roundingNoise) {
        lowBins = bands.binAt(LOW_HZ) / 2 * 2;
        bins = bands.bins();
        floor = (float) (2 * roundingNoise * DEPTH);
    }

    void add(float[] binsA, float[] binsB) {
        count(binsA, binsB, 2, Math.min(lowBins, bins), low);
        count(binsA, binsB, lowBins, bins, high);
    }

    private void count(float[] binsA, float[] binsB, int from, int to, long[] counts) {
        int cells = 0;
        int inA = 0;
        int inB = 0;
        for (int bin = from; bin + 1 < to; bin += 2) {
            float a = binsA[bin] + binsA[bin + 1];
            float b = binsB[bin] + binsB[bin + 1];
            // Sign bits, as these comparisons cannot be predicted.
            int aSounds = isNegative(floor - a);
            int bSounds = isNegative(floor - b);
            cells += aSounds | bSounds;
            inA += bSounds & isNegative(a * DEPTH - b);
            inB += aSounds & isNegative(b * DEPTH - a);
        }
        counts[0] += cells;
        counts[1] += inA;
        counts[2] += inB;
    }

    private static int isNegative(float value) {
        return Float.floatToRawIntBits(value) >>> (Integer.SIZE - 1);
    }

    PairMeasurements.Holes holes(Side side) {
        int at = side.of(1, 2);
        return new PairMeasurements.Holes(
                100.0 * (low[at] + high[at]) / Math.max(1, low[0] + high[0]), 100.0 * low[at] / Math.max(1, low[0]));
    }
}
