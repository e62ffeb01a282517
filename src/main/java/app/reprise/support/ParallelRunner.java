package app.reprise.support;

import java.util.function.IntConsumer;

/** Runs numbered jobs, possibly at once, and returns when all are done. */
public interface ParallelRunner {
    void forEach(int count, IntConsumer job);
}
