package app.reprise.match.fullband;

import app.reprise.model.verdict.Verdict;
import app.reprise.support.Decibels;

/**
 * What kind of thing the difference between two copies is, from their first channel up to 3.7 kHz.
 *
 * @param levelDb all of the residual against all of the music
 * @param followsMusic the correlation of its level with the music's over time: a codec's noise follows the music, and
 *     another part does not
 * @param oneSidedness 1 if the residual is sound that only {@code a} has, and -1 if only {@code b} has it
 */
public record ResidualCharacter(double levelDb, double followsMusic, double oneSidedness) {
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
        double left = r.sum(0, low, (block, band) -> r.left(0, block, band)) + Double.MIN_NORMAL;
        double music = r.sum(0, low, (block, band) -> r.a(0, block, band)) + Double.MIN_NORMAL;
        return new ResidualCharacter(
                Math.max(Verdict.NO_RESIDUAL_DB, Decibels.of(left / music)), levels.coefficient(), surplus.slope());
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
