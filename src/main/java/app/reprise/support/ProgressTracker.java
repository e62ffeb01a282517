package app.reprise.support;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Counts the work of one phase, and reports it at its start, at its end and ten times a second between. */
public final class ProgressTracker {
    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Progress.Phase phase;
    private final Consumer<Progress> listener;
    private final long start = System.nanoTime();
    private long lastReport;
    private long done;
    private long total;

    public ProgressTracker(Progress.Phase phase, long total, Consumer<Progress> listener) {
        this.phase = phase;
        this.total = total;
        this.listener = listener;
        report(start);
    }

    public synchronized void advance(long steps) {
        set(done + steps, total);
    }

    public synchronized void addWork(long steps) {
        set(done, total + steps);
    }

    public synchronized void set(long newDone, long newTotal) {
        boolean endNowKnown = total == 0 && newTotal > 0;
        done = Math.max(done, newDone);
        total = newTotal;
        long now = System.nanoTime();
        if (now - lastReport >= INTERVAL_NANOS || done == total || endNowKnown) {
            report(now);
        }
    }

    private void report(long now) {
        lastReport = now;
        listener.accept(new Progress(phase, done, total, Duration.ofNanos(now - start)));
    }
}
