package app.reprise.quality.compare;

import static app.reprise.quality.compare.MarkLimits.CLEARLY_NOISIER;
import static app.reprise.quality.compare.MarkLimits.FULLER;
import static app.reprise.quality.compare.MarkLimits.LEAST_ADPCM_SHARE;
import static app.reprise.quality.compare.MarkLimits.LEAST_OWN_SHARE;
import static app.reprise.quality.compare.MarkLimits.LEAST_WASTEFUL_SHARE;
import static app.reprise.quality.compare.MarkLimits.MOST_FINER_SHARE;
import static app.reprise.quality.compare.MarkLimits.MOST_FINER_SHARE_OF_ONE_CODEC;
import static app.reprise.quality.compare.MarkLimits.MOST_OWN_SHARE;
import static app.reprise.quality.compare.MarkLimits.MOST_OWN_SHARE_IF_CLEAR;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.Difference;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.Side;
import app.reprise.quality.source.Mp3Rounding;
import java.io.IOException;
import java.util.Set;
import java.util.function.Function;

/**
 * Shows that a copy differs from the file to keep by one lossy encoding, and that the kept file is lossless or finer. A
 * figure that is not a number fails each test that permits a mark.
 */
final class RougherEncoding {
    private static final Set<String> THRIFTY_CODECS = Set.of("mp3", "opus");

    private final MeasuredPair pair;
    private final Difference difference;
    private final Function<Side, CodecFrames> frames;
    private final Side kept;
    private final Side copy;

    RougherEncoding(MeasuredPair pair, Side kept, Function<Side, CodecFrames> frames) {
        this.frames = frames;
        this.pair = pair;
        this.kept = kept;
        copy = kept.other();
        difference = pair.difference();
    }

    boolean isShown() throws IOException {
        return !differsInTrebleThatBothWouldKeep() && (holdsNearlyAllOfTheNoise() || isCoarserMp3OfOneSource());
    }

    private boolean holdsNearlyAllOfTheNoise() throws IOException {
        return !keptSeemsNoisier()
                && isTooFineToBeItsChild()
                && (pair.isLossy(copy) ? isItsOwnEncoding() && differsAsItsCodecWould() : wentThroughACodec());
    }

    /** A codec that shrinks what is small clears the gaps a little, which makes its source seem the noisier. */
    private boolean keptSeemsNoisier() {
        return difference.noisier(kept) > (pair.shrinks(copy) ? CLEARLY_NOISIER : MarkLimits.NOISIER);
    }

    /** One codec's noise can be compared with itself more closely than with another's, which may hide better. */
    private boolean isTooFineToBeItsChild() {
        boolean sameCodec = pair.audio(kept).codec().equals(pair.audio(copy).codec());
        return !pair.isLossy(kept)
                || ((!pair.isLossy(copy) || pair.hasMoreBits(kept))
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
        boolean usuallyShowsRounding = isMp3(copy) && !pair.isLossy(kept) && pair.sameRate();
        double clear = usuallyShowsRounding ? MarkLimits.NOISIER_WITHOUT_ROUNDING : CLEARLY_NOISIER;
        boolean usualShare = pair.leastShare(copy) < MOST_OWN_SHARE;
        boolean faintSignCounts = hasFrames
                ? usualShare && pair.isLossy(kept)
                : usualShare || difference.fuller(copy) > MarkLimits.CLEARLY_FULLER;
        return sharesEnough()
                && pair.leastShare(copy) < MOST_OWN_SHARE_IF_CLEAR
                && (difference.noisier(copy) > clear
                        || (hasFrames && frames.apply(copy).showRounding())
                        || (faintSignCounts && isFaintlyNoisier()));
    }

    /** Any encoder may waste bits. Had the rest gone to another loss or another part, that would hide its rounding. */
    boolean sharesEnough() throws IOException {
        return pair.mostShare(copy) > leastOwnShare()
                || (pair.mostShare(copy) > LEAST_WASTEFUL_SHARE
                        && frames.apply(copy).showRounding());
    }

    /** AAC and Vorbis shrink what is small, so a faint sign counts only where the kept file is no such rounding of the copy. */
    private boolean isFaintlyNoisier() throws IOException {
        boolean inDips = difference.fuller(copy) > FULLER && !pair.shrinks(copy);
        return (inDips || pair.isNoisier(copy) || frames.apply(copy).showFaintRounding())
                && !frames.apply(kept).showRounding();
    }

    /** What an encoder is known never to do shows another change, even under its noise. */
    private boolean differsAsItsCodecWould() throws IOException {
        AudioProperties audio = pair.audio(copy);
        if (audio.codec().equals("opus")) {
            return pair.measured().roughest().character().levelSpreadDb()
                    < MarkLimits.OPUS_SPREAD_DB
                            + MarkLimits.OPUS_SPREAD_BY_BITRATE * 1000 * audio.channels() / audio.bitrate();
        }
        // Where no steps can be read, the other tests stand alone.
        if (!isMp3(copy) || !pair.sameRate()) {
            return true;
        }
        return pair.isLossy(kept)
                ? !(isMp3(kept) && explainedBySteps() < MarkLimits.LEAST_EXPLAINED_IF_FAR_FINER)
                : !(frames.apply(copy).ownRounding().strays() > MarkLimits.MOST_STRAYS);
    }

    /** Their own steps account for all of the difference, so neither has lost anything before, and the kept file's are finer. */
    private boolean isCoarserMp3OfOneSource() throws IOException {
        if (!isMp3(kept)
                || !isMp3(copy)
                || !pair.sameRate()
                || pair.inspection(kept).bandwidthHz() < pair.inspection(copy).bandwidthHz() / MarkLimits.FINER
                || !(pair.mostShare(kept)
                        < Math.min(MOST_FINER_SHARE_OF_ONE_CODEC, pair.mostShare(copy) / MarkLimits.FINER))) {
            return false;
        }
        Mp3Rounding ofCopy = frames.apply(copy).ownRounding();
        Mp3Rounding ofKept = frames.apply(kept).ownRounding();
        double explained = explainedBySteps();
        return explained > MarkLimits.LEAST_EXPLAINED
                && explained < MarkLimits.MOST_EXPLAINED
                && ofCopy.shareOfDifference() > ofKept.shareOfDifference()
                && ofKept.fineness() > MarkLimits.FINER * ofCopy.fineness();
    }

    private double explainedBySteps() throws IOException {
        return frames.apply(copy).ownRounding().shareOfDifference()
                + frames.apply(kept).ownRounding().shareOfDifference();
    }

    private boolean isMp3(Side side) {
        return pair.audio(side).codec().equals("mp3");
    }

    /** A treble filter wipes an old codec's frames out of the file that it is used on, but scatters no levels as a codec's noise does. */
    private boolean wentThroughACodec() throws IOException {
        CodecFrames ofCopy = frames.apply(copy);
        return pair.measured().roughest().character().levelSpreadDb() > MarkLimits.LEAST_SPREAD_DB
                && (ofCopy.showRounding() || (pair.isNoisier(copy) && ofCopy.areOnlyInTheCopy()));
    }

    /** Beside a lossy file, what looks like a wasteful encoder is more often an earlier loss of that file. */
    private double leastOwnShare() {
        AudioProperties audio = pair.audio(copy);
        return THRIFTY_CODECS.contains(audio.codec()) || (pair.isLossy(kept) && CodecNoise.leavesHoles(audio))
                ? LEAST_OWN_SHARE
                : CodecNoise.makesSpikes(audio) ? LEAST_ADPCM_SHARE : LEAST_WASTEFUL_SHARE;
    }
}
