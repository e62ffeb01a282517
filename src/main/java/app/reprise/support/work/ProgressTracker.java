package app.reprise.support.work;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Follows one scan through its phases, and reports at the start and the end of each and ten times a second between.
 * Work is counted in any one unit, which the time so far turns into a time left.
 */
public final class ProgressTracker {

    private static final long INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    /** The first seconds are slow, as the program warms up and the disk wakes. */
    private static final long SETTLING_NANOS = TimeUnit.SECONDS.toNanos(4);

    private final Consumer<Progress> listener;
    private final LongSupplier clock;
    private Progress.Phase phase = Progress.Phase.WALKING;
    private long done;
    private long total;
    private double workLeft;
    private double workDone;
    private double fraction;
    private long workStart;
    private long lastReport;

    public ProgressTracker(Consumer<Progress> listener) {
        this(listener, System::nanoTime);
    }

    ProgressTracker(Consumer<Progress> listener, LongSupplier clock) {
        this.listener = listener;
        this.clock = clock;
    }

    public synchronized void begin(Progress.Phase next, long steps) {
        phase = next;
        done = 0;
        total = steps;
        report();
    }

    /** Replaces the estimate of all the work that is still to do. */
    public synchronized void expect(double work) {
        workLeft = work;
    }

    public synchronized void addSteps(long steps) {
        total += steps;
    }

    public synchronized void advance(long steps, double work) {
        if (work > 0) {
            // The first piece only starts the clock, so that the wait for it does not count.
            workStart = workDone == 0 ? clock.getAsLong() : workStart;
            workDone += workDone == 0 ? Double.MIN_NORMAL : work;
            fraction += (1 - fraction) * work / Math.max(work, workLeft);
            workLeft = Math.max(0, workLeft - work);
        }
        set(done + steps, total);
    }

    public synchronized void set(long newDone, long newTotal) {
        boolean endNowKnown = total == 0 && newTotal > 0;
        done = Math.max(done, newDone);
        total = newTotal;
        if (clock.getAsLong() - lastReport >= INTERVAL_NANOS || done == total || endNowKnown) {
            report();
        }
    }

    private void report() {
        lastReport = clock.getAsLong();
        long elapsed = lastReport - workStart;
        Optional<Duration> remaining = workDone > Double.MIN_NORMAL && workLeft > 0 && elapsed >= SETTLING_NANOS
                ? Optional.of(Duration.ofNanos((long) (elapsed * workLeft / workDone)))
                : Optional.empty();
        listener.accept(new Progress(phase, done, total, fraction, remaining));
    }
}
