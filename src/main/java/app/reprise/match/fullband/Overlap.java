package app.reprise.match.fullband;

import app.reprise.match.Recording;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;

/**
 * How two recordings are laid over each other to be compared.
 *
 * @param lag how many whole samples later the same sound comes in {@code b}, and {@code fraction} the rest
 * @param gain the power of {@code a} over that of {@code b}
 * @param resampled whether the samples of one fall between those of the other
 * @param sameChannelOrder false if one is read with mid and side exchanged, as its channels cancel
 */
record Overlap(
        int rate,
        int channels,
        long lag,
        double fraction,
        double gain,
        boolean resampled,
        boolean sameChannelOrder,
        double secondsA,
        double secondsB) {
    /** Two files of one rate nearly always lie whole samples apart, and a smaller fraction is an error of measuring. */
    private static final double SMALLEST_FRACTION = 0.1;

    static Overlap of(Recording a, Recording b, Passage common, double gainDb) {
        int rate = Math.min(FullBandComparison.rateOf(a.audio()), FullBandComparison.rateOf(b.audio()));
        double lag = (common.bStart() - common.aStart()) * rate;
        double fraction = lag - Math.rint(lag);
        boolean resampled = Math.abs(fraction) >= SMALLEST_FRACTION
                || a.audio().sampleRate() != b.audio().sampleRate();
        return new Overlap(
                rate,
                FullBandComparison.channelsOf(a.audio()),
                (long) Math.rint(lag),
                resampled ? fraction : 0,
                Decibels.toRatio(-gainDb),
                resampled,
                a.print().firstChannel() == b.print().firstChannel(),
                a.audio().seconds(),
                b.audio().seconds());
    }

    /** Where that recording starts, as a sample of {@code a}. */
    long start(Side side) {
        return side.of(0L, -lag);
    }

    long end(Side side) {
        return start(side) + Math.round(side.of(secondsA, secondsB) * rate);
    }

    /** A frame over a recording's end counts too, unless the other goes on there or a resampler rings. */
    boolean holdsFrame(Side side, long centre) {
        Side other = side.other();
        return (centre - Bands.HOP >= start(side) || (!resampled && start(other) >= start(side)))
                && (centre + Bands.HOP <= end(side) || (!resampled && end(other) <= end(side)));
    }
}
