package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.Side;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * All that comparing two copies over the whole band measured. A long recording is measured a few minutes at a time.
 *
 * @param peakA the largest sample of {@code a}, and {@code peakB} that of {@code b} at the level of {@code a}
 * @param offsetDifference how far their constant (DC) offsets lie apart, as a share of full scale
 */
public record PairMeasurements(
        List<Section> sections,
        Holes holesA,
        Holes holesB,
        List<Fault> faults,
        double peakA,
        double peakB,
        double offsetDifference) {
    /** The share of a copy's cells that are {@linkplain HoleCounter holes}, in percent: of all, and of those under 2 kHz. */
    public record Holes(double all, double low) {}

    /** @param lowPassA where {@code a} is cut off while {@code b} goes on, in Hz; infinite if it is not */
    public record Section(
            List<Stretch> stretches,
            ResidualCharacter character,
            Mastering mastering,
            StereoImage stereo,
            SteadyNoise noise,
            double lowPassA,
            double lowPassB) {
        /** The residual of its rougher stretches: all but the worst fifth have less. */
        public double residualDb() {
            return FloatSeries.of(stretches, Stretch::residualDb).quantile(0.8);
        }

        public double lowPass(Side side) {
            return side.of(lowPassA, lowPassB);
        }
    }

    public Holes holes(Side side) {
        return side.of(holesA, holesB);
    }

    /** The section in which the copies differ most. */
    public Section roughest() {
        return Collections.max(sections, Comparator.comparingDouble(Section::residualDb));
    }
}
