package app.reprise.match.verify;

import app.reprise.match.Recording;

/**
 * A tenth of a second of two aligned recordings. For each band it holds the power of each, and their cross-power as
 * real and imaginary parts; the last band is the whole side channel.
 *
 * @param framesA the power of the mid channel of {@code a} in each of the block's frames
 */
record BandPowerBlock(float[] a, float[] b, float[] crossRe, float[] crossIm, float[] framesA, float[] framesB) {
    static final int FRAMES = 4;
    static final int SAMPLES = 1024;
    static final double SECONDS = (double) SAMPLES / Recording.SAMPLE_RATE;
    /** The bands of the mid channel. */
    static final int BANDS = 14;

    static final int SIDE = BANDS;

    static BandPowerBlock empty() {
        int bands = BANDS + 1;
        return new BandPowerBlock(
                new float[bands],
                new float[bands],
                new float[bands],
                new float[bands],
                new float[FRAMES],
                new float[FRAMES]);
    }

    /** The power of all that {@code a} holds. */
    double levelA() {
        return mean(framesA) + a[SIDE];
    }

    double levelB() {
        return mean(framesB) + b[SIDE];
    }

    double midRatio() {
        return (mean(framesA) + Float.MIN_NORMAL) / (mean(framesB) + Float.MIN_NORMAL);
    }

    private static double mean(float[] frames) {
        double sum = 0;
        for (float power : frames) {
            sum += power;
        }
        return sum / FRAMES;
    }
}
