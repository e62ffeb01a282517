package app.reprise.match.fullband;

/**
 * Tells which of two copies holds the noise by which they differ. Between the partials of a held note lie gaps that are
 * narrower than a codec's bins. Every codec and every added noise fills them, and no codec clears them again.
 */
final class GapNoise {
    /** The reach of a codec's bin. With sound that near, no codec empties the place, which would clear the gap. */
    private static final double NEAR_HZ = 25;

    private static final double NEAR_OVER_NOISE = 8;

    /** The noise is averaged over this reach, and a gap over three bins on each side. */
    private static final double NOISE_HZ = 50;

    private static final int GAP_BINS = 3;
    private static final double GAP_OVER_NOISE = 2.5;

    /** Of the noise, what a quantiser that shrinks can move the surplus by. A long recording must not make that certain. */
    private static final double BIAS = 0.04;

    private final int bins;
    private final int nearBins;
    private final int noiseBins;
    /** Running sums of the power of the copies' mean, and of their difference. */
    private final double[] sound;

    private final double[] noise;
    private final Score inGaps = new Score();
    private final Score inDips = new Score();

    /** A sum over frames, in its standard deviations. */
    private static final class Score {
        private double sum;
        private double noise;
        private double variance = Double.MIN_NORMAL;

        void add(double ofFrame, double ofItsNoise) {
            noise += ofItsNoise;
            sum += ofFrame;
            variance += ofFrame * ofFrame;
        }

        double value() {
            return sum / Math.sqrt(variance + Math.pow(BIAS * noise, 2));
        }
    }

    GapNoise(double binHz, int bins) {
        this.bins = bins;
        nearBins = (int) (NEAR_HZ / binHz);
        noiseBins = (int) (NOISE_HZ / binHz);
        sound = new double[bins + 1];
        noise = new double[bins + 1];
    }

    /** One channel of one frame. Gaps are chosen by the mean of the two, which favours neither. */
    void add(float[] a, float[] b, float gain) {
        if (nearBins <= GAP_BINS) {
            return;
        }
        for (int bin = 1, re = 2; bin < bins; bin++, re += 2) {
            float sumRe = a[re] + gain * b[re];
            float sumIm = a[re + 1] + gain * b[re + 1];
            float leftRe = a[re] - gain * b[re];
            float leftIm = a[re + 1] - gain * b[re + 1];
            sound[bin + 1] = sound[bin] + (sumRe * sumRe + sumIm * sumIm) / 4;
            noise[bin + 1] = noise[bin] + leftRe * leftRe + leftIm * leftIm;
        }
        double gaps = 0;
        double dips = 0;
        double noiseInGaps = 0;
        double perNoiseBin = 1.0 / (2 * noiseBins + 1);
        double leastNear = NEAR_OVER_NOISE * (2 * nearBins + 1);
        for (int bin = noiseBins, re = 2 * bin; bin + noiseBins < bins; bin++, re += 2) {
            double level = sum(noise, bin, noiseBins) * perNoiseBin;
            if (level > 0 && sum(sound, bin, nearBins) > leastNear * level) {
                double perLevel = 1 / level;
                double depth = sum(sound, bin, GAP_BINS) * perLevel * (1.0 / (2 * GAP_BINS + 1));
                double inA = a[re] * a[re] + a[re + 1] * a[re + 1];
                double surplus = (inA - gain * gain * (b[re] * b[re] + b[re + 1] * b[re + 1])) * perLevel;
                gaps += depth < GAP_OVER_NOISE ? surplus : 0;
                noiseInGaps += depth < GAP_OVER_NOISE ? sum(noise, bin, 0) * perLevel : 0;
                dips += surplus / ((1 + depth) * (1 + depth));
            }
        }
        inGaps.add(gaps, noiseInGaps);
        inDips.add(dips, 0);
    }

    private static double sum(double[] sums, int bin, int reach) {
        return sums[bin + reach + 1] - sums[bin - reach];
    }

    /** How surely {@code a} is the louder in the gaps, in standard deviations. */
    double inGaps() {
        return inGaps.value();
    }

    /** The same in all quieter places. It needs no gaps, but a codec that shrinks what is small passes for the source. */
    double inDips() {
        return inDips.value();
    }
}
