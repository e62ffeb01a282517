package app.reprise.match.verify;

import app.reprise.model.Dropout;
import app.reprise.support.Cancellation;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Reads a recording as mid and side, from any sample on. Before its start and after its end it is silent. */
final class MidSideReader implements Closeable {
    /** Up to here it is read from the start, which is exact in every format; seeking is not. */
    private static final int FARTHEST_WITHOUT_SEEKING = 90;

    private static final int BUFFER_FRAMES = 8192;

    private final Recording.Samples samples;
    private final boolean channelsCancel;
    private final float[] buffer = new float[Recording.CHANNELS * BUFFER_FRAMES];
    private int buffered;
    private int used;
    private long silenceFirst;
    private long toSkip;

    MidSideReader(Recording recording, long startSample) throws IOException {
        int startSecond = (int) (startSample / Recording.SAMPLE_RATE);
        int openAt = startSecond > FARTHEST_WITHOUT_SEEKING ? startSecond : 0;
        samples = recording.open(openAt);
        channelsCancel = recording.print().firstChannel();
        silenceFirst = Math.max(0, -startSample);
        toSkip = Math.max(0, startSample - (long) openAt * Recording.SAMPLE_RATE);
    }

    /** Fills both arrays from that index to their end. */
    void read(float[] mid, float[] side, int from) throws IOException {
        int at = from + (int) Math.min(silenceFirst, mid.length - from);
        silenceFirst -= at - from;
        Arrays.fill(mid, from, at, 0);
        Arrays.fill(side, from, at, 0);
        float[] sums = channelsCancel ? side : mid;
        float[] differences = channelsCancel ? mid : side;
        while (at < mid.length && refill()) {
            int frames = Math.min(mid.length - at, buffered - used);
            for (int i = 0; i < frames; i++) {
                float left = buffer[2 * (used + i)];
                float right = buffer[2 * (used + i) + 1];
                sums[at + i] = 0.5f * (left + right);
                differences[at + i] = 0.5f * (left - right);
            }
            at += frames;
            used += frames;
        }
        Arrays.fill(mid, at, mid.length, 0);
        Arrays.fill(side, at, side.length, 0);
    }

    List<Dropout> dropouts() {
        return samples.dropouts();
    }

    boolean hasEnded() {
        return buffered < 0;
    }

    private boolean refill() throws IOException {
        while (used == buffered) {
            Cancellation.check();
            buffered = Math.floorDiv(samples.read(buffer), Recording.CHANNELS);
            used = (int) Math.min(toSkip, Math.max(0, buffered));
            toSkip -= used;
        }
        return !hasEnded();
    }

    @Override
    public void close() throws IOException {
        samples.close();
    }
}
