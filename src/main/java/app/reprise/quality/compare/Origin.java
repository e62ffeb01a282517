package app.reprise.quality.compare;

import static app.reprise.quality.compare.MarkLimits.COARSER;
import static app.reprise.quality.compare.MarkLimits.FAINTEST_OFFSET;
import static app.reprise.quality.compare.MarkLimits.LEAST_OWN_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.LEAST_PARENT_SHARE;
import static app.reprise.quality.compare.MarkLimits.MOST_FILTERING;
import static app.reprise.quality.compare.MarkLimits.MOST_FILTERING_BY_OPUS;
import static app.reprise.quality.compare.MarkLimits.MOST_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.MOST_SHARED_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.NO_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.ROUGHER_AT_THE_TOP;
import static app.reprise.quality.compare.MarkLimits.SAME_LEVEL_DB;

import app.reprise.match.fullband.Difference;
import app.reprise.match.fullband.MixComparison;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference.Aspect;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lists the harmless ways in which a copy can differ from the file to keep. Each explains all of the difference, and shows
 * that it runs from the kept file to the copy. Every test is so written that a figure which is not a number fails it.
 */
final class Origin {

    /** @param loss what the copy lost on its way, if anything */
    record Finding(Evidence evidence, @Nullable Aspect loss) {}

    private final MeasuredPair pair;
    private final Difference difference;
    private final RougherEncoding encoding;
    private final Side kept;
    private final Side copy;

    private Origin(MeasuredPair pair, Side kept, Function<Side, CodecFrames> frames) {
        encoding = new RougherEncoding(pair, kept, frames);
        this.pair = pair;
        this.kept = kept;
        copy = kept.other();
        difference = pair.difference();
    }

    static Optional<Finding> forKeeping(Side kept, MeasuredPair pair, Function<Side, CodecFrames> frames)
            throws IOException {
        return isExplainable(pair, kept.other()) ? new Origin(pair, kept, frames).find() : Optional.empty();
    }

    /** A plain gain lies between them, and the same kind of noise from start to end. */
    private static boolean isExplainable(MeasuredPair pair, Side copy) {
        double mostFiltering = pair.audio(copy).codec().equals("opus")
                ? MOST_FILTERING_BY_OPUS
                : pair.shrinks(copy) ? MarkLimits.MOST_FILTERING_BY_SHRINKING : MOST_FILTERING;
        return pair.difference().filtering() < mostFiltering
                && pair.difference().peak() < MarkLimits.HIGHEST_PEAK
                && MixComparison.isSteady(pair.audio(Side.A), pair.audio(Side.B), pair.measured());
    }

    private Optional<Finding> find() throws IOException {
        if (pair.reachesBeyond(copy)) {
            return Optional.empty();
        } else if (isSameSamples()) {
            return Optional.of(new Finding(Evidence.SAME_SAMPLES, null));
        } else if (isRoundedMoreCoarsely()) {
            boolean quieter = pair.louderDb(kept) > SAME_LEVEL_DB;
            return madeFromKept(pair.isMono(copy) ? null : quieter ? Aspect.TURNED_DOWN : Aspect.LOWER_RESOLUTION);
        } else if (holdsTheKeptOnesLoss()) {
            return madeFromKept(Aspect.MADE_FROM_OTHER);
        }
        Aspect loss =
                !pair.isLossy(copy) ? Aspect.LOSSY_SOURCE : pair.isLossy(kept) ? Aspect.LOWER_BITRATE : Aspect.LOSSY;
        return encoding.isShown() ? Optional.of(new Finding(Evidence.ROUGHER_ENCODING, loss)) : Optional.empty();
    }

    private static Optional<Finding> madeFromKept(@Nullable Aspect loss) {
        return Optional.of(new Finding(Evidence.MADE_FROM_KEPT, loss));
    }

    /** As two rips that differ only in their offset. */
    private boolean isSameSamples() {
        return pair.isLossy(kept) == pair.isLossy(copy)
                && pair.sameRate()
                && Math.abs(pair.louderDb(kept)) < SAME_LEVEL_DB
                && leavesAtMost(NO_ROUNDING * Math.min(pair.rounding(kept), pair.rounding(copy)), false);
    }

    /** The copy has fewer bits, a lower rate or one channel, and its rounding is not in the kept file. */
    private boolean isRoundedMoreCoarsely() {
        boolean coarser = pair.rounding(copy) > COARSER * pair.rounding(kept);
        return !pair.isLossy(kept)
                && (coarser || pair.reachesBeyond(kept) || pair.isMono(copy))
                && difference.usualResidual() > LEAST_OWN_ROUNDING * pair.rounding(copy)
                && leavesOnlyItsRounding();
    }

    /** They agree more closely than the kept file's format could have kept anything, so the copy came after it. */
    private boolean holdsTheKeptOnesLoss() throws IOException {
        if (!pair.isLossy(kept)) {
            return difference.usualResidual() < MOST_SHARED_ROUNDING * pair.rounding(kept)
                    && pair.rounding(kept) > COARSER * pair.rounding(copy)
                    && leavesAtMost(pair.rounding(kept), false);
        }
        return pair.leastShare(kept) > LEAST_PARENT_SHARE
                && (pair.isLossy(copy)
                        ? pair.hasMoreBits(copy) && !pair.isNoisier(kept) && encoding.sharesEnough()
                        : leavesOnlyItsRounding());
    }

    /** Only a file of fewer bits than the other is given shaped dither. */
    private boolean leavesOnlyItsRounding() {
        boolean shallower = pair.isLossy(kept)
                || pair.inspection(copy).usedBits() < pair.inspection(kept).usedBits();
        return !pair.isLossy(copy) && leavesAtMost(MOST_ROUNDING * pair.rounding(copy), shallower);
    }

    /**
     * Truncating in place of rounding also shifts the samples by half a step.
     *
     * @param shaped whether noise-shaped dither may lie at the top of the band
     */
    private boolean leavesAtMost(double power, boolean shaped) {
        return difference.of(copy).worstLow() <= power
                && difference.of(copy).worstHigh() <= power * (shaped ? ROUGHER_AT_THE_TOP : 1)
                && pair.measured().offsetDifference() < FAINTEST_OFFSET + Math.sqrt(power);
    }
}
