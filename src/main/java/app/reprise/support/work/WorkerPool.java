package app.reprise.support.work;

import app.reprise.support.Cancellation;
import app.reprise.support.ExecutionFailures;
import app.reprise.support.path.Located;
import app.reprise.support.system.ThreadPriority;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on threads of their own, so that the caller can always be cancelled: a read from a dead network share
 * ignores interrupts, and its thread can only be left behind.
 */
public final class WorkerPool implements ParallelRunner {
    /** Long enough for a sleeping disk or NAS to wake. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);
    private static final int CHECKS_IN_PATIENCE = 4;
    private static final long STOP_WAIT_MILLIS = 300;
    private static final AtomicInteger THREADS_STARTED = new AtomicInteger();

    private static final long WAKE_MILLIS = 40;

    /** A job with more parts is worth all cores. */
    public static final int MOST_PARTS_A_THREAD = 8;

    private final int threads;
    private final Duration patience;
    private final boolean background;
    private final Runnable whileWaiting;

    public WorkerPool(int threads, Duration patience) {
        this(threads, patience, false, () -> {});
    }

    private WorkerPool(int threads, Duration patience, boolean background, Runnable whileWaiting) {
        this.threads = threads;
        this.patience = patience;
        this.background = background;
        this.whileWaiting = whileWaiting;
    }

    /** The same with threads of low priority. */
    public WorkerPool inBackground() {
        return new WorkerPool(threads, patience, true, whileWaiting);
    }

    /** The same with a task that the calling thread runs many times a second while it waits. */
    public WorkerPool whileWaiting(Runnable task) {
        return new WorkerPool(threads, patience, background, task);
    }

    public int threads() {
        return threads;
    }

    public static WorkerPool onAllCores() {
        return new WorkerPool(Runtime.getRuntime().availableProcessors(), PATIENCE);
    }

    /** The same patience with one job at a time. */
    public WorkerPool single() {
        return new WorkerPool(1, patience, background, whileWaiting);
    }

    @Override
    public void forEach(int count, IntConsumer job) {
        each(IntStream.range(0, count).boxed().toList(), job::accept, number -> {
            throw databaseHung();
        });
    }

    /** Starts the jobs in order. One that does no work for the whole patience is given up and handed to {@code onHang},
     * as are all further files of its volume if that has stalled. */
    public <T> void each(List<T> items, Consumer<T> job, Consumer<T> onHang) {
        Cancellation.check();
        if (!items.isEmpty()) {
            new Batch(items, i -> job.accept(items.get(i)), i -> onHang.accept(items.get(i))).run();
        }
    }

    /** Like {@link #each}, and returns the results in order. That of a job which was given up and ends after all is dropped. */
    public <T, R> List<R> map(List<T> items, Function<T, R> job, Function<T, R> onHang) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        Cancellation.check();
        if (!items.isEmpty()) {
            new Batch(
                            items,
                            i -> results.compareAndSet(i, null, job.apply(items.get(i))),
                            i -> results.set(i, onHang.apply(items.get(i))))
                    .run();
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    /**
     * Runs jobs that touch files only through the pool that they are given, so that a part which hangs is given up alone. Small
     * jobs run side by side, with one thread each. The others run in turn, with all.
     */
    public <T, R> List<R> mapWithParts(List<T> items, Predicate<T> isSmall, BiFunction<T, WorkerPool, R> job) {
        Predicate<T> sideBySide = item -> items.size() >= threads && isSmall.test(item);
        WorkerPool one = new WorkerPool(1, patience, background, () -> {});
        // While it waits for a part that hangs, a job looks just as idle.
        WorkerPool unwatched = new WorkerPool(threads, FOREVER, background, whileWaiting);
        Iterator<R> small = unwatched
                .map(items.stream().filter(sideBySide).toList(), item -> job.apply(item, one), item -> {
                    throw databaseHung();
                })
                .iterator();
        return items.stream()
                .map(item -> sideBySide.test(item) ? small.next() : job.apply(item, this))
                .toList();
    }

    private static IllegalStateException databaseHung() {
        return new IllegalStateException("the database stopped answering");
    }

    /** Its jobs go by their place among the items. */
    private final class Batch {
        private final List<?> items;
        private final IntConsumer job;
        private final IntConsumer onHang;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger unfinished;
        private final CompletableFuture<Boolean> end = new CompletableFuture<>();
        private final List<Worker> workers = new ArrayList<>();

        Batch(List<?> items, IntConsumer job, IntConsumer onHang) {
            this.items = items;
            this.job = job;
            this.onHang = onHang;
            unfinished = new AtomicInteger(items.size());
        }

        void run() {
            try {
                for (int i = 0; i < Math.min(threads, items.size()); i++) {
                    workers.add(new Worker().start());
                }
                long lastCheck = System.nanoTime();
                while (!awaitEnd()) {
                    whileWaiting.run();
                    if (System.nanoTime() - lastCheck >= patience.toNanos() / CHECKS_IN_PATIENCE) {
                        workers.replaceAll(this::replaceIfHung);
                        lastCheck = System.nanoTime();
                    }
                }
            } catch (InterruptedException e) {
                stopAll();
                Thread.currentThread().interrupt();
                throw new CancellationException();
            } catch (RuntimeException | Error e) {
                stopAll();
                throw e;
            }
        }

        private boolean awaitEnd() throws InterruptedException {
            try {
                return end.get(WAKE_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                return false;
            } catch (ExecutionException e) {
                throw ExecutionFailures.causeOf(e);
            }
        }

        private Worker replaceIfHung(Worker worker) {
            Integer item = worker.hasStalled() ? worker.current.getAndSet(null) : null;
            if (item == null) {
                return worker;
            }
            worker.interrupt();
            giveUp(item);
            pathOf(item).ifPresent(StalledVolumes.SYSTEM::suspect);
            finishOne();
            return new Worker().start();
        }

        private synchronized void giveUp(int item) {
            onHang.accept(item);
        }

        private Optional<Path> pathOf(int place) {
            Object item = items.get(place);
            return item instanceof Located file
                    ? Optional.of(file.path())
                    : item instanceof Path path ? Optional.of(path) : Optional.empty();
        }

        private void finishOne() {
            if (unfinished.decrementAndGet() == 0) {
                end.complete(true);
            }
        }

        private void stopAll() {
            next.set(items.size());
            workers.forEach(Worker::interrupt);
            long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(STOP_WAIT_MILLIS);
            try {
                for (Worker worker : workers) {
                    TimeUnit.NANOSECONDS.timedJoin(worker.thread, deadline - System.nanoTime());
                }
            } catch (InterruptedException again) {
                Thread.currentThread().interrupt();
            }
        }

        private final class Worker {
            private final Thread thread = new Thread(this::work, "reprise-worker-" + THREADS_STARTED.incrementAndGet());
            private final AtomicReference<@Nullable Integer> current = new AtomicReference<>();
            private long lastCpuNanos;
            private int idleChecks;

            Worker start() {
                thread.setDaemon(true);
                thread.start();
                return this;
            }

            private void work() {
                try {
                    if (background) {
                        ThreadPriority.lower();
                    }
                    for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                        current.set(i);
                        if (pathOf(i).filter(StalledVolumes.SYSTEM::hold).isPresent()) {
                            giveUp(i);
                        } else {
                            job.accept(i);
                        }
                        if (current.getAndSet(null) == null) {
                            return;
                        }
                        finishOne();
                    }
                } catch (RuntimeException | Error e) {
                    if (current.getAndSet(null) != null) {
                        end.completeExceptionally(e);
                    }
                }
            }

            /** A slow read still uses some processor time; one that hangs uses none. */
            @SuppressWarnings("deprecation") // threadId() needs Java 19
            boolean hasStalled() {
                long cpuNanos = ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
                idleChecks = cpuNanos >= 0 && cpuNanos == lastCpuNanos ? idleChecks + 1 : 0;
                lastCpuNanos = cpuNanos;
                return idleChecks >= CHECKS_IN_PATIENCE;
            }

            /** Interrupting closes the thread's channel, which itself waits for a read that hangs. */
            void interrupt() {
                Thread interrupter = new Thread(thread::interrupt, "reprise-interrupter");
                interrupter.setDaemon(true);
                interrupter.start();
            }
        }
    }
}
