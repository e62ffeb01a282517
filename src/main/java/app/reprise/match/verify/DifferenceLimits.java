package app.reprise.match.verify;

import app.reprise.match.FloatSeries;
import app.reprise.model.track.AudioProperties;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * How far two recordings may differ at one moment and still be the same. A codec's noise is even, so each limit
 * follows what is usual for the pair: between two good copies a far smaller edit shows than beside a rough one.
 */
record DifferenceLimits(double levelDb, double worstResidual, double briefResidual, double dipDb) {
    /** Copies down to Opus at 32 kb/s reach 2.8 dB; a word lowered by 10 dB gives 8.8 or more. */
    private static final Limit LEVEL_DB = new Limit(2.2, 6);
    /** Good copies reach 0.2; a reversed word gives 0.97 or more. */
    private static final Limit WORST_RESIDUAL = new Limit(0.22, 0.6);
    /** Opus at 48 kb/s fills whole bands with noise for a moment, and then reaches 0.6. */
    private static final Limit STARVED_WORST_RESIDUAL = new Limit(0.55, 0.75);
    /** Bits a second and channel; below this, encoders keep a band's level but not always its waveform. */
    private static final int STARVED_BITRATE = 40_000;
    /** Copies reach 0.27 in one block; a dropout of 0.1 s gives 0.41 or more. */
    private static final Limit BRIEF_RESIDUAL = new Limit(0.25, 0.55);
    /** Copies reach 2.8 dB in one frame; a dropout of 30 ms gives 4.6 or more. */
    private static final Limit DIP_DB = new Limit(4, 9);
    /** Codecs that narrow the stereo image reach 0.11. */
    private static final double SIDE_RESIDUAL = 0.4;

    private record Limit(double least, double most) {
        private static final double TIMES_USUAL = 3;

        double over(List<BlockDifference> differences, ToDoubleFunction<BlockDifference> measure) {
            return Math.min(
                    most,
                    least + TIMES_USUAL * FloatSeries.of(differences, measure).median());
        }
    }

    static boolean isStarved(AudioProperties audio) {
        return !audio.lossless() && audio.bitrate() < STARVED_BITRATE * audio.channels();
    }

    /** From the contrasts over a word's length, and those of single blocks. */
    static DifferenceLimits of(List<BlockDifference> sustained, List<BlockDifference> brief, boolean starved) {
        return new DifferenceLimits(
                LEVEL_DB.over(sustained, BlockDifference::levelDb),
                (starved ? STARVED_WORST_RESIDUAL : WORST_RESIDUAL).over(sustained, BlockDifference::worstResidual),
                BRIEF_RESIDUAL.over(brief, BlockDifference::residual),
                DIP_DB.over(brief, BlockDifference::dipDb));
    }

    /** The largest of the measures, each as a multiple of its limit. */
    double excess(BlockDifference sustained, BlockDifference brief) {
        return DoubleStream.of(
                        sustained.levelDb() / levelDb,
                        sustained.worstResidual() / worstResidual,
                        sustained.sideResidual() / SIDE_RESIDUAL,
                        brief.residual() / briefResidual,
                        brief.dipDb() / dipDb)
                .max()
                .orElseThrow();
    }
}
