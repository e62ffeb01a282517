package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;
import org.jspecify.annotations.Nullable;

/**
 * The side channel of two copies up to 2 kHz, where codecs keep it best.
 *
 * @param widthDbA the side of {@code a} against its mid
 * @param mono the copy that has no side while the other has a real one
 */
public record StereoImage(
        double widthDbA, double widthDbB, @Nullable Side mono) {
    static final StereoImage NONE = new StereoImage(Verdict.NO_RESIDUAL_DB, Verdict.NO_RESIDUAL_DB, null);

    private static final double TOP_HZ = 2000;
    private static final double FAINTEST_SIDE = Decibels.toRatio(-55);

    /** Coding two equal channels apart leaves as much noise in the side as in the mid. */
    private static final double ABOVE_NOISE = 2.5;

    private static final double MUCH_NARROWER = Decibels.toRatio(-18);

    static StereoImage of(Residuals r) {
        BandPowers powers = r.powers();
        int low = r.bands().countUpTo(TOP_HZ);
        double midA = r.sum(0, low, (block, band) -> powers.a(0, block, band)) + Double.MIN_NORMAL;
        double midB = r.sum(0, low, (block, band) -> powers.b(0, block, band)) + Double.MIN_NORMAL;
        double sideA = r.sum(0, low, (block, band) -> powers.a(1, block, band)) / midA;
        double sideB = r.sum(0, low, (block, band) -> powers.b(1, block, band)) / midB;
        return new StereoImage(decibels(sideA), decibels(sideB), monoSide(r, midA));
    }

    /** Goes band by band, as a recording may be stereo only in its treble. */
    private static @Nullable Side monoSide(Residuals r, double mid) {
        BandPowers powers = r.powers();
        double sideA = 0;
        double sideB = 0;
        for (int band = 0; band < r.bands().count(); band++) {
            double a = r.sum(band, band + 1, (block, same) -> powers.a(1, block, same));
            double b = r.sum(band, band + 1, (block, same) -> powers.b(1, block, same));
            if (Math.max(a, b)
                    > ABOVE_NOISE * r.sum(band, band + 1, (block, same) -> r.left(0, block, same) + r.rounding(same))) {
                sideA += a;
                sideB += b;
            }
        }
        double wider = Math.max(sideA, sideB);
        return wider > FAINTEST_SIDE * mid && Math.min(sideA, sideB) < MUCH_NARROWER * wider
                ? Side.ofLarger(sideB, sideA)
                : null;
    }

    private static double decibels(double ratio) {
        return Math.max(Verdict.NO_RESIDUAL_DB, Decibels.of(ratio));
    }
}
