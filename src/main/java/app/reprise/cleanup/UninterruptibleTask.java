package app.reprise.cleanup;

import app.reprise.support.ExecutionFailures;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** An interrupt closes any file that its thread is using. So work on files gets a thread that nobody interrupts. */
final class UninterruptibleTask {
    private UninterruptibleTask() {}

    /** Waits for the work, which can ask whether the waiting thread has been interrupted. */
    static <T> T call(Function<BooleanSupplier, T> work) {
        Thread caller = Thread.currentThread();
        AtomicBoolean interrupted = new AtomicBoolean();
        FutureTask<T> task = new FutureTask<>(() -> work.apply(() -> caller.isInterrupted() || interrupted.get()));
        new Thread(
                        () -> {
                            task.run();
                            LockSupport.unpark(caller);
                        },
                        "clean-up")
                .start();
        // Unlike the task's own wait, parking keeps the flag, so the work sees the interrupt at every moment.
        while (!task.isDone()) {
            LockSupport.park();
            if (caller.isInterrupted()) {
                interrupted.set(true);
                Thread.interrupted();
            }
        }
        if (interrupted.get()) {
            caller.interrupt();
        }
        try {
            return task.get();
        } catch (InterruptedException e) {
            throw new AssertionError("A finished task does not wait", e);
        } catch (ExecutionException e) {
            throw ExecutionFailures.causeOf(e);
        }
    }
}
