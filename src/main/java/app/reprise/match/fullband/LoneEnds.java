package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;
import java.util.stream.IntStream;

/** Measures the sound that only one copy has at one end, where the other is trimmed or faded. */
final class LoneEnds {
    private static final double LOUDER = Decibels.toRatio(6);

    /** Under the loudest frame. Codecs drop what is fainter. */
    private static final double FAINTEST = Decibels.toRatio(-55);

    private final FloatSeries inA = new FloatSeries();
    private final FloatSeries inB = new FloatSeries();

    void add(double powerA, double powerB) {
        if (powerA > LOUDER * powerB) {
            inA.add(powerA);
        } else if (powerB > LOUDER * powerA) {
            inB.add(powerB);
        }
    }

    /** @param noise the power of a frame of rounding noise */
    long frames(Side side, double loudest, double noise) {
        FloatSeries own = side.of(inA, inB);
        return IntStream.range(0, own.size())
                .filter(frame -> own.get(frame) > Math.max(FAINTEST * loudest, LOUDER * noise))
                .count();
    }
}
