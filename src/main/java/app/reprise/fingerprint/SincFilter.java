package app.reprise.fingerprint;

import app.reprise.support.Bessel;
import java.util.Arrays;

/** A Kaiser-windowed low-pass in 15-bit fixed point, for each of 256 positions between two samples. */
final class SincFilter {
    static final int PHASES = 256;
    private static final int TAPS_AT_FULL_BAND = 16;
    private static final double KAISER_BETA = 9;
    private static final int FRACTION_BITS = 15;

    private final short[][] phases = new short[PHASES][];

    /** {@code band} is the part of the input's band that passes, up to 1. */
    SincFilter(double band) {
        int taps = (int) Math.ceil(TAPS_AT_FULL_BAND / band);
        Arrays.setAll(phases, phase -> weights(taps, (double) phase / PHASES, band));
    }

    int taps() {
        return phases[0].length;
    }

    /** The value at {@code phase} past the middle of the {@link #taps} samples that start at {@code from}. */
    short apply(short[] samples, int from, int phase) {
        short[] weights = phases[phase];
        int sum = 1 << (FRACTION_BITS - 1);
        for (int tap = 0; tap < weights.length; tap++) {
            sum += samples[from + tap] * weights[tap];
        }
        return clip(sum >> FRACTION_BITS);
    }

    private static short[] weights(int taps, double shift, double band) {
        int middle = (taps - 1) / 2;
        double[] exact = new double[taps];
        double total = 0;
        for (int tap = 0; tap < taps; tap++) {
            double distance = tap - middle - shift;
            double angle = Math.PI * distance * band;
            double edge = 2 * distance / taps;
            double window = Bessel.i0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - edge * edge)));
            exact[tap] = (angle == 0 ? 1 : Math.sin(angle) / angle) * window;
            total += exact[tap];
        }
        short[] weights = new short[taps];
        for (int tap = 0; tap < taps; tap++) {
            // Through a float, as libchromaprint rounds.
            weights[tap] = clip((int) Math.rint((float) (exact[tap] * (1 << FRACTION_BITS) / total)));
        }
        return weights;
    }

    private static short clip(int value) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, value));
    }
}
