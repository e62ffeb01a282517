package app.reprise.quality.compare;

import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Names the copy that is probably the lesser one, where there is no evidence. It marks nothing. */
final class Suggestion {
    /** The bitrates of two files from one encoder setting differ by a few percent. */
    private static final double SAME_BITRATE = 1.04;

    private Suggestion() {}

    static Optional<SoundDifference> of(MeasuredPair pair, Function<Side, CodecFrames> frames) throws IOException {
        double bitsA = bitrate(pair, Side.A);
        double bitsB = bitrate(pair, Side.B);
        Side bigger = Side.ofLarger(bitsA, bitsB);
        Side smaller = bigger.other();
        boolean differ = Math.max(bitsA, bitsB) > SAME_BITRATE * Math.min(bitsA, bitsB);
        if (isRoundingOfTheOther(pair, bigger, frames.apply(bigger))) {
            return Optional.of(Aspect.SEEMS_CONVERTED.in(bigger));
        }
        Optional<Side> worse = Stream.of(Side.values())
                .filter(side -> pair.isNoisier(side) && !(side == bigger && isNearSibling(pair, bigger)))
                .findFirst()
                .or(() -> Stream.of(Side.values())
                        .filter(side -> isReEncoded(pair, side) && !isReEncoded(pair, side.other()))
                        .findFirst());
        if (!differ) {
            return worse.map(Aspect.SEEMS_CONVERTED::in);
        }
        if (worse.orElse(pair.leastShare(smaller) > MarkLimits.MOST_OWN_SHARE ? bigger : smaller) == bigger) {
            return Optional.of(Aspect.SEEMS_CONVERTED.in(bigger));
        }
        return Optional.of(
                Shortcomings.worded(pair.isLossy(bigger) ? Aspect.LOWER_BITRATE : Aspect.LOSSY, smaller, pair));
    }

    private static boolean isRoundingOfTheOther(MeasuredPair pair, Side side, CodecFrames frames) throws IOException {
        return pair.mostShare(side) > MarkLimits.LEAST_OWN_SHARE && frames.showRoundingOnUsualFrames();
    }

    /**
     * It shares too little to be the other's child, and too much to have had a rough life before. Which of two such is the
     * noisier in the lower bands is only the habit of an encoder: a variable bitrate spends less there.
     */
    private static boolean isNearSibling(MeasuredPair pair, Side bigger) {
        return pair.mostShare(bigger) > MarkLimits.LEAST_WASTEFUL_SHARE
                && pair.mostShare(bigger) < MarkLimits.LEAST_OWN_SHARE;
    }

    private static boolean isReEncoded(MeasuredPair pair, Side side) {
        return pair.inspection(side).suspicion() == Inspection.Suspicion.RE_ENCODED;
    }

    private static double bitrate(MeasuredPair pair, Side side) {
        return pair.isLossy(side) ? pair.audio(side).bitrate() : Integer.MAX_VALUE;
    }
}
