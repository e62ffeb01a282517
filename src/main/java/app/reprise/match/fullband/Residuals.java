package app.reprise.match.fullband;

import app.reprise.match.FloatSeries;
import app.reprise.support.Decibels;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What is left of {@link BandPowers} when one copy is subtracted from the other, with each band's gain and phase taken out. */
final class Residuals {
    /** Blocks further under the loud ones are too faint to tell what is usual. */
    private static final double QUIETEST_USED = Decibels.toRatio(-30);

    /** Keeps one block that fits perfectly from outweighing all others. */
    private static final double BEST_FIT = 1e-4;

    /** Under the loudest block. A drum hit, or a hidden track, may lie in far more silence than sound. */
    private static final double SILENT = Decibels.toRatio(-60);

    private static final double NOTHING = 1e-20;

    private final BandPowers powers;
    private final double roundingNoise;
    private final double[] totals;
    private final double loud;
    private final int[] usedBlocks;
    private final Fit[][] fits;

    /** @param misfit the share of the band's power that is typically left, were each block fitted by itself */
    record Fit(double gain, double phaseRe, double phaseIm, double misfit) {}

    Residuals(BandPowers powers, double roundingNoise) {
        this.powers = powers;
        this.roundingNoise = roundingNoise;
        totals = new double[powers.blocks()];
        Arrays.setAll(totals, this::sumAllBands);
        double silence = SILENT * Arrays.stream(totals).max().orElse(0);
        loud = FloatSeries.of(
                        IntStream.range(0, totals.length).filter(block -> totals[block] > silence),
                        block -> totals[block])
                .quantile(0.9);
        usedBlocks = IntStream.range(0, totals.length)
                .filter(block -> totals[block] > loud * QUIETEST_USED && !powers.isExcluded(block))
                .toArray();
        fits = new Fit[powers.channels()][powers.bands().count()];
        for (int channel = 0; channel < fits.length; channel++) {
            fitChannel(channel);
        }
    }

    private double sumAllBands(int block) {
        double sum = 0;
        for (int channel = 0; channel < powers.channels(); channel++) {
            for (int band = 0; band < powers.bands().count(); band++) {
                sum += Math.max(powers.a(channel, block, band), powers.b(channel, block, band));
            }
        }
        return sum;
    }

    /** A band whose waveforms hardly agree has no gain of its own: that would hide what only one copy has there. */
    private void fitChannel(int channel) {
        Arrays.setAll(fits[channel], band -> fit(channel, band));
        for (int band = 0; band < fits[channel].length; band++) {
            Fit own = fits[channel][band];
            if (!agrees(channel, band)) {
                fits[channel][band] = new Fit(1, own.phaseRe, own.phaseIm, own.misfit);
            }
        }
    }

    /** The blocks in which the two agree best count most, as nothing else disturbs them. */
    private Fit fit(int channel, int band) {
        double weights = NOTHING;
        double logGain = 0;
        double re = NOTHING;
        double im = 0;
        for (int block : usedBlocks) {
            double a = powers.a(channel, block, band) + NOTHING;
            double b = powers.b(channel, block, band) + NOTHING;
            double weight = 1 / misfit(channel, block, band);
            weights += weight;
            logGain += weight * Math.log(a / b);
            re += weight * powers.crossRe(channel, block, band) / Math.sqrt(a * b);
            im += weight * powers.crossIm(channel, block, band) / Math.sqrt(a * b);
        }
        double size = Math.hypot(re, im);
        return new Fit(Math.exp(logGain / weights), re / size, im / size, usedBlocks.length / weights);
    }

    /** The share of a block's band that no gain and phase can match. */
    double misfit(int channel, int block, int band) {
        double re = powers.crossRe(channel, block, band);
        double im = powers.crossIm(channel, block, band);
        return BEST_FIT
                + Math.max(
                        0,
                        1
                                - (re * re + im * im)
                                        / (powers.a(channel, block, band) * powers.b(channel, block, band)
                                                + NOTHING * NOTHING));
    }

    boolean agrees(int channel, int band) {
        return fits[channel][band].misfit < 0.15;
    }

    Fit fitOf(int channel, int band) {
        return fits[channel][band];
    }

    double a(int channel, int block, int band) {
        return powers.a(channel, block, band);
    }

    /** At the band's gain. */
    double b(int channel, int block, int band) {
        return powers.b(channel, block, band) * fits[channel][band].gain;
    }

    double left(int channel, int block, int band) {
        Fit fit = fits[channel][band];
        double shared =
                powers.crossRe(channel, block, band) * fit.phaseRe + powers.crossIm(channel, block, band) * fit.phaseIm;
        return Math.max(0, a(channel, block, band) + b(channel, block, band) - 2 * Math.sqrt(fit.gain) * shared);
    }

    /** What plain rounding leaves in a band. */
    double rounding(int band) {
        return roundingNoise * powers.bands().width(band);
    }

    /** The power of all channels and bands, each from the copy that has more. */
    double total(int block) {
        return totals[block];
    }

    /** That power in the louder moments. */
    double loud() {
        return loud;
    }

    IntStream usedBlocks() {
        return Arrays.stream(usedBlocks);
    }

    BandPowers powers() {
        return powers;
    }

    Bands bands() {
        return powers.bands();
    }

    /** A value summed over the used blocks and a range of bands. */
    double sum(int fromBand, int toBand, CellValue value) {
        double sum = 0;
        for (int block : usedBlocks) {
            for (int band = fromBand; band < toBand; band++) {
                sum += value.of(block, band);
            }
        }
        return sum;
    }

    interface CellValue {
        double of(int block, int band);
    }
}
