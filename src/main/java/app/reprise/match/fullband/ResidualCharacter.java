package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;
import java.util.stream.IntStream;

/**
 * What kind of thing the difference between two copies is, from their first channel up to 3.7 kHz.
 *
 * @param levelDb all of the residual against all of the music
 * @param followsMusic the correlation of its level with the music's over time: a codec's noise follows the music, and
 *     another part does not
 * @param oneSidedness 1 if the residual is sound that only {@code a} has, and -1 if only {@code b} has it
 * @param levelSpreadDb how widely the level of one against the other scatters over time, in a usual band of the treble
 */
public record ResidualCharacter(double levelDb, double followsMusic, double oneSidedness, double levelSpreadDb) {
    private static final double MASKED = Decibels.toRatio(-40);

    private static final double MASKED_TREBLE = Decibels.toRatio(-56);
    private static final double TREBLE_FROM_HZ = 1900;
    private static final double TREBLE_TO_HZ = 10_500;

    /** @param channels those that both copies have */
    static ResidualCharacter of(Residuals r, double topHz, int[] channels) {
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
        double left = r.sum(0, low, (block, band) -> r.left(0, block, band)) + Double.MIN_NORMAL;
        double music = r.sum(0, low, (block, band) -> r.a(0, block, band)) + Double.MIN_NORMAL;
        return new ResidualCharacter(
                Math.max(Verdict.NO_RESIDUAL_DB, Decibels.of(left / music)),
                levels.coefficient(),
                surplus.slope(),
                FloatSeries.of(
                                IntStream.range(
                                        r.bands().countUpTo(TREBLE_FROM_HZ),
                                        r.bands().countUpTo(Math.min(topHz, TREBLE_TO_HZ))),
                                band -> levelSpreadDb(r, band, channels))
                        .median());
    }

    private static double levelSpreadDb(Residuals r, int band, int[] channels) {
        FloatSeries ratios = FloatSeries.of(r.usedBlocks(), block -> {
            double a = r.rounding(band) + MASKED_TREBLE * r.total(block);
            double b = a;
            for (int channel : channels) {
                a += r.a(channel, block, band);
                b += r.b(channel, block, band);
            }
            return a / b;
        });
        return Decibels.of(ratios.quantile(0.9) / ratios.quantile(0.1));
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
