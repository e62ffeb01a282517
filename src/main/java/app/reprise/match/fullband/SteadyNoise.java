package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Hiss that one copy has and the other lacks. It shows in a band whose residual stays at one level, by which that copy is the
 * louder, and must be in the residual of all bands below too: a codec drops the recording's own hiss only at the top.
 * A {@link SteadyTone} counts too, but excuses no residual.
 *
 * @param levelDb against the loud moments
 * @param bandPowers its power in each band; all 0 if there is none
 */
public record SteadyNoise(@Nullable Side side, double levelDb, double[] bandPowers) {

    private static final int BANDS_BELOW = 6;

    /** Codecs drop noise that is no further above 16-bit rounding. */
    private static final double FAINTEST = Decibels.toRatio(20);

    /** Of the residual over time, the lower quartile against the lowest twentieth. */
    private static final double STEADY = Decibels.toRatio(2);

    static SteadyNoise of(Residuals r, double topHz) {
        Bands bands = r.bands();
        double[] powers = new double[bands.count()];
        Arrays.setAll(powers, band -> residualOverTime(r, band).quantile(0.25));
        for (int band = bands.countUpTo(4000); band < bands.countUpTo(topHz); band++) {
            Optional<Side> noisy = powers[band] > FAINTEST * r.rounding(band) && isInBandsBelow(r, powers, band)
                    ? louderByNoise(r, band)
                    : Optional.empty();
            if (noisy.isPresent() && sinksUnder(r, noisy.get().other(), powers[band] / bands.width(band), band + 1)) {
                return new SteadyNoise(
                        noisy.get(), Decibels.of(Arrays.stream(powers).sum() / r.loud()), powers);
            }
        }
        return SteadyTone.in(r)
                .map(tone -> new SteadyNoise(tone.side(), tone.levelDb(), new double[bands.count()]))
                .orElseGet(() -> new SteadyNoise(null, Verdict.NO_RESIDUAL_DB, new double[bands.count()]));
    }

    private static boolean isInBandsBelow(Residuals r, double[] powers, int band) {
        double density = powers[band] / r.bands().width(band);
        return IntStream.range(1, band)
                .allMatch(below -> residualOverTime(r, below).quantile(0.05)
                        > density / 4 * r.bands().width(below));
    }

    /** Whether that copy is at times quieter than the noise in one of the last bands before {@code end}, and so lacks it. */
    private static boolean sinksUnder(Residuals r, Side side, double density, int end) {
        return IntStream.range(Math.max(1, end - BANDS_BELOW), end)
                .anyMatch(band ->
                        FloatSeries.of(blocks(r), block -> side == Side.A ? r.a(0, block, band) : r.b(0, block, band))
                                        .quantile(0.05)
                                < 0.7 * density * r.bands().width(band));
    }

    private static Optional<Side> louderByNoise(Residuals r, int band) {
        FloatSeries residual = residualOverTime(r, band);
        double level = residual.quantile(0.25);
        if (level > STEADY * residual.quantile(0.05)) {
            return Optional.empty();
        }
        // Only where the music is faint does the noise show in the level.
        double quiet =
                FloatSeries.of(blocks(r), block -> shared(r, block, band)).quantile(0.25);
        double surplus = FloatSeries.of(
                        blocks(r).filter(block -> shared(r, block, band) <= quiet),
                        block -> r.a(0, block, band) - r.b(0, block, band))
                .median();
        boolean followsMusic = residual.quantile(0.75) > 2 * level;
        return !followsMusic && quiet < 30 * level && Math.abs(surplus) > 0.7 * level
                ? Optional.of(Side.ofLarger(surplus, 0))
                : Optional.empty();
    }

    private static double shared(Residuals r, int block, int band) {
        return r.a(0, block, band) + r.b(0, block, band) - r.left(0, block, band);
    }

    private static FloatSeries residualOverTime(Residuals r, int band) {
        return FloatSeries.of(blocks(r), block -> r.left(0, block, band));
    }

    private static IntStream blocks(Residuals r) {
        return IntStream.range(0, r.powers().blocks()).filter(block -> r.total(block) > 0);
    }
}
