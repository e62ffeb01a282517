package app.reprise.match.index;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.Recording;
import app.reprise.support.Decibels;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * Hashes the spectrum of a whole short sound, from mono samples at 11,025 Hz. Its magnitude does not depend on where the
 * sound starts, and its ripple differs from one hit of a drum to the next.
 */
public final class SpectrumHasher {
    private static final int SIZE = 4096;

    /** From 40 to 4,000 Hz. */
    private static final int FIRST_BIN = 15;

    private static final int END_BIN = 1486;

    /** The envelope at a bin is the mean of those this far to either side: a share of its number, and a few more. */
    private static final double ENVELOPE_SHARE = 0.2;

    private static final int ENVELOPE_BINS = 12;

    /** Under so many times the noise of 16 bits, a bin counts for little. */
    private static final double ABOVE_ROUNDING = 10;

    /** A prime, which spreads the projections that are used. */
    private static final int SCATTER = 1619;

    private static final long MOST_SAMPLES = (long) (2 * SpectrumHash.LONGEST_SECONDS * Recording.SAMPLE_RATE);

    /** Adding up the stretches of a sound leaves its spectrum at these bins as it is. */
    private final float[] folded = new float[SIZE];

    private long seen;

    public void add(short[] samples, int count) {
        for (int i = 0; i < count && seen < MOST_SAMPLES; i++) {
            folded[(int) (seen++ % SIZE)] += samples[i];
        }
    }

    public SpectrumHash finish(boolean lossless) throws AudioException {
        try (NativeFft fft = new NativeFft(SIZE)) {
            fft.realForward(folded);
            double[] sums = new double[END_BIN + 1];
            double energy = 1;
            for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
                double power =
                        (double) folded[2 * bin] * folded[2 * bin] + (double) folded[2 * bin + 1] * folded[2 * bin + 1];
                energy += power;
                sums[bin + 1] = sums[bin] + Math.sqrt(power);
            }
            double rounding = ABOVE_ROUNDING * Math.sqrt(seen / 12.0);
            // Loud bins count more, as codecs keep them better.
            long[] bits = project(ripple(sums, Math::sqrt), SpectrumHash.BITS, fft);
            long detail =
                    project(ripple(sums, envelope -> Math.min(1, Math.pow(envelope / rounding, 2))), Long.SIZE, fft)[0];
            return new SpectrumHash(bits, detail, Decibels.of(energy), lossless);
        }
    }

    /** Random signs and a transform make all projections at once. */
    private static long[] project(float[] values, int count, NativeFft fft) {
        Random signs = new Random(1);
        for (int i = FIRST_BIN; i < END_BIN; i++) {
            values[i] *= signs.nextBoolean() ? 1 : -1;
        }
        fft.realForward(values);
        long[] bits = new long[count / Long.SIZE];
        for (int bit = 0; bit < count; bit++) {
            bits[bit / Long.SIZE] |= values[2 + bit * SCATTER % (SIZE - 2)] > 0 ? 1L << bit : 0;
        }
        return bits;
    }

    /**
     * @param sums the running sum of the magnitudes
     * @param weight of a bin, by the envelope there
     */
    private static float[] ripple(double[] sums, DoubleUnaryOperator weight) {
        float[] ripple = new float[SIZE];
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            int reach = ENVELOPE_BINS + (int) (ENVELOPE_SHARE * bin);
            int from = Math.max(FIRST_BIN, bin - reach);
            int to = Math.min(END_BIN, bin + reach + 1);
            double envelope = 1 + (sums[to] - sums[from]) / (to - from);
            ripple[bin] = (float) (((sums[bin + 1] - sums[bin]) / envelope - 1) * weight.applyAsDouble(envelope));
        }
        return ripple;
    }
}
