package app.reprise.scan.read;

import app.reprise.audio.ffmpeg.NativeFloats;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The memory for decoded sound, up to a limit. Buffers are handed on from one file to the next, as fresh memory costs
 * about as much as decoding into it.
 */
public final class BufferPool {

    static final int SAMPLES = 1 << 18;

    /** Two copies of eleven minutes. */
    private static final long BYTES_A_THREAD = 640L << 20;

    private final Queue<NativeFloats> spare = new ConcurrentLinkedQueue<>();
    private final AtomicLong unmade;
    private final long samples;

    BufferPool(long bytes) {
        samples = bytes / Float.BYTES;
        unmade = new AtomicLong(samples / SAMPLES);
    }

    /** Takes at most a third as much as the heap may, but outside it, where no collector copies it. */
    public static BufferPool forThreads(int threads) {
        return new BufferPool(
                Math.min(threads * BYTES_A_THREAD, Runtime.getRuntime().maxMemory() / 3));
    }

    /** Whether two sounds of that many samples would fit. */
    boolean suits(double wanted) {
        return 2 * wanted <= samples;
    }

    /** Null if all are in use. */
    @Nullable
    NativeFloats take() {
        NativeFloats buffer = spare.poll();
        return buffer != null || unmade.getAndUpdate(left -> Math.max(0, left - 1)) == 0
                ? buffer
                : new NativeFloats(SAMPLES);
    }

    void giveBack(List<NativeFloats> used) {
        spare.addAll(used);
    }

    /** Gives the buffers that are not in use back to the system. */
    public void trim() {
        for (NativeFloats buffer; (buffer = spare.poll()) != null; unmade.incrementAndGet()) {
            buffer.close();
        }
    }
}
