package app.reprise.support.work;

import app.reprise.support.Cancellation;
import app.reprise.support.ExecutionFailures;
import app.reprise.support.path.Located;
import app.reprise.support.system.ThreadPriority;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on threads of their own, so that the caller can always be cancelled: a read from a dead network share
 * ignores interrupts, and its thread can only be left behind.
 */
public final class WorkerPool implements ParallelRunner {
    /** Long enough for a sleeping disk or NAS to wake. */
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private static final int CHECKS_IN_PATIENCE = 4;
    private static final long STOP_WAIT_MILLIS = 300;
    private static final AtomicInteger THREADS_STARTED = new AtomicInteger();

    private static final long WAKE_MILLIS = 40;

    /** Runs jobs on the calling thread: for work within a job, which is guarded already. */
    public static final WorkerPool INLINE = new WorkerPool(0, PATIENCE);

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
        return new WorkerPool(Math.min(1, threads), patience, background, whileWaiting);
    }

    @Override
    public void forEach(int count, IntConsumer job) {
        each(IntStream.range(0, count).boxed().toList(), job::accept, number -> {
            throw new IllegalStateException("the database stopped answering");
        });
    }

    /** Starts the jobs in order. One that does no work for the whole patience is given up and handed to {@code onHang},
     * as are all further files of its volume if that has stalled. */
    public <T> void each(List<T> items, Consumer<T> job, Consumer<T> onHang) {
        Cancellation.check();
        if (threads == 0) {
            items.forEach(job);
        } else if (!items.isEmpty()) {
            new Batch<>(items, job, onHang).run();
        }
    }

    /**
     * Runs jobs that have parts. Small ones run side by side, each with its parts {@link #INLINE}. The others run in
     * turn with their parts on this pool, and so does one that hung, which then shows the part that is to blame.
     */
    public <T> void eachWithParts(List<T> items, Predicate<T> isSmall, BiConsumer<T, WorkerPool> job) {
        Map<Boolean, List<T>> bySize = items.stream()
                .collect(Collectors.partitioningBy(item -> items.size() >= threads && isSmall.test(item)));
        List<T> inTurn = new ArrayList<>(Objects.requireNonNull(bySize.get(false)));
        each(Objects.requireNonNull(bySize.get(true)), item -> job.accept(item, INLINE), inTurn::add);
        inTurn.forEach(item -> job.accept(item, this));
    }

    private final class Batch<T> {
        private final List<T> items;
        private final Consumer<T> job;
        private final Consumer<T> onHang;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger unfinished;
        private final CompletableFuture<Boolean> end = new CompletableFuture<>();
        private final List<Worker> workers = new ArrayList<>();

        Batch(List<T> items, Consumer<T> job, Consumer<T> onHang) {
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
            T item = worker.hasStalled() ? worker.current.getAndSet(null) : null;
            if (item == null) {
                return worker;
            }
            worker.interrupt();
            giveUp(item);
            pathOf(item).ifPresent(StalledVolumes.SYSTEM::suspect);
            finishOne();
            return new Worker().start();
        }

        private synchronized void giveUp(T item) {
            onHang.accept(item);
        }

        private Optional<Path> pathOf(T item) {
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
            private final AtomicReference<@Nullable T> current = new AtomicReference<>();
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
                        T item = items.get(i);
                        current.set(item);
                        if (pathOf(item).filter(StalledVolumes.SYSTEM::hold).isPresent()) {
                            giveUp(item);
                        } else {
                            job.accept(item);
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
