package app.reprise.scan;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** The memory of tapes, handed from one to the next: fresh memory costs about as much as resampling into it. */
final class Reels {
    /** Small enough for a collector to treat as an ordinary object. */
    static final int SAMPLES = 1 << 16;

    private final Queue<float[]> spare = new ConcurrentLinkedQueue<>();

    float[] take() {
        float[] reel = spare.poll();
        return reel != null ? reel : new float[SAMPLES];
    }

    void giveBack(List<float[]> used) {
        spare.addAll(used);
    }
}
