package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.support.Decibels;
import java.util.stream.IntStream;

/**
 * Finds how much of the difference between two copies a filter explains, from each channel to each. Between true copies
 * the filter is a plain gain, so this one test shows an equaliser, an echo, another balance or width, swapped channels
 * and inverted polarity.
 *
 * <p>The filter is fitted twice, on alternate stretches, and only what both fits agree on counts. Chance then adds nothing.
 */
final class FilterFit {
    private static final double[] EDGES_HZ = {40, 150, 400, 1000, 2500, 6000};

    /** Opus and some converters block a constant offset with a high-pass at about this frequency. */
    private static final double DC_BLOCKER_HZ = 4;

    /** Of the residual, how much the two fits may agree on by chance or by a codec's habits. */
    private static final double SHARE_OF_NOISE = 0.15;

    /** Of each band's sound, what resamplers and an imprecise delay leave; at the top, also a tone that a codec drops. */
    private static final double[] SHARES_OF_SOUND_DB = {-45, -45, -45, -42, -27};

    /** The residual holds none of a true copy, once as much of an unrelated one, and twice as much of an inverted one. */
    private static final double INVERTED = 1.3;

    /** A filter of the mid explains 0.78 or more of a side that was made from it, and seldom half of a true one. */
    private static final double SIDE_FROM_MID = 0.6;

    /** What a codec may leave in one bin: a multiple of its noise nearby, and a share of a held note. */
    private static final double PEAK_OVER_NOISE = 3;

    private static final double PEAK_SHARE = 0.05;

    private static final int FRAMES_A_STRETCH = 4;

    private final double binHz;
    private final int bins;
    private final int channels;
    /** For each of the two fits: of each pair of channels, the residual of the first times the sound of the second. */
    private final float[][][] products;

    private final float[][][] sound;
    private final float[][] residual;
    private long frames;

    FilterFit(double binHz, int bins, int channels) {
        this.binHz = binHz;
        this.bins = bins;
        this.channels = channels;
        products = new float[2][channels * channels][2 * bins];
        sound = new float[2][channels][bins];
        residual = new float[channels][bins];
    }

    static double topHz() {
        return EDGES_HZ[EDGES_HZ.length - 1];
    }

    /** @param gain what brings {@code b} to the level of {@code a} */
    void add(LongSpectra spectra, float gain) {
        int fit = (int) (frames++ / FRAMES_A_STRETCH % 2);
        for (int to = 0; to < channels; to++) {
            float[] a = spectra.a(to);
            float[] b = spectra.b(to);
            for (int from = 0; from < channels; from++) {
                float[] x = spectra.a(from);
                float[] sums = products[fit][to * channels + from];
                for (int re = 2; re < 2 * bins; re += 2) {
                    float leftRe = a[re] - gain * b[re];
                    float leftIm = a[re + 1] - gain * b[re + 1];
                    sums[re] += leftRe * x[re] + leftIm * x[re + 1];
                    sums[re + 1] += leftIm * x[re] - leftRe * x[re + 1];
                }
            }
            for (int bin = 1, re = 2; bin < bins; bin++, re += 2) {
                float leftRe = a[re] - gain * b[re];
                float leftIm = a[re + 1] - gain * b[re + 1];
                residual[to][bin] += leftRe * leftRe + leftIm * leftIm;
                sound[fit][to][bin] += a[re] * a[re] + a[re + 1] * a[re + 1];
            }
        }
    }

    /** In the worst band of the first so many channels, what a filter explains over what noise alone would let it. */
    double excess(int outputs) {
        if (frames <= FRAMES_A_STRETCH) {
            return Double.NaN;
        } else if (IntStream.range(0, outputs).anyMatch(this::isInverted)
                || (outputs < channels && isSideMadeFromMid())) {
            return Double.POSITIVE_INFINITY;
        }
        return IntStream.range(0, SHARES_OF_SOUND_DB.length)
                .mapToDouble(band -> excess(outputs, band))
                .max()
                .orElseThrow();
    }

    /**
     * A codec spreads its noise over many of these bins, and no further down than the first band. So a peak of the residual
     * in sound that they do not share is a tone or a rumble that only one has.
     */
    double highestPeak() {
        int first = binAt(EDGES_HZ[0]);
        int width = binAt(EDGES_HZ[1]) - first;
        double highest = 0;
        for (int from = first; from + width <= bins && width > 0; from += width) {
            double usual = FloatSeries.of(IntStream.range(from, from + width), bin -> residual[0][bin])
                    .quantile(0.75);
            for (int bin = from == first ? 2 : from; bin < from + width; bin++) {
                double power = sound[0][0][bin] + sound[1][0][bin];
                double allowed = PEAK_OVER_NOISE * usual
                        + PEAK_SHARE * Math.max(0, power - residual[0][bin])
                        + power * Math.pow(DC_BLOCKER_HZ / (bin * binHz), 2);
                highest = Math.max(highest, residual[0][bin] / (allowed + Double.MIN_NORMAL));
            }
        }
        return highest;
    }

    /** Shows swapped channels even where the side is fainter than the noise of the mid. */
    private boolean isInverted(int channel) {
        double product = 0;
        double power = 0;
        for (int fit = 0; fit < 2; fit++) {
            for (int bin = 1; bin < bins; bin++) {
                product += products[fit][channel * channels + channel][2 * bin];
                power += sound[fit][channel][bin];
            }
        }
        return product > INVERTED * power;
    }

    /** Beside a mono copy, a side is more sound only if no panning or delay of that one channel gives it. */
    private boolean isSideMadeFromMid() {
        double explained = 0;
        double side = 0;
        for (int bin = 1; bin < bins; bin++) {
            explained += agreed(1, 0, bin);
            side += residual[1][bin];
        }

        return explained > SIDE_FROM_MID * side;
    }

    private double excess(int outputs, int band) {
        double shareOfSound = Decibels.toRatio(SHARES_OF_SOUND_DB[band]);
        double explained = 0;
        double allowed = Double.MIN_NORMAL;
        for (int to = 0; to < outputs; to++) {
            for (int bin = binAt(EDGES_HZ[band]), end = binAt(EDGES_HZ[band + 1]); bin < end; bin++) {
                double power = sound[0][to][bin] + sound[1][to][bin] + Double.MIN_NORMAL;
                double filtered = 0;
                for (int from = 0; from < channels; from++) {
                    filtered += agreed(to, from, bin);
                }
                double noise = Math.max(residual[to][bin] - Math.max(0, filtered), 0);
                explained += filtered;
                // A quantiser shrinks what is small, by up to the share that its noise has.
                allowed += noise * (SHARE_OF_NOISE + Math.min(1, 2 * noise / power))
                        + power * (shareOfSound + Math.pow(DC_BLOCKER_HZ / (bin * binHz), 2));
            }
        }
        return explained / allowed;
    }

    private double agreed(int to, int from, int bin) {
        float[] first = products[0][to * channels + from];
        float[] second = products[1][to * channels + from];
        double product = (double) first[2 * bin] * second[2 * bin] + (double) first[2 * bin + 1] * second[2 * bin + 1];
        return 2 * product / Math.sqrt((double) sound[0][from][bin] * sound[1][from][bin] + Double.MIN_NORMAL);
    }

    private int binAt(double hertz) {
        return Math.max(1, Math.min(bins, (int) Math.round(hertz / binHz)));
    }
}
