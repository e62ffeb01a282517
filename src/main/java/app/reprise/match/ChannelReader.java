package app.reprise.match;

import app.reprise.model.track.Dropout;
import app.reprise.support.Cancellation;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/**
 * Reads a recording from any sample on: stereo as mid and side, and more channels as they are. Before its start and
 * after its end it is silent.
 */
public final class ChannelReader implements Closeable {
    /** Up to here it is read from the start, which is exact in every format; seeking is not. */
    private static final int FARTHEST_WITHOUT_SEEKING = 90;

    private static final int BUFFER_FRAMES = 8192;

    private final Recording.Samples samples;
    private final int channels;
    private final boolean channelsCancel;
    private final float[] buffer;
    private int buffered;
    private int used;
    private long silenceFirst;
    private long toSkip;

    /** In stereo at {@link Recording#SAMPLE_RATE}. */
    public ChannelReader(Recording recording, long startSample) throws IOException {
        this(recording, Recording.SAMPLE_RATE, Recording.CHANNELS, startSample);
    }

    /** @param channels two or more */
    public ChannelReader(Recording recording, int sampleRate, int channels, long startSample) throws IOException {
        this.channels = channels;
        int startSecond = (int) (startSample / sampleRate);
        int openAt = startSecond > FARTHEST_WITHOUT_SEEKING ? startSecond : 0;
        buffer = new float[channels * BUFFER_FRAMES];
        samples = recording.open(sampleRate, channels, openAt);
        channelsCancel = recording.print().firstChannel();
        silenceFirst = Math.max(0, -startSample);
        toSkip = Math.max(0, startSample - (long) openAt * sampleRate);
    }

    /** Fills each channel's array from that index to its end. */
    public void read(float[][] into, int from) throws IOException {
        int length = into[0].length;
        int start = from + (int) Math.min(silenceFirst, length - from);
        silenceFirst -= start - from;
        int at = start;
        while (at < length && refill()) {
            int frames = Math.min(length - at, buffered - used);
            if (channels == 2) {
                copyMidAndSide(into[channelsCancel ? 1 : 0], into[channelsCancel ? 0 : 1], at, frames);
            } else {
                copyEach(into, at, frames);
            }
            at += frames;
            used += frames;
        }
        for (float[] channel : into) {
            Arrays.fill(channel, from, start, 0);
            Arrays.fill(channel, at, length, 0);
        }
    }

    private void copyMidAndSide(float[] sums, float[] differences, int at, int frames) {
        for (int i = 0; i < frames; i++) {
            float left = buffer[2 * (used + i)];
            float right = buffer[2 * (used + i) + 1];
            sums[at + i] = 0.5f * (left + right);
            differences[at + i] = 0.5f * (left - right);
        }
    }

    private void copyEach(float[][] into, int at, int frames) {
        for (int channel = 0; channel < channels; channel++) {
            for (int i = 0; i < frames; i++) {
                into[channel][at + i] = buffer[channels * (used + i) + channel];
            }
        }
    }

    public List<Dropout> dropouts() {
        return samples.dropouts();
    }

    public boolean hasEnded() {
        return buffered < 0;
    }

    private boolean refill() throws IOException {
        while (used == buffered) {
            Cancellation.check();
            buffered = Math.floorDiv(samples.read(buffer), channels);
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
