package app.reprise.scan.verify;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.match.Recording;
import app.reprise.model.Dropout;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** A whole recording in memory, in the format of {@link Recording}, so that comparing it needs no decoding. */
final class PcmCache {
    static final PcmFormat FORMAT = PcmFormat.floats(Recording.SAMPLE_RATE, Recording.CHANNELS);
    static final int BYTES_A_SECOND = Recording.SAMPLE_RATE * Recording.CHANNELS * Float.BYTES;

    private final BufferPool pool;
    private final List<float[]> buffers = new ArrayList<>();
    private int length;
    private boolean whole;

    PcmCache(BufferPool pool) {
        this.pool = pool;
    }

    /** Keeps what the reader decodes from now on. */
    void attachTo(AudioReader reader) {
        reader.copyTo(FORMAT, this::append);
    }

    /** To be called once the reader has reached the end. The places of damage are known only to a reader. */
    void finish(AudioReader reader) {
        whole = !reader.properties().damaged();
    }

    boolean isComplete() {
        return whole;
    }

    Recording.Samples open() {
        return new Reader();
    }

    /** No reader may still be open. */
    void release() {
        pool.giveBack(buffers);
        buffers.clear();
        length = 0;
        whole = false;
    }

    private void append(FloatBuffer samples) {
        while (samples.hasRemaining()) {
            int at = length % BufferPool.SAMPLES;
            if (at == 0) {
                buffers.add(pool.take());
            }
            int count = Math.min(samples.remaining(), BufferPool.SAMPLES - at);
            samples.get(buffers.get(buffers.size() - 1), at, count);
            length += count;
        }
    }

    private final class Reader implements Recording.Samples {
        private int position;

        @Override
        public int read(float[] interleaved) {
            int filled = 0;
            while (filled < interleaved.length && position < length) {
                int at = position % BufferPool.SAMPLES;
                int count = Math.min(Math.min(interleaved.length - filled, length - position), BufferPool.SAMPLES - at);
                System.arraycopy(buffers.get(position / BufferPool.SAMPLES), at, interleaved, filled, count);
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
