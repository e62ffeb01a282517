package app.reprise.quality.measure;

/** Finds the depth that samples need, whatever depth stores them. */
final class UsedBits {
    /** Adding this leaves a sample's multiple of 2^-32 in the lowest bits of the sum. */
    private static final double SHIFT = 0x1.8p20;

    private static final int FINEST = 33;

    private long seen;

    void add(double[] samples, int count) {
        long bits = seen;
        for (int i = 0; i < count; i++) {
            bits |= Double.doubleToRawLongBits(samples[i] + SHIFT);
        }
        seen = bits;
    }

    void add(float[] samples, int count) {
        long bits = seen;
        for (int i = 0; i < count; i++) {
            bits |= Double.doubleToRawLongBits(samples[i] + SHIFT);
        }
        seen = bits;
    }

    /** At least 1, which is what silence needs, and at most the stored depth. */
    int within(int storedBits) {
        return Math.max(1, Math.min(storedBits, FINEST - Long.numberOfTrailingZeros(seen)));
    }
}
