package app.reprise.match.verify;

import app.reprise.support.Decibels;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * How two recordings differ over a few blocks, once their {@link GainAndEq} is taken out. A residual is the share of the
 * power that is left when one is subtracted from the other: 0 for equal waveforms, 1 for unrelated ones.
 *
 * @param levelDb the difference in level, as the mean of the worst bands
 * @param worstResidual the mean of the worst bands
 * @param residual the mean of all bands
 * @param sideResidual what is left of the side channels, as a share of all power; 0 if either has none
 * @param dipDb the largest difference in level of any one frame, which shows a dropout of 30 ms
 */
record BlockDifference(double levelDb, double worstResidual, double residual, double sideResidual, double dipDb) {
    /** A voice fills about four bands; a codec's slips seldom touch more than two at once. */
    private static final int WORST_BANDS = 4;
    /** A band this far under the moment's whole level is masked, and codecs leave it rough. */
    private static final double MASKED = Decibels.toRatio(-27);
    /** Unless it is no further than this under its own usual level: then it is part of the music. */
    private static final double UNUSUALLY_FAINT = Decibels.toRatio(-15);
    /** This far under the loud moments, rounding to 16 bits starts to show in a quiet copy. */
    private static final double INAUDIBLE = Decibels.toRatio(-52);
    /** Just before an attack, WMA's noise comes within 20 dB of it. */
    private static final double PRE_ECHO = Decibels.toRatio(-17);
    /** A recording with less side than this is mono. */
    private static final double LEAST_SIDE = Decibels.toRatio(-30);

    /** @param surroundings the blocks that mask these: a codec's noise starts a little before a loud attack */
    static BlockDifference of(List<BandPowerBlock> blocks, List<BandPowerBlock> surroundings, GainAndEq gainAndEq) {
        double level = 0;
        for (BandPowerBlock block : surroundings) {
            level += Math.max(block.levelA(), block.levelB() * gainAndEq.gain()) / surroundings.size();
        }
        double[] levels = new double[BandPowerBlock.BANDS];
        double[] residuals = new double[BandPowerBlock.BANDS];
        double total = 0;
        for (int band = 0; band < BandPowerBlock.BANDS; band++) {
            double floor = Math.max(
                    Math.min(level * MASKED, gainAndEq.bands()[band].typical() * UNUSUALLY_FAINT),
                    gainAndEq.loud() * INAUDIBLE);
            Powers powers = Powers.of(blocks, band, gainAndEq.bands()[band]);
            levels[band] = (Math.max(powers.a, powers.b) + floor) / (Math.min(powers.a, powers.b) + floor);
            residuals[band] = powers.left() / (powers.a + powers.b + 2 * floor);
            total += residuals[band];
        }
        return new BlockDifference(
                Decibels.of(worst(levels, 1, (a, b) -> a * b)) / WORST_BANDS,
                worst(residuals, 0, Double::sum) / WORST_BANDS,
                total / BandPowerBlock.BANDS,
                sideResidual(blocks, gainAndEq, level),
                dipDb(blocks, surroundings, gainAndEq));
    }

    private static double dipDb(List<BandPowerBlock> blocks, List<BandPowerBlock> surroundings, GainAndEq gainAndEq) {
        double floor = gainAndEq.loud() * INAUDIBLE;
        for (BandPowerBlock block : surroundings) {
            for (int frame = 0; frame < BandPowerBlock.FRAMES; frame++) {
                floor = Math.max(
                        floor, PRE_ECHO * Math.min(block.framesA()[frame], block.framesB()[frame] * gainAndEq.gain()));
            }
        }
        double largest = 1;
        for (BandPowerBlock block : blocks) {
            for (int frame = 0; frame < BandPowerBlock.FRAMES; frame++) {
                double ratio = (block.framesA()[frame] + floor) / (block.framesB()[frame] * gainAndEq.gain() + floor);
                largest = Math.max(largest, Math.max(ratio, 1 / ratio));
            }
        }
        return Decibels.of(largest);
    }

    private static double sideResidual(List<BandPowerBlock> blocks, GainAndEq gainAndEq, double level) {
        GainAndEq.Band side = gainAndEq.bands()[BandPowerBlock.SIDE];
        Powers powers = Powers.of(blocks, BandPowerBlock.SIDE, side);
        return Math.min(powers.a, powers.b) < level * LEAST_SIDE
                ? 0
                : powers.left() / (2 * level + gainAndEq.loud() * MASKED);
    }

    /** Combines the largest values, none of which is negative, and uses up the array. */
    private static double worst(double[] values, double start, DoubleBinaryOperator combine) {
        double combined = start;
        for (int taken = 0; taken < WORST_BANDS; taken++) {
            int largest = 0;
            for (int i = 1; i < values.length; i++) {
                largest = values[i] > values[largest] ? i : largest;
            }
            combined = combine.applyAsDouble(combined, values[largest]);
            values[largest] = -1;
        }
        return combined;
    }

    /** Means over the blocks, with {@code b} brought to the gain and phase of {@code a}. */
    private record Powers(double a, double b, double shared) {
        static Powers of(List<BandPowerBlock> blocks, int band, GainAndEq.Band gainAndEq) {
            double a = 0;
            double b = 0;
            double shared = 0;
            for (BandPowerBlock block : blocks) {
                a += block.a()[band];
                b += block.b()[band];
                shared += block.crossRe()[band] * gainAndEq.phaseRe() + block.crossIm()[band] * gainAndEq.phaseIm();
            }
            return new Powers(
                    a / blocks.size(),
                    b * gainAndEq.gain() / blocks.size(),
                    shared * Math.sqrt(gainAndEq.gain()) / blocks.size());
        }

        double left() {
            return Math.max(0, a + b - 2 * shared);
        }
    }
}
