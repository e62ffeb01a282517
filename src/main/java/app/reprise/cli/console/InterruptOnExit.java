package app.reprise.cli.console;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** While it is open, Ctrl-C interrupts a thread and waits for it, instead of ending the process in mid-step. */
public final class InterruptOnExit implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(InterruptOnExit.class);
    /** A drive that hangs must not make the process unstoppable; the journal covers what is then cut short. */
    private static final int PATIENCE_SECONDS = 30;

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread hook;

    private InterruptOnExit(Thread worker) {
        hook = new Thread(() -> {
            worker.interrupt();
            try {
                if (!closed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    LOG.debug("Ending with a step unfinished");
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    public static InterruptOnExit ofThisThread() {
        InterruptOnExit exit = new InterruptOnExit(Thread.currentThread());
        Runtime.getRuntime().addShutdownHook(exit.hook);
        return exit;
    }

    @Override
    public void close() {
        closed.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            LOG.debug("The process is ending already", e);
        }
    }
}
