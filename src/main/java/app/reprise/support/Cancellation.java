package app.reprise.support;

import java.util.concurrent.CancellationException;

/** Work is cancelled by interrupting its thread; long loops call this. */
public final class Cancellation {
    private Cancellation() {}

    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
