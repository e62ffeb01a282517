package app.reprise.scan.read;

import app.reprise.match.Recording;
import app.reprise.model.track.Dropout;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;

/** A whole recording in memory, in one format of floats. It gives up when its pool runs out. */
final class PcmCache {

    private final BufferPool pool;
    private final List<FloatBuffer> buffers = new ArrayList<>();
    private int length;
    private boolean released;

    PcmCache(BufferPool pool) {
        this.pool = pool;
    }

    boolean isWhole() {
        return !released;
    }

    Recording.Samples open() {
        return new Reader();
    }

    /** No reader may still be open. */
    void release() {
        pool.giveBack(buffers);
        buffers.clear();
        released = true;
    }

    void append(FloatBuffer samples) {
        while (!released && samples.hasRemaining()) {
            int at = length % BufferPool.SAMPLES;
            if (at == 0) {
                FloatBuffer buffer = pool.take();
                if (buffer == null) {
                    release();
                    return;
                }
                buffers.add(buffer);
            }
            int count = Math.min(samples.remaining(), BufferPool.SAMPLES - at);
            buffers.get(buffers.size() - 1).put(at, samples, samples.position(), count);
            samples.position(samples.position() + count);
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
                buffers.get(position / BufferPool.SAMPLES).get(at, interleaved, filled, count);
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
