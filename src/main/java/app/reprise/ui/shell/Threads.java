package app.reprise.ui.shell;

import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** The window's background threads. Each kind of work has its own, so that none waits for another. */
final class Threads {
    private static final long FINISH_SECONDS = 30;

    /** Writes to the database, and the loads that must see them. */
    final ExecutorService store = Executors.newSingleThreadExecutor(behindTheWindow("store"));

    final ExecutorService scan = Executors.newSingleThreadExecutor(behindTheWindow("scan"));

    /** Clean-ups and undos, for which the deep pass of a scan pauses. */
    final ExecutorService cleanup = Executors.newSingleThreadExecutor(behindTheWindow("cleanup"));

    final ExecutorService sound = Executors.newSingleThreadExecutor(named("sound", Thread.NORM_PRIORITY));
    final ExecutorService waveforms = Executors.newFixedThreadPool(2, behindTheWindow("waveforms"));
    final ExecutorService covers = Executors.newSingleThreadExecutor(behindTheWindow("covers"));
    final ExecutorService other = Executors.newCachedThreadPool(behindTheWindow("work"));

    /** Stops what runs at its next safe point, and lets the decisions that were made be stored. */
    void finish() {
        List.of(scan, cleanup, sound, waveforms, covers, other).forEach(ExecutorService::shutdownNow);
        store.shutdown();
        try {
            store.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
            cleanup.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
            scan.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static ThreadFactory behindTheWindow(String name) {
        return named(name, Thread.MIN_PRIORITY);
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only how smooth the window is depends on it.
    private static ThreadFactory named(String name, int priority) {
        return work -> {
            Thread thread = new Thread(work, "reprise-" + name);
            thread.setDaemon(true);
            thread.setPriority(priority);
            return thread;
        };
    }
}
