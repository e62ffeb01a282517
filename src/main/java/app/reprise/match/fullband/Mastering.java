package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The differences that mastering makes. Each is measured where the waveforms agree best, so that a codec's noise or
 * another part hardly moves it.
 *
 * @param lowEq up to 5.7 kHz, where codecs keep the level of a band
 * @param gainSpreadDb how far the gain between the two moves over time
 * @param rmsA the level of the loud moments of {@code a}, for its dynamic range
 */
public record Mastering(Eq lowEq, Eq wholeEq, double gainSpreadDb, double rmsA, double rmsB) {
    /**
     * @param decibels how far the bands' gains lie apart
     * @param hertz the band that stands out most, and {@code boosted} the copy that has more of it
     */
    public record Eq(double decibels, double hertz, Side boosted) {}

    private static final double LOW_EQ_HZ = 5700;

    /** A band with less of the music says little of its tone. */
    private static final double FAINTEST_BAND = Decibels.toRatio(-50);

    /** A codec's errors move a band's gain by about their own share, so only bands this close are compared. */
    private static final double WORST_MISFIT = 0.06;

    static Mastering of(Residuals residuals, double topHz) {
        FloatSeries overTime = FloatSeries.of(residuals.usedBlocks(), block -> gainDbAt(residuals, block));
        return new Mastering(
                eq(residuals, Math.min(LOW_EQ_HZ, 0.9 * topHz)),
                eq(residuals, 0.9 * topHz),
                overTime.quantile(0.98) - overTime.quantile(0.02),
                loudRms(residuals, Side.A),
                loudRms(residuals, Side.B));
    }

    private static Eq eq(Residuals residuals, double topHz) {
        Bands bands = residuals.bands();
        double total = residuals.usedBlocks().mapToDouble(residuals::total).sum();
        IntToDoubleFunction gainDb =
                band -> Decibels.of(residuals.fitOf(0, band).gain());
        int[] telling = IntStream.range(0, bands.countUpTo(topHz))
                .filter(band -> residuals.fitOf(0, band).misfit() < WORST_MISFIT
                        && residuals.sum(band, band + 1, (block, same) -> residuals.a(0, block, band))
                                > FAINTEST_BAND * total)
                .toArray();
        double usual = FloatSeries.of(Arrays.stream(telling), gainDb).median();
        // Noise in one copy moves a band's gain by up to its share of the band.
        FloatSeries gains = FloatSeries.of(Arrays.stream(telling), band -> {
            double off = gainDb.applyAsDouble(band) - usual;
            return Math.signum(off)
                    * Math.max(
                            0,
                            Math.abs(off)
                                    - Decibels.of(
                                            1 + 2 * residuals.fitOf(0, band).misfit()));
        });
        int outlier = Arrays.stream(telling)
                .boxed()
                .max(Comparator.comparingDouble(band -> Math.abs(gainDb.applyAsDouble(band) - usual)))
                .orElse(0);
        return new Eq(
                gains.quantile(1) - gains.quantile(0),
                bands.centreHz(outlier),
                Side.ofLarger(gainDb.applyAsDouble(outlier), usual));
    }

    private static double gainDbAt(Residuals residuals, int block) {
        double a = Double.MIN_NORMAL;
        double b = Double.MIN_NORMAL;
        for (int band = 0, end = residuals.bands().countUpTo(Bands.LOW_HZ); band < end; band++) {
            double inA = residuals.a(0, block, band);
            double inB = residuals.b(0, block, band);
            double weight = 1 / (residuals.misfit(0, block, band) * (inA + inB + residuals.total(block) * 1e-3));
            a += weight * inA;
            b += weight * inB;
        }
        return Decibels.of(a / b);
    }

    private static double loudRms(Residuals residuals, Side side) {
        BandPowers powers = residuals.powers();
        FloatSeries levels = FloatSeries.of(IntStream.range(0, powers.blocks()), block -> {
            double sum = 0;
            for (int channel = 0; channel < powers.channels(); channel++) {
                for (int band = 0; band < powers.bands().count(); band++) {
                    sum += side == Side.A ? powers.a(channel, block, band) : powers.b(channel, block, band);
                }
            }
            return sum;
        });
        return Math.sqrt(levels.quantile(0.9) / Bands.HOP);
    }
}
