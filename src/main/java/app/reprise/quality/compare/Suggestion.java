package app.reprise.quality.compare;

import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the copy that is probably the lesser one, where there is no evidence. It marks nothing. */
final class Suggestion {
    /** The bitrates of two files from one encoder setting differ by a few percent. */
    private static final double SAME_BITRATE = 1.04;

    private Suggestion() {}

    static Optional<SoundDifference> of(MeasuredPair pair) {
        double bitsA = bitrate(pair, Side.A);
        double bitsB = bitrate(pair, Side.B);
        Side bigger = Side.ofLarger(bitsA, bitsB);
        Side smaller = bigger.other();
        boolean differ = Math.max(bitsA, bitsB) > SAME_BITRATE * Math.min(bitsA, bitsB);
        Optional<Side> worse = Stream.of(Side.values())
                .filter(pair::isNoisier)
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

    private static boolean isReEncoded(MeasuredPair pair, Side side) {
        return pair.inspection(side).suspicion() == Inspection.Suspicion.RE_ENCODED;
    }

    private static double bitrate(MeasuredPair pair, Side side) {
        return pair.isLossy(side) ? pair.audio(side).bitrate() : Integer.MAX_VALUE;
    }
}
