package app.reprise.quality.compare;

import static app.reprise.quality.compare.MarkLimits.CLEARLY_NOISIER;
import static app.reprise.quality.compare.MarkLimits.COARSER;
import static app.reprise.quality.compare.MarkLimits.FAINTEST_OFFSET;
import static app.reprise.quality.compare.MarkLimits.FULLER;
import static app.reprise.quality.compare.MarkLimits.LEAST_ADPCM_SHARE;
import static app.reprise.quality.compare.MarkLimits.LEAST_OWN_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.LEAST_OWN_SHARE;
import static app.reprise.quality.compare.MarkLimits.LEAST_PARENT_SHARE;
import static app.reprise.quality.compare.MarkLimits.LEAST_WASTEFUL_SHARE;
import static app.reprise.quality.compare.MarkLimits.MORE_BITS;
import static app.reprise.quality.compare.MarkLimits.MOST_FILTERING;
import static app.reprise.quality.compare.MarkLimits.MOST_FILTERING_BY_OPUS;
import static app.reprise.quality.compare.MarkLimits.MOST_FINER_SHARE;
import static app.reprise.quality.compare.MarkLimits.MOST_FINER_SHARE_OF_ONE_CODEC;
import static app.reprise.quality.compare.MarkLimits.MOST_OWN_SHARE;
import static app.reprise.quality.compare.MarkLimits.MOST_OWN_SHARE_IF_CLEAR;
import static app.reprise.quality.compare.MarkLimits.MOST_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.MOST_SHARED_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.NO_ROUNDING;
import static app.reprise.quality.compare.MarkLimits.ROUGHER_AT_THE_TOP;
import static app.reprise.quality.compare.MarkLimits.SAME_LEVEL_DB;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.Difference;
import app.reprise.match.fullband.MixComparison;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference.Aspect;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lists the harmless ways in which a copy can differ from the file to keep. Each explains all of the difference, and shows
 * that it runs from the kept file to the copy. Every test is so written that a figure which is not a number fails it.
 */
final class Origin {

    private static final Set<String> THRIFTY_CODECS = Set.of("mp3", "opus");
    private static final Set<String> SHRINKING_CODECS = Set.of("aac", "vorbis");

    /** @param loss what the copy lost on its way, if anything */
    record Finding(Evidence evidence, @Nullable Aspect loss) {}

    private final MeasuredPair pair;
    private final Difference difference;
    private final Function<Side, CodecFrames> frames;
    private final Side kept;
    private final Side copy;

    private Origin(MeasuredPair pair, Side kept, Function<Side, CodecFrames> frames) {
        this.frames = frames;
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
        boolean narrows = pair.audio(copy).codec().equals("opus");
        return pair.difference().filtering() < (narrows ? MOST_FILTERING_BY_OPUS : MOST_FILTERING)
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
        } else if (pair.isNoisier(kept) || !isTooFineToBeItsChild() || differsInTrebleThatBothWouldKeep()) {
            return Optional.empty();
        }
        boolean shown = pair.isLossy(copy) ? isItsOwnEncoding() : wentThroughACodec();
        Aspect loss =
                !pair.isLossy(copy) ? Aspect.LOSSY_SOURCE : pair.isLossy(kept) ? Aspect.LOWER_BITRATE : Aspect.LOSSY;
        return shown ? Optional.of(new Finding(Evidence.ROUGHER_ENCODING, loss)) : Optional.empty();
    }

    private static Optional<Finding> madeFromKept(@Nullable Aspect loss) {
        return Optional.of(new Finding(Evidence.MADE_FROM_KEPT, loss));
    }

    /** As two rips that differ only in their offset. */
    private boolean isSameSamples() {
        return pair.isLossy(kept) == pair.isLossy(copy)
                && sameRate()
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
                        ? hasMoreBits(copy) && !pair.isNoisier(kept) && sharesEnough()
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

    private boolean sameRate() {
        return pair.audio(kept).sampleRate() == pair.audio(copy).sampleRate();
    }

    /** One codec's noise can be compared with itself more closely than with another's, which may hide better. */
    private boolean isTooFineToBeItsChild() {
        boolean sameCodec = pair.audio(kept).codec().equals(pair.audio(copy).codec());
        return !pair.isLossy(kept)
                || ((!pair.isLossy(copy) || hasMoreBits(kept))
                        && pair.mostShare(kept) < (sameCodec ? MOST_FINER_SHARE_OF_ONE_CODEC : MOST_FINER_SHARE));
    }

    /** Then the encodings do not explain it: their sources differed, and the kept one's treble may be added hiss. */
    private boolean differsInTrebleThatBothWouldKeep() {
        return pair.isLossy(kept)
                && pair.isLossy(copy)
                && pair.audio(copy).bitrate()
                        > MarkLimits.KEEPS_TREBLE * pair.audio(copy).channels()
                && pair.inspection(kept).bandwidthHz()
                        > MarkLimits.WIDER * pair.inspection(copy).bandwidthHz();
    }

    /**
     * They differ by as much as the copy's encoding leaves, and the copy holds that noise. With more there is something else,
     * and with less it is a parent. A fine encoding of a lossless file shows its rounding, so a faint sign without that may be
     * the work of a denoiser or of a flutter.
     */
    private boolean isItsOwnEncoding() throws IOException {
        boolean hasFrames = CodecNoise.leavesHoles(pair.audio(copy));
        boolean usuallyShowsRounding = pair.audio(copy).codec().equals("mp3") && !pair.isLossy(kept) && sameRate();
        double clear = usuallyShowsRounding ? MarkLimits.NOISIER_WITHOUT_ROUNDING : CLEARLY_NOISIER;
        return sharesEnough()
                && pair.leastShare(copy) < MOST_OWN_SHARE_IF_CLEAR
                && (difference.noisier(copy) > clear
                        || (hasFrames && frames.apply(copy).showRounding())
                        || (pair.leastShare(copy) < MOST_OWN_SHARE
                                && (!hasFrames || pair.isLossy(kept))
                                && isFaintlyNoisier()));
    }

    /** Any encoder may waste bits. Had the rest gone to another loss or another part, that would hide its rounding. */
    private boolean sharesEnough() throws IOException {
        return pair.mostShare(copy) > leastOwnShare()
                || (pair.mostShare(copy) > LEAST_WASTEFUL_SHARE
                        && frames.apply(copy).showRounding());
    }

    /** AAC and Vorbis shrink what is small, so a faint sign counts only where the kept file is no such rounding of the copy. */
    private boolean isFaintlyNoisier() throws IOException {
        boolean inDips = difference.fuller(copy) > FULLER
                && !SHRINKING_CODECS.contains(pair.audio(copy).codec());
        return (inDips || pair.isNoisier(copy)) && !frames.apply(kept).showRounding();
    }

    private boolean wentThroughACodec() throws IOException {
        CodecFrames ofCopy = frames.apply(copy);
        return ofCopy.showRounding() || (pair.isNoisier(copy) && ofCopy.areOnlyInTheCopy());
    }

    private boolean hasMoreBits(Side side) {
        return pair.audio(side).bitrate() > MORE_BITS * pair.audio(side.other()).bitrate();
    }

    /** Beside a lossy file, what looks like a wasteful encoder is more often an earlier loss of that file. */
    private double leastOwnShare() {
        AudioProperties audio = pair.audio(copy);
        return THRIFTY_CODECS.contains(audio.codec()) || (pair.isLossy(kept) && CodecNoise.leavesHoles(audio))
                ? LEAST_OWN_SHARE
                : CodecNoise.makesSpikes(audio) ? LEAST_ADPCM_SHARE : LEAST_WASTEFUL_SHARE;
    }
}
