package app.reprise.scan.verify;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Hands the buffers of one {@link PcmCache} on to the next, as fresh memory costs about as much as resampling into it. */
final class BufferPool {
    /** Small enough for a collector to treat as an ordinary object. */
    static final int SAMPLES = 1 << 16;

    private final Queue<float[]> spare = new ConcurrentLinkedQueue<>();

    float[] take() {
        float[] buffer = spare.poll();
        return buffer != null ? buffer : new float[SAMPLES];
    }

    void giveBack(List<float[]> used) {
        spare.addAll(used);
    }
}
