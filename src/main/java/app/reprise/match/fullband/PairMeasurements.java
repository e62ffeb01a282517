package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.verdict.Side;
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
        List<Fault> faults,
        double peakA,
        double peakB,
        double offsetDifference,
        Difference difference) {
    /**
     * @param lowPassA where {@code a} is cut off while {@code b} goes on, in Hz; infinite if it is not
     * @param brighter the copy with more treble
     */
    public record Section(
            List<Stretch> stretches,
            ResidualCharacter character,
            Mastering mastering,
            StereoImage stereo,
            SteadyNoise noise,
            double lowPassA,
            double lowPassB,
            Side brighter) {
        /** The residual of its rougher stretches: all but the worst fifth have less. */
        public double residualDb() {
            return FloatSeries.of(stretches, Stretch::residualDb).quantile(0.8);
        }

        public double lowPass(Side side) {
            return side.of(lowPassA, lowPassB);
        }
    }

    public PairMeasurements withoutFaults() {
        return new PairMeasurements(sections, List.of(), peakA, peakB, offsetDifference, difference);
    }

    /** The section in which the copies differ most. */
    public Section roughest() {
        return Collections.max(sections, Comparator.comparingDouble(Section::residualDb));
    }
}
