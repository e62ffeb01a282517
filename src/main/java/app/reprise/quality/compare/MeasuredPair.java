package app.reprise.quality.compare;

import app.reprise.match.fullband.Difference;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Content;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;
import java.util.Objects;
import java.util.Set;

/** Two inspected duplicates with their measurements, in the terms that {@link MarkLimits} has. */
record MeasuredPair(Content a, Content b, PairMeasurements measured) {
    /** Decoders differ below this. */
    private static final int MOST_BITS = 20;

    /** The most that is left out when the shared bits are counted. */
    private static final double ENDS_SECONDS = 1.5;

    AudioProperties audio(Side side) {
        return side.of(a, b).audio();
    }

    Inspection inspection(Side side) {
        return Objects.requireNonNull(side.of(a, b).inspection());
    }

    Difference difference() {
        return measured.difference();
    }

    boolean isLossy(Side side) {
        return !audio(side).lossless();
    }

    boolean isMono(Side side) {
        return measured.sections().stream().anyMatch(section -> section.stereo().mono() == side);
    }

    double louderDb(Side side) {
        return side.of(1, -1) * Decibels.of(difference().gain());
    }

    /** The shared bits over its bitrate. That is too high for a file that spends no bits on its silence. */
    double mostShare(Side side) {
        return difference().sharedBitrate() / audio(side).bitrate();
    }

    /** The shared bits over all of its bits. That is too low for a file that spends bits on its silence. */
    double leastShare(Side side) {
        return mostShare(side)
                * Math.min(
                        1,
                        (difference().soundSeconds() + ENDS_SECONDS)
                                / audio(side).seconds());
    }

    /** The noise that rounding to the depth in use adds to one bin of the compared channels. */
    double rounding(Side side) {
        int used = inspection(side).usedBits();
        int bits = used > 1 ? Math.min(MOST_BITS, used) : MOST_BITS;
        double rate = Math.min(FullBandComparison.rateOf(a.audio()), FullBandComparison.rateOf(b.audio()));
        double channels = audio(side).channels() > 2 ? audio(side).channels() : 1;
        return Math.pow(4, 1 - bits)
                / 12
                * channels
                * rate
                / audio(side).sampleRate()
                * side.of(1.0, difference().gain());
    }

    boolean isNoisier(Side side) {
        return difference().noisier(side) > MarkLimits.NOISIER;
    }

    /** Whether it has sound above all that the other's sample rate can hold. */
    boolean reachesBeyond(Side side) {
        return inspection(side).bandwidthHz()
                > MarkLimits.WIDER * audio(side.other()).sampleRate() / 2;
    }

    boolean sameRate() {
        return a.audio().sampleRate() == b.audio().sampleRate();
    }

    boolean hasMoreBits(Side side) {
        return audio(side).bitrate()
                > MarkLimits.MORE_BITS * audio(side.other()).bitrate();
    }

    /** Whether its codec shrinks what is small. */
    boolean shrinks(Side side) {
        return Set.of("aac", "vorbis").contains(audio(side).codec());
    }
}
