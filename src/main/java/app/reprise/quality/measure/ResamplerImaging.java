package app.reprise.quality.measure;

import app.reprise.quality.measure.SampledSpectra.Snapshot;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the trace of a resampler with a gentle filter: just above half the old rate lies a fading mirror image of what
 * is just below it.
 */
final class ResamplerImaging {
    private static final int[] OLD_RATES = {8000, 11_025, 16_000, 22_050, 24_000, 32_000, 44_100, 48_000, 88_200, 96_000
    };
    /** Bins this far apart are independent under the window. */
    private static final int STEP = 3;

    private static final double REACH = 0.05;
    /** Mirrored spectra rose and fell together at 72 to 96 % of the steps, others at 66 % or less. */
    private static final double AGREEMENT = 0.7;
    /** An even comb of harmonics is symmetrical too, but does not fade. */
    private static final double FADE_DB = 5;

    /** A cymbal has ups and downs that can look mirrored, but its sound goes on above them. */
    private static final double GONE_DB = 20;
    /** Clipping can blur the image, but no instrument loses this much within half an octave. */
    private static final double FALL_DB = 40;
    /** Lower down, such a fall is more likely an encoder's. */
    private static final double LOWEST_AXIS_BY_FALL = 22_050;

    private ResamplerImaging() {}

    /** Half the rate that the audio was resampled from, if that shows. */
    static OptionalDouble axis(List<Snapshot> snapshots, double binHz, BandSpectrum spectrum) {
        double top = snapshots.get(0).power().length * binHz;
        return Arrays.stream(OLD_RATES)
                .mapToDouble(rate -> rate / 2.0)
                .filter(axis -> axis * (1 + REACH) + 2 * STEP * binHz < top)
                .filter(axis -> (fades(spectrum, axis) && agreement(snapshots, axis / binHz) > AGREEMENT)
                        || (axis >= LOWEST_AXIS_BY_FALL && 1.3 * axis < top && fallsAway(spectrum, axis)))
                .findFirst();
    }

    private static boolean fades(BandSpectrum spectrum, double axis) {
        double inside = spectrum.level(0.9 * axis, 0.95 * axis);
        return inside - spectrum.level(1.02 * axis, 1.06 * axis) > FADE_DB
                && (axis >= LOWEST_AXIS_BY_FALL || inside - spectrum.level(1.2 * axis, 1.6 * axis) > GONE_DB);
    }

    private static boolean fallsAway(BandSpectrum spectrum, double axis) {
        return spectrum.level(0.8 * axis, 0.9 * axis) - spectrum.level(1.2 * axis, 1.3 * axis) > FALL_DB;
    }

    private static double agreement(List<Snapshot> snapshots, double axisBin) {
        int mirror = (int) Math.round(2 * axisBin);
        int steps = 0;
        int alike = 0;
        for (Snapshot snapshot : snapshots) {
            float[] power = snapshot.power();
            for (int bin = (int) axisBin + STEP; bin < axisBin * (1 + REACH); bin++) {
                boolean rises = power[bin + STEP] > power[bin];
                alike += rises == (power[mirror - bin - STEP] > power[mirror - bin]) ? 1 : 0;
                steps++;
            }
        }
        return (double) alike / steps;
    }
}
