package app.reprise.support.work;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Runs numbered jobs, possibly at once, and returns when all are done. */
public interface ParallelRunner {
    void forEach(int count, IntConsumer job);

    /** One job for each batch of that many items, where a job for each item would cost more than its work. */
    default <T> void forEachBatch(List<T> items, int size, Consumer<List<T>> job) {
        forEach(
                (items.size() + size - 1) / size,
                batch -> job.accept(items.subList(batch * size, Math.min(items.size(), (batch + 1) * size))));
    }
}
