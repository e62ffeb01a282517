package app.reprise.audio.decode;

import java.util.Arrays;

/**
 * How far a stream's timestamps are ahead of its counted samples, judged from the last few frames. One frame will
 * not do: Matroska rounds to milliseconds, and FFmpeg stamps a Vorbis frame late where the block size changes.
 */
final class TimestampOffset {
    private static final int FRAMES = 9;

    private final double[] offsets = new double[FRAMES];
    private long count;

    void add(double seconds) {
        offsets[(int) (count++ % FRAMES)] = seconds;
    }

    boolean isSettled() {
        return count >= FRAMES;
    }

    /** The mean of the middle half. */
    double seconds() {
        int known = (int) Math.min(count, FRAMES);
        return Arrays.stream(offsets, 0, known)
                .sorted()
                .skip(known / 4)
                .limit(known - known / 4 * 2)
                .average()
                .orElse(0);
    }
}
