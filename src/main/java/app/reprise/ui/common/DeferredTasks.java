package app.reprise.ui.common;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Holds tasks back, in order, until it is opened. */
public final class DeferredTasks {
    private final List<Runnable> waiting = new ArrayList<>();
    private boolean open;

    /** An executor that hands its tasks on to that one once the gate is open. */
    public Executor before(Executor next) {
        return task -> pass(() -> next.execute(task));
    }

    public synchronized void open() {
        open = true;
        waiting.forEach(Runnable::run);
        waiting.clear();
    }

    private synchronized void pass(Runnable handOver) {
        if (open) {
            handOver.run();
        } else {
            waiting.add(handOver);
        }
    }
}
