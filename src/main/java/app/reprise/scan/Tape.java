package app.reprise.scan;

import app.reprise.audio.AudioReader;
import app.reprise.audio.Dropout;
import app.reprise.audio.PcmFormat;
import app.reprise.match.Recording;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** A whole recording in memory, as {@link Recording} hears it, so that comparing it needs no decoding. */
final class Tape {
    static final PcmFormat FORMAT = PcmFormat.floats(Recording.SAMPLE_RATE, Recording.CHANNELS);
    static final int BYTES_A_SECOND = Recording.SAMPLE_RATE * Recording.CHANNELS * Float.BYTES;

    private final Reels supply;
    private final List<float[]> reels = new ArrayList<>();
    private int length;
    private boolean whole;

    Tape(Reels supply) {
        this.supply = supply;
    }

    /** Takes down what the reader decodes from now on. */
    void attachTo(AudioReader reader) {
        reader.copyTo(FORMAT, this::append);
    }

    /** To be called once the reader has reached the end. The places of damage are known only to a reader. */
    void finish(AudioReader reader) {
        whole = !reader.properties().damaged();
    }

    boolean isPlayable() {
        return whole;
    }

    Recording.Samples play() {
        return new Playing();
    }

    /** Nothing may be playing it. */
    void erase() {
        supply.giveBack(reels);
        reels.clear();
        length = 0;
        whole = false;
    }

    private void append(FloatBuffer samples) {
        while (samples.hasRemaining()) {
            int at = length % Reels.SAMPLES;
            if (at == 0) {
                reels.add(supply.take());
            }
            int count = Math.min(samples.remaining(), Reels.SAMPLES - at);
            samples.get(reels.get(reels.size() - 1), at, count);
            length += count;
        }
    }

    private final class Playing implements Recording.Samples {
        private int position;

        @Override
        public int read(float[] interleaved) {
            int filled = 0;
            while (filled < interleaved.length && position < length) {
                int at = position % Reels.SAMPLES;
                int count = Math.min(Math.min(interleaved.length - filled, length - position), Reels.SAMPLES - at);
                System.arraycopy(reels.get(position / Reels.SAMPLES), at, interleaved, filled, count);
                filled += count;
                position += count;
            }
            return filled == 0 ? -1 : filled;
        }

        @Override
        public List<Dropout> dropouts() {
            return List.of();
        }

        @Override
        public void close() {}
    }
}
