package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;
import java.util.Optional;

/**
 * A whine that one copy has and the other lacks. It is too narrow to show in a band's power, but stands out of the mean
 * spectrum, and no codec drops such a peak while it keeps the sound beside it.
 *
 * @param levelDb against the loud moments
 */
record SteadyTone(Side side, double levelDb) {

    /** Beyond the main lobe of the frame's window. */
    private static final int BINS_BESIDE = 4;

    /** Five seconds. The mean spectrum of less, as of a drum hit, has peaks by chance. */
    private static final int FEWEST_BLOCKS = 54;

    private static final double STANDS_OUT = Decibels.toRatio(10);
    private static final double ALIKE = Decibels.toRatio(3);
    /** What lies further under the tone is its own, and no sound that the other copy lacks. */
    private static final double LEAKAGE = Decibels.toRatio(-30);

    private static final double FAINTEST = Decibels.toRatio(-55);

    static Optional<SteadyTone> in(Residuals r) {
        if (r.usedBlocks().count() < FEWEST_BLOCKS) {
            return Optional.empty();
        }
        Bands bands = r.bands();
        int end = bands.bins() - BINS_BESIDE;
        double loud = r.loud() * r.powers().blocks() * Bands.FRAMES_A_BLOCK;
        for (Side side : Side.values()) {
            double[] own = r.powers().spectrum(side);
            double[] other = r.powers().spectrum(side.other());
            // Lower down, the waveforms' residual shows it.
            for (int bin = bands.binAt(Bands.LOW_HZ); bin < end; bin++) {
                double floor = LEAKAGE * own[bin];
                if (own[bin] > STANDS_OUT * other[bin]
                        && own[bin] > FAINTEST * loud
                        && areAlike(floor + own[bin - BINS_BESIDE], floor + other[bin - BINS_BESIDE])
                        && areAlike(floor + own[bin + BINS_BESIDE], floor + other[bin + BINS_BESIDE])) {
                    return Optional.of(new SteadyTone(side, Decibels.of(own[bin] / loud)));
                }
            }
        }
        return Optional.empty();
    }

    private static boolean areAlike(double a, double b) {
        return Math.max(a, b) < ALIKE * Math.min(a, b);
    }
}
