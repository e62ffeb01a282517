package app.reprise.quality.source;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.NativeFft;
import java.util.Arrays;

/**
 * Finds the steps of a quantiser in one frame. At their highest bitrates MP3 and AAC set almost no coefficient to zero, but
 * raised to the power 3/4 they are all multiples of one step, which shows as a peak in the spectrum of their histogram.
 */
final class StepFinder {

    private static final int BINS = 2048;

    /** To a unit, which is one step of 16-bit audio. Rounding blurs what is finer. */
    private static final float BINS_A_UNIT = 14;

    private static final float UNIT = 1 << 15;

    /** Smaller coefficients are mostly rounding, and are faded out so that they leave no edge. */
    private static final float FULL_WEIGHT_FROM = 8 * BINS_A_UNIT;

    private static final int LARGEST_STEP = 8;

    /** The highest of a thousand chance peaks is about this many standard deviations. */
    private static final double CHANCE = 3;

    /** Makes its figure count about as much as that of a {@link ZeroCounter}. */
    private static final double WEIGHT = 4;

    private final NativeFft fft;
    private final float[] histogram = new float[BINS];

    StepFinder(NativeFft fft) {
        this.fft = fft;
    }

    static NativeFft transform() throws AudioException {
        return new NativeFft(BINS);
    }

    double evidenceIn(float[] coefficients) {
        Arrays.fill(histogram, 0);
        float squares = 1;
        for (float coefficient : coefficients) {
            float size = Math.abs(coefficient) * UNIT;
            float place = BINS_A_UNIT * (float) Math.sqrt(size * (float) Math.sqrt(size));
            if (place < BINS - 1) {
                float weight = Math.min(1, place / FULL_WEIGHT_FROM);
                histogram[(int) (place + 0.5f)] += weight * weight;
                squares += weight * weight * weight * weight;
            }
        }
        fft.realForward(histogram);
        float peak = 0;
        for (int re = 2 * (int) (BINS / BINS_A_UNIT / LARGEST_STEP); re < BINS; re += 2) {
            peak = histogram[re] > peak ? histogram[re] : peak;
        }
        double beyondChance = Math.max(0, peak / Math.sqrt(squares / 2) - CHANCE);
        return WEIGHT * beyondChance * beyondChance;
    }
}
