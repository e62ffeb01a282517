package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.support.Decibels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Measures the {@link Stretch}es of some {@link Residuals}. */
final class StretchMeter {
    private static final int BLOCKS = 32;
    private static final double QUANTILE = 0.95;

    /** What lies this far under the whole sound of its block is masked, and codecs leave it rough. */
    private static final double MASKED = Decibels.toRatio(-40);

    private static final double MASKED_TREBLE = Decibels.toRatio(-30);

    /** Codecs drop what is this far under the loud moments, such as the end of a fade. */
    private static final double INAUDIBLE = Decibels.toRatio(-55);

    /** Dither has three times the power of rounding, and both copies may have it. */
    private static final double DITHER = 10;

    /** The largest error of rounding, as a multiple of its mean power. */
    private static final double HALF_A_STEP = 3;

    /** Noise-shaped dither is this much stronger at the top of the band. */
    private static final double SHAPED_DITHER = 5000;

    private static final double SHAPED_FROM_HZ = 10_500;

    private static final double ONE_SIDED = Decibels.toRatio(12);
    private static final double FAINT = Decibels.toRatio(-15);
    /** Above this, encoders switch bands on and off. */
    private static final double ALWAYS_KEPT_HZ = 12_500;

    private static final double NO_DIFFERENCE = 1e-12;

    private final Residuals residuals;
    private final int lowBands;
    private final int sharedBands;
    private final int burstBands;
    private final double[] excused;

    /**
     * @param topHz up to where both copies have sound
     * @param noise for each band, the power of the steady noise that one copy has
     */
    StretchMeter(Residuals residuals, double topHz, double[] noise) {
        this.residuals = residuals;
        Bands bands = residuals.bands();
        sharedBands = bands.countUpTo(topHz);
        lowBands = Math.min(sharedBands, bands.countUpTo(Bands.LOW_HZ));
        burstBands = bands.countUpTo(ALWAYS_KEPT_HZ);
        excused = new double[bands.count()];
        Arrays.setAll(
                excused,
                band -> 4 * noise[band]
                        + residuals.rounding(band) * (bands.centreHz(band) > SHAPED_FROM_HZ ? SHAPED_DITHER : DITHER));
    }

    /** @param channelSets the channels that are measured together: mid and side, or each of surround sound alone */
    List<Stretch> measure(double start, List<int[]> channelSets) {
        int blocks = residuals.powers().blocks();
        int count = Math.max(1, blocks / BLOCKS);
        List<Stretch> stretches = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int[] channels : channelSets) {
                stretches.add(measure(start, i * blocks / count, (i + 1) * blocks / count, channels));
            }
        }
        return stretches;
    }

    private Stretch measure(double start, int from, int to, int[] channels) {
        FloatSeries low = new FloatSeries();
        FloatSeries treble = new FloatSeries();
        double peak = 0;
        double burst = 0;
        for (int block = from; block < to; block++) {
            boolean onlyRounding = leavesOnlyRounding(block, channels);
            for (int band = 0; band < sharedBands && !residuals.powers().isExcluded(block); band++) {
                double a = 0;
                double b = 0;
                double left = 0;
                for (int channel : channels) {
                    a += residuals.a(channel, block, band);
                    b += residuals.b(channel, block, band);
                    left += residuals.left(channel, block, band);
                }
                double music = Math.max(a, b)
                        + residuals.total(block) * (band < lowBands ? MASKED : MASKED_TREBLE)
                        + residuals.loud() * INAUDIBLE
                        + excused[band];
                double residual = Math.max(0, left - excused[band]) / music;
                peak = onlyRounding ? peak : Math.max(peak, residual);
                if (band < burstBands && Math.max(a, b) > ONE_SIDED * Math.min(a, b)) {
                    burst = Math.max(burst, (Math.abs(a - b) - excused[band]) / soundAround(block));
                }
                if (band < lowBands) {
                    low.add(residual);
                } else {
                    treble.add(Math.pow(Math.max(0, Math.abs(a - b) - excused[band]) / music, 2));
                }
            }
        }
        double blockSeconds = residuals.bands().blockSeconds();
        return new Stretch(
                start + from * blockSeconds,
                (to - from) * blockSeconds,
                channels[0],
                decibels(low.quantile(QUANTILE)),
                decibels(treble.quantile(QUANTILE)),
                decibels(peak),
                decibels(burst));
    }

    /** With the blocks beside it, into which a codec smears an attack. */
    private double soundAround(int block) {
        int last = residuals.powers().blocks() - 1;
        return Math.max(
                        residuals.total(block),
                        Math.max(residuals.total(Math.max(0, block - 1)), residuals.total(Math.min(last, block + 1))))
                + residuals.loud() * FAINT;
    }

    /** Sound fainter than one step is rounded away whole, which leaves a tone in one band and not a noise in all. */
    private boolean leavesOnlyRounding(int block, int[] channels) {
        double surplus = 0;
        for (int channel : channels) {
            for (int band = 0; band < residuals.bands().count(); band++) {
                surplus += residuals.left(channel, block, band) - HALF_A_STEP * residuals.rounding(band);
            }
        }
        return surplus <= 0;
    }

    private static double decibels(double ratio) {
        return Decibels.of(ratio + NO_DIFFERENCE);
    }
}
