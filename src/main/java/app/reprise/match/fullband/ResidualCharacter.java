package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.Side;
import app.reprise.model.Verdict;
import app.reprise.support.Decibels;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What kind of thing the difference between two copies is, from their first channel up to 3.7 kHz.
 *
 * @param levelDb all of the residual against all of the music
 * @param followsMusic the correlation of its level with the music's over time: a codec's noise follows the music, and
 *     another part does not
 * @param oneSidedness 1 if the residual is sound that only {@code a} has, and -1 if only {@code b} has it
 * @param noisier the copy that is the louder by the residual in bands that hold only noise, and so was made from the other
 * @param leastOverRounding the residual in its best band, as a multiple of what rounding alone leaves
 * @param overRounding the residual in its worst band up to 12 kHz, as a multiple of what rounding and resampling leave
 */
public record ResidualCharacter(
        double levelDb,
        double followsMusic,
        double oneSidedness,
        @Nullable Side noisier,
        double overRounding,
        double leastOverRounding) {
    private static final double RESAMPLING_ERROR = Decibels.toRatio(-60);
    private static final int FEWEST_CELLS_OF_NOISE = 50;
    private static final double MASKED = Decibels.toRatio(-40);

    static ResidualCharacter of(Residuals r, double topHz) {
        int low = r.bands().countUpTo(Math.min(topHz, Bands.LOW_HZ));
        Correlation levels = new Correlation();
        Correlation surplus = new Correlation();
        for (int band = 1; band < low; band++) {
            for (int block : r.usedBlocks().toArray()) {
                double a = r.a(0, block, band) + r.rounding(band);
                double b = r.b(0, block, band) + r.rounding(band);
                double left = r.left(0, block, band);
                double music = Math.max(a, b) + MASKED * r.total(block);
                levels.add(Math.log(Math.min(a, b)), Math.log(left + r.rounding(band)));
                surplus.add(left / music, (a - b) / music);
            }
            levels.endSeries();
            surplus.endSeries();
        }
        double overRounding = IntStream.range(1, r.bands().countUpTo(Math.min(topHz, 12_500)))
                .mapToDouble(band -> FloatSeries.of(
                                r.usedBlocks(),
                                block -> r.left(0, block, band)
                                        / (r.rounding(band) + RESAMPLING_ERROR * r.a(0, block, band)))
                        .quantile(0.75))
                .max()
                .orElse(0);
        double least = IntStream.range(1, r.bands().countUpTo(topHz))
                .mapToDouble(band -> FloatSeries.of(r.usedBlocks(), block -> r.left(0, block, band) / r.rounding(band))
                        .median())
                .min()
                .orElse(1);
        double left = r.sum(0, low, (block, band) -> r.left(0, block, band)) + Double.MIN_NORMAL;
        double music = r.sum(0, low, (block, band) -> r.a(0, block, band)) + Double.MIN_NORMAL;
        return new ResidualCharacter(
                Math.max(Verdict.NO_RESIDUAL_DB, Decibels.of(left / music)),
                levels.coefficient(),
                surplus.slope(),
                noisier(r, topHz),
                r.usedBlocks().findAny().isPresent() ? overRounding : Double.POSITIVE_INFINITY,
                least);
    }

    /** Whether the residual is too small for one copy to have been rounded from the other, so that both hold the same noise. */
    public boolean holdsTheOthersRounding() {
        return leastOverRounding < 0.2;
    }

    private static @Nullable Side noisier(Residuals r, double topHz) {
        BandPowers powers = r.powers();
        Residuals.CellValue left = (block, band) -> r.left(0, block, band);
        Residuals.CellValue surplus = (block, band) -> powers.a(0, block, band) - powers.b(0, block, band);
        int bands = r.bands().countUpTo(topHz);
        double inNoise = r.sum(0, bands, (block, band) -> holdsOnlyNoise(r, block, band) ? surplus.of(block, band) : 0);
        double residual = r.sum(0, bands, (block, band) -> holdsOnlyNoise(r, block, band) ? left.of(block, band) : 0);
        boolean enough =
                r.sum(0, bands, (block, band) -> holdsOnlyNoise(r, block, band) ? 1 : 0) >= FEWEST_CELLS_OF_NOISE;
        return enough && Math.abs(inNoise) > residual / 2 ? Side.ofLarger(inNoise, 0) : null;
    }

    private static boolean holdsOnlyNoise(Residuals r, int block, int band) {
        return r.left(0, block, band) > 0.1 * (r.a(0, block, band) + r.b(0, block, band));
    }

    /** Pools several series of pairs, each about its own means. */
    private static final class Correlation {
        private double xx = Double.MIN_NORMAL;
        private double yy = Double.MIN_NORMAL;
        private double xy;
        private double sumX;
        private double sumY;
        private int count;

        void add(double x, double y) {
            xx += x * x;
            yy += y * y;
            xy += x * y;
            sumX += x;
            sumY += y;
            count++;
        }

        void endSeries() {
            int n = Math.max(1, count);
            xx -= sumX * sumX / n;
            yy -= sumY * sumY / n;
            xy -= sumX * sumY / n;
            sumX = 0;
            sumY = 0;
            count = 0;
        }

        double coefficient() {
            return xx * yy > 0 ? xy / Math.sqrt(xx * yy) : 0;
        }

        double slope() {
            return xx > 0 ? xy / xx : 0;
        }
    }
}
