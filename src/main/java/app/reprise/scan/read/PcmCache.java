package app.reprise.scan.read;

import app.reprise.audio.ffmpeg.NativeFloats;
import app.reprise.match.Recording;
import app.reprise.model.track.Dropout;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;

/** A whole recording in memory, in one format of floats. It gives up when its pool runs out. */
final class PcmCache {

    private final BufferPool pool;
    private final List<NativeFloats> buffers = new ArrayList<>();
    private int length;
    private boolean released;

    PcmCache(BufferPool pool) {
        this.pool = pool;
    }

    synchronized boolean isWhole() {
        return !released;
    }

    Recording.Samples open() {
        return new Reader();
    }

    synchronized void release() {
        pool.giveBack(buffers);
        buffers.clear();
        released = true;
    }

    synchronized void append(FloatBuffer samples) {
        while (!released && samples.hasRemaining()) {
            int at = length % BufferPool.SAMPLES;
            if (at == 0) {
                NativeFloats buffer = pool.take();
                if (buffer == null) {
                    release();
                    return;
                }
                buffers.add(buffer);
            }
            int count = Math.min(samples.remaining(), BufferPool.SAMPLES - at);
            buffers.get(buffers.size() - 1).floats().put(at, samples, samples.position(), count);
            samples.position(samples.position() + count);
            length += count;
        }
    }

    /** A job that was given up may wake after its buffers have gone to another file. */
    private synchronized int copy(int position, float[] into) {
        if (released) {
            throw new CancellationException();
        }
        int filled = 0;
        while (filled < into.length && position + filled < length) {
            int at = (position + filled) % BufferPool.SAMPLES;
            int count = Math.min(Math.min(into.length - filled, length - position - filled), BufferPool.SAMPLES - at);
            buffers.get((position + filled) / BufferPool.SAMPLES).floats().get(at, into, filled, count);
            filled += count;
        }
        return filled;
    }

    private final class Reader implements Recording.Samples {
        private int position;

        @Override
        public int read(float[] interleaved) {
            int filled = copy(position, interleaved);
            position += filled;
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
