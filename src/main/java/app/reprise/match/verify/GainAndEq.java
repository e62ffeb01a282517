package app.reprise.match.verify;

import app.reprise.match.FloatSeries;
import app.reprise.support.Decibels;
import java.util.Arrays;
import java.util.List;

/**
 * The steady differences between two recordings, which do not count: gain, polarity and mild equalisation.
 *
 * @param gain the power of {@code a} over that of {@code b}
 * @param loud the level of {@code a} in its louder moments
 */
record GainAndEq(double gain, double loud, Band[] bands) {
    /** @param typical the power that {@code a} usually has in the band */
    record Band(double gain, double phaseRe, double phaseIm, double typical) {}

    /** Below the noise of 24-bit audio. */
    private static final double NOTHING = 1e-14;

    private static final double LOUD_QUANTILE = 0.9;
    /** Blocks further below the loud ones hold too much noise to tell the gain. */
    private static final double QUIETEST_USED = Decibels.toRatio(-30);
    /** A remaster moves a band by up to 7 dB; more than this takes something out of the music. */
    private static final double STRONGEST_EQUALISATION = Decibels.toRatio(10);

    /** A band that is mostly empty holds noise then, which says nothing of its gain. */
    private static final double COHERENT = 0.7;

    static GainAndEq of(List<BandPowerBlock> blocks) {
        List<BandPowerBlock> sounding = blocks.stream()
                .filter(block -> block.levelA() > NOTHING && block.levelB() > NOTHING)
                .toList();
        double loud = FloatSeries.of(sounding, BandPowerBlock::levelA).quantile(LOUD_QUANTILE);
        List<BandPowerBlock> used = sounding.stream()
                .filter(block -> block.levelA() >= loud * QUIETEST_USED)
                .toList();
        FloatSeries bandGains = new FloatSeries();
        Band[] bands = new Band[BandPowerBlock.BANDS + 1];
        Arrays.setAll(bands, band -> band(used, band));
        Arrays.stream(bands, 0, BandPowerBlock.BANDS)
                .filter(band -> band.typical() >= loud * QUIETEST_USED)
                .forEach(band -> bandGains.add(band.gain()));
        double gain = used.isEmpty()
                ? 1
                : bandGains.size() > 0
                        ? bandGains.median()
                        : FloatSeries.of(used, block -> block.levelA() / block.levelB())
                                .median();
        Arrays.setAll(bands, band -> limited(bands[band], gain));
        bands[BandPowerBlock.SIDE] = side(used, bands[BandPowerBlock.SIDE].typical(), gain);
        return new GainAndEq(gain, Math.max(loud, NOTHING), bands);
    }

    private static Band band(List<BandPowerBlock> blocks, int band) {
        double typical = FloatSeries.of(blocks, block -> block.a()[band]).median();
        FloatSeries gains = new FloatSeries();
        FloatSeries coherentGains = new FloatSeries();
        double re = NOTHING;
        double im = 0;
        for (BandPowerBlock block : blocks) {
            double a = block.a()[band] + NOTHING;
            double b = block.b()[band] + NOTHING;
            re += block.crossRe()[band] / Math.sqrt(a * b);
            im += block.crossIm()[band] / Math.sqrt(a * b);
            gains.add(a / b);
            if (Math.hypot(block.crossRe()[band], block.crossIm()[band]) > COHERENT * Math.sqrt(a * b)) {
                coherentGains.add(a / b);
            }
        }
        double size = Math.hypot(re, im);
        return new Band((coherentGains.size() > 0 ? coherentGains : gains).median(), re / size, im / size, typical);
    }

    /** Most blocks may have no side at all, so its sign comes from those that do, and its gain from the mid. */
    private static Band side(List<BandPowerBlock> blocks, double typical, double gain) {
        double cross = blocks.stream()
                .mapToDouble(block -> block.crossRe()[BandPowerBlock.SIDE])
                .sum();
        return new Band(gain, cross < 0 ? -1 : 1, 0, typical);
    }

    private static Band limited(Band band, double gain) {
        double limited = Math.max(gain / STRONGEST_EQUALISATION, Math.min(gain * STRONGEST_EQUALISATION, band.gain()));
        return new Band(limited, band.phaseRe(), band.phaseIm(), band.typical());
    }

    /** Whether the block is loud enough to show what is usual. */
    boolean isLoudEnough(BandPowerBlock block) {
        return block.levelA() >= loud * QUIETEST_USED;
    }
}
