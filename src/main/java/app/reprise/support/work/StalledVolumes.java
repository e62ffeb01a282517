package app.reprise.support.work;

import app.reprise.support.ExecutionFailures;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The drives and shares that have stopped answering. Each is waited for once, and counts as stalled until it answers. */
public final class StalledVolumes {

    /** Asks for the free space, which no share's cache can answer. */
    public static final StalledVolumes SYSTEM = new StalledVolumes(
            WorkerPool.PATIENCE,
            folder -> folder.getFileSystem().equals(FileSystems.getDefault())
                    ? folder.toFile().getUsableSpace()
                    : 0);

    private static final int CHECKS_IN_PATIENCE = 10;

    /** Work on files. */
    public interface Work<T> {
        T run() throws IOException;
    }

    private final Duration patience;
    private final ToLongFunction<Path> question;
    private final Set<Probe> unanswered = ConcurrentHashMap.newKeySet();

    StalledVolumes(Duration patience, ToLongFunction<Path> question) {
        this.patience = patience;
        this.question = question;
    }

    public boolean hold(Path file) {
        return !unanswered.isEmpty() && unanswered.stream().anyMatch(probe -> file.startsWith(probe.folder));
    }

    /** For a file whose reading has been given up: finds out whether its volume is to blame. */
    void suspect(Path file) {
        if (!hold(file)) {
            new Probe(file).isStalledAfter(patience.dividedBy(CHECKS_IN_PATIENCE));
        }
    }

    /**
     * Does the work on a thread that can be left behind. Slow work is waited for as long as the files' volumes answer.
     * Work that has been given up finds its thread interrupted if it ever goes on.
     */
    public <T> T guard(Collection<Path> files, Work<T> work) throws IOException {
        if (files.stream().anyMatch(this::hold)) {
            throw new RefusedException(Failure.HUNG.with());
        }
        FutureTask<T> task = new FutureTask<>(work::run);
        start(task);
        try {
            while (true) {
                try {
                    return task.get(patience.toNanos() / CHECKS_IN_PATIENCE, TimeUnit.NANOSECONDS);
                } catch (TimeoutException slow) {
                    if (files.stream().anyMatch(file -> new Probe(file).isStalledAfter(patience)) && !task.isDone()) {
                        throw new RefusedException(Failure.HUNG.with());
                    }
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            throw ExecutionFailures.causeOf(e);
        } finally {
            if (!task.isDone()) {
                // Interrupting closes the thread's channel, which itself waits for a read that hangs.
                start(() -> task.cancel(true));
            }
        }
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "reprise-volume");
        thread.setDaemon(true);
        thread.start();
    }

    /** Asks each folder above a file from the top down, so the one that it waits for is the top of the stalled volume. */
    private final class Probe {
        private final CountDownLatch answered = new CountDownLatch(1);
        private volatile Path folder;

        Probe(Path file) {
            Deque<Path> topDown = new ArrayDeque<>();
            Stream.iterate(file.toAbsolutePath(), Objects::nonNull, Path::getParent)
                    .forEach(topDown::push);
            folder = topDown.element();
            start(() -> {
                for (Path next : topDown) {
                    folder = next;
                    long unused = question.applyAsLong(next);
                }
                answered.countDown();
                unanswered.remove(this);
            });
        }

        boolean isStalledAfter(Duration wait) {
            try {
                if (!answered.await(wait.toNanos(), TimeUnit.NANOSECONDS)) {
                    unanswered.add(this);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
            if (answered.getCount() == 0) {
                unanswered.remove(this);
            }
            return unanswered.contains(this);
        }
    }
}
