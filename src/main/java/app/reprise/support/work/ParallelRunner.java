package app.reprise.support.work;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Runs numbered jobs, possibly at once, and returns when all are done. */
public interface ParallelRunner {
    void forEach(int count, IntConsumer job);

    /** One job for each batch of that many items, where a job for each item would cost more than its work. */
    default <T> void forEachBatch(List<T> items, int size, Consumer<List<T>> job) {
        forEach(
                (items.size() + size - 1) / size,
                batch -> job.accept(items.subList(batch * size, Math.min(items.size(), (batch + 1) * size))));
    }

    /** The same with a result for each item, in order. */
    default <T, R> List<R> mapInBatches(List<T> items, int size, Function<T, R> job) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        forEachBatch(
                IntStream.range(0, items.size()).boxed().toList(),
                size,
                batch -> batch.forEach(i -> results.set(i, job.apply(items.get(i)))));
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }
}
