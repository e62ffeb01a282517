package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avutil.AV_NOPTS_VALUE;

import app.reprise.audio.demux.StreamTiming;
import app.reprise.audio.ffmpeg.DecodedFrame;
import app.reprise.model.track.Dropout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives each frame its place in seconds from the first sample, and notices where sound is missing. */
final class FramePositions {
    /** Lost sound becomes silence, so that the rest stays in time; but a corrupt timestamp must not make hours of it. */
    private static final double MOST_SILENCE_SECONDS = 600;
    /** The most that rounding timestamps to milliseconds can shift a frame. */
    private static final double ROUNDING_SECONDS = 0.001;

    /** More than an MP4's coarse clock can add to a length, and less than a lossless frame. */
    private static final double SHORTFALL_SECONDS = 0.01;

    /** A clock may stamp the first packets by when an encoder gave them, which is not when they play. */
    private static final double START_UP_SECONDS = 1;

    private final StreamTiming timing;
    private final double firstEnd;
    private final TimestampOffset origin = new TimestampOffset();
    private @Nullable TimestampOffset sinceJump;
    private double start;
    private double end;
    private double expectedStamp;
    private double silenceMade;

    /** Begins with that frame, at that time. */
    FramePositions(StreamTiming timing, DecodedFrame first, double at) {
        this.timing = timing;
        place(first, at, stampOf(first));
        firstEnd = end;
    }

    /**
     * Places the frame that follows, and returns what was lost before it, if anything.
     *
     * @param afterFault whether a packet before it could not be decoded
     */
    @Nullable
    Dropout append(DecodedFrame frame, boolean afterFault) {
        double stamp = stampOf(frame);
        double gap = stamp - expectedStamp;
        boolean startingUp = end < START_UP_SECONDS && timing.tolerance() >= StreamTiming.LOOSE;
        boolean lost = afterFault ? gap > StreamTiming.EXACT : gap > timing.tolerance() && !startingUp;
        double silence = lost && silenceMade + gap <= MOST_SILENCE_SECONDS ? gap : 0;
        Dropout dropout = afterFault || lost ? new Dropout(end, silence) : null;
        silenceMade += silence;
        place(frame, end + silence, stamp);
        return dropout;
    }

    private void place(DecodedFrame frame, double at, double stamp) {
        start = at;
        end = at + frame.seconds();
        expectedStamp = (Double.isNaN(stamp) ? expectedStamp : stamp)
                + (timing.countsSamples() ? frame.samples() * timing.tick() : frame.seconds());
        if (!Double.isNaN(stamp) && (sinceJump != null || !origin.isSettled())) {
            (sinceJump != null ? sinceJump : origin).add(stamp - at);
        }
    }

    /** Not a number if the frame has none. */
    private double stampOf(DecodedFrame frame) {
        return frame.timestamp() == AV_NOPTS_VALUE ? Double.NaN : frame.timestamp() * timing.tick();
    }

    /** Whether enough frames have been seen to turn times into timestamps precisely. */
    boolean knowsOrigin() {
        return origin.isSettled() || sinceJump != null;
    }

    long timestampAt(double seconds) {
        return (long) ((origin.seconds() + seconds) / timing.tick());
    }

    /** Places a frame after a seek, roughly, or returns false if it has no timestamp. */
    boolean jumpTo(DecodedFrame frame) {
        double stamp = stampOf(frame);
        sinceJump = new TimestampOffset();
        silenceMade = 0;
        place(frame, stamp - origin.seconds(), stamp);
        return !Double.isNaN(stamp);
    }

    /**
     * Corrects the place by the frames since the jump.
     *
     * @param grid seconds that divide the length of every frame, which gives back what rounding took
     */
    void settle(double grid, int sampleRate) {
        double corrected = start + Objects.requireNonNull(sinceJump).seconds() - origin.seconds();
        double onGrid = firstEnd + Math.rint((corrected - firstEnd) / grid) * grid;
        if (timing.tick() * sampleRate > 2 && Math.abs(onGrid - corrected) < ROUNDING_SECONDS) {
            corrected = onGrid;
        }
        end += corrected - start;
        start = corrected;
    }

    double start() {
        return start;
    }

    double end() {
        return end;
    }

    /**
     * At the end: whether sound that the header promised is missing.
     *
     * @param ragged whether the stream began or ended with a fault; a cut does that, but so does junk
     */
    boolean fallsShort(boolean ragged) {
        boolean believed = timing.trust() == StreamTiming.Trust.COUNTED
                || (ragged && timing.trust() == StreamTiming.Trust.MAYBE_STALE);
        return believed && end < timing.statedSeconds() - SHORTFALL_SECONDS;
    }
}
