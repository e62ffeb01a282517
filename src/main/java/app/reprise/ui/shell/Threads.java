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
    /** Scans, clean-ups and undos. */
    final ExecutorService library = Executors.newSingleThreadExecutor(behindTheWindow("library"));

    final ExecutorService sound = Executors.newSingleThreadExecutor(named("sound", Thread.NORM_PRIORITY));
    final ExecutorService waveforms = Executors.newFixedThreadPool(2, behindTheWindow("waveforms"));
    final ExecutorService covers = Executors.newSingleThreadExecutor(behindTheWindow("covers"));
    final ExecutorService other = Executors.newCachedThreadPool(behindTheWindow("work"));

    /** Stops what runs at its next safe point, and lets the decisions that were made be stored. */
    void finish() {
        List.of(library, sound, waveforms, covers, other).forEach(ExecutorService::shutdownNow);
        store.shutdown();
        try {
            store.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
            library.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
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
