package app.reprise.scan;

import app.reprise.model.result.ScanResult;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** Tells a listener of the groups so far, as often as that stays cheap. */
final class InterimResults implements Runnable {

    private static final long SHORTEST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(700);
    private static final int PAUSE_TIMES_COST = 10;

    private final Supplier<ScanResult> build;
    private final ScanListener listener;
    private final AtomicBoolean changed = new AtomicBoolean();
    private long due = System.nanoTime();
    private boolean warm;

    InterimResults(Supplier<ScanResult> build, ScanListener listener) {
        this.build = build;
        this.listener = listener;
    }

    /** From any thread. */
    void noteChange() {
        changed.set(true);
    }

    /** From the scan's own thread. */
    @Override
    public void run() {
        long start = System.nanoTime();
        if (listener.wantsInterimResults() && start - due >= 0 && changed.getAndSet(false)) {
            ScanResult result = build.get();
            if (!result.groups().isEmpty()) {
                listener.found(result);
            }
            // Most of the first one's time goes to loading classes.
            long end = System.nanoTime();
            due = end + Math.max(SHORTEST_PAUSE_NANOS, warm ? PAUSE_TIMES_COST * (end - start) : 0);
            warm = true;
        }
    }
}
