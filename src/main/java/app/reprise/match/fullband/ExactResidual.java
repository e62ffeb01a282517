package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;
import java.util.stream.IntStream;

/**
 * Subtracts one copy from the other with nothing fitted but one gain and one delay, and notes the worst frame. It shows
 * whether they differ by rounding alone.
 */
final class ExactResidual {
    /** Noise-shaped dither moves its noise above this. */
    private static final double SHAPED_FROM_HZ = 10_500;

    /** What a resampler may leave of the power of the low band, and of the high one, where it begins to roll off. */
    private static final double[] RESAMPLING_ERRORS = {Decibels.toRatio(-60), Decibels.toRatio(-25)};

    /** Far more than 8-bit rounding. */
    private static final double HOPELESS = 1e-4;

    private final boolean resampled;
    /** Undoes the rough gain that {@code b} comes with, until a better one has been fitted. */
    private final float unity;

    private final int lowBins;
    private final int bins;
    /** For each channel, and in it for the low and the high band of {@code a}, then of {@code b}. */
    private final double[][] worst;

    private final float[][] sums;
    private double power = Double.MIN_NORMAL;
    private double product;
    private double slopePower = Double.MIN_NORMAL;
    private double slopeProduct;
    private long frames;

    ExactResidual(Bands bands, Overlap overlap) {
        int channels = overlap.channels();
        resampled = overlap.resampled();
        unity = (float) (1 / Math.sqrt(overlap.gain()));
        bins = resampled ? bands.bins() : Bands.HOP;
        lowBins = Math.min(bins / 2, bands.binAt(SHAPED_FROM_HZ));
        worst = new double[channels][4];
        sums = new float[channels][bins];
    }

    /** The flags tell for which copies the frame counts. */
    void add(FrameSpectra a, FrameSpectra b, boolean forA, boolean forB) {
        if (worst[0][0] > HOPELESS && worst[0][2] > HOPELESS) {
            return;
        }
        if (forA && forB) {
            fit(a.spectrum(0), b.spectrum(0));
            frames++;
        }
        for (int channel = 0; channel < worst.length; channel++) {
            float[] into = forA && forB ? sums[channel] : new float[bins];
            double low = subtract(a.spectrum(channel), b.spectrum(channel), 0, lowBins, into);
            double high = subtract(a.spectrum(channel), b.spectrum(channel), lowBins, bins, into);
            for (int at = forA ? 0 : 2; at < (forB ? 4 : 2); at += 2) {
                worst[channel][at] = Math.max(worst[channel][at], low);
                worst[channel][at + 1] = Math.max(worst[channel][at + 1], high);
            }
        }
    }

    /** A small delay turns each bin by an angle that grows with its frequency. */
    private void fit(float[] x, float[] y) {
        for (int bin = 1; bin < lowBins; bin++) {
            int re = 2 * bin;
            double inB = (double) y[re] * y[re] + (double) y[re + 1] * y[re + 1];
            power += inB;
            product += (double) x[re] * y[re] + (double) x[re + 1] * y[re + 1];
            slopePower += inB * bin * bin;
            slopeProduct += ((double) x[re + 1] * y[re] - (double) x[re] * y[re + 1]) * bin;
        }
    }

    private double subtract(float[] x, float[] y, int from, int to, float[] into) {
        float gain = product == 0 ? unity : (float) Math.abs(product / power);
        float slope = resampled ? (float) (slopeProduct / slopePower) : 0;
        float residual = 0;
        float sound = 0;
        for (int bin = Math.max(1, from); bin < to; bin++) {
            int re = 2 * bin;
            float real = x[re] - gain * y[re] + slope * bin * y[re + 1];
            float imaginary = x[re + 1] - gain * y[re + 1] - slope * bin * y[re];
            into[bin] += real * real + imaginary * imaginary;
            residual += real * real + imaginary * imaginary;
            sound += x[re] * x[re] + x[re + 1] * x[re + 1];
        }
        return Math.max(0, residual - (resampled ? RESAMPLING_ERRORS[from == 0 ? 0 : 1] * sound : 0)) / (to - from);
    }

    /** Summed over the first so many channels. */
    double worst(Side side, boolean high, int channels) {
        return IntStream.range(0, channels)
                .mapToDouble(channel -> worst[channel][side.of(0, 2) + (high ? 1 : 0)])
                .sum();
    }

    double usual(int channels) {
        return FloatSeries.of(
                                IntStream.range(1, bins),
                                bin -> IntStream.range(0, channels)
                                        .mapToDouble(channel -> sums[channel][bin])
                                        .sum())
                        .quantile(0.75)
                / frames;
    }
}
