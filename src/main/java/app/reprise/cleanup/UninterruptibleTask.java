package app.reprise.cleanup;

import app.reprise.support.ExecutionFailures;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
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
        new Thread(task, "clean-up").start();
        while (true) {
            try {
                T result = task.get();
                if (interrupted.get()) {
                    caller.interrupt();
                }
                return result;
            } catch (InterruptedException e) {
                interrupted.set(true);
            } catch (ExecutionException e) {
                throw ExecutionFailures.causeOf(e);
            }
        }
    }
}
