package app.reprise.support.system;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lets other programs, and the window, go before a thread. */
public final class ThreadPriority {

    private static final Logger LOG = LoggerFactory.getLogger(ThreadPriority.class);
    private static final int NICE = 10;

    /** What is needed of the C library. */
    public interface Libc extends Library {
        int setpriority(int which, int who, int priority);
    }

    private ThreadPriority() {}

    /** Lowers the calling thread for good. */
    @SuppressWarnings("ThreadPriorityCheck") // No result depends on it.
    public static void lower() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        // Java's priorities do nothing on Linux, where each thread has a nice value of its own.
        if (Platform.isLinux()) {
            try {
                Native.load("c", Libc.class).setpriority(0, 0, NICE);
            } catch (LinkageError e) {
                LOG.debug("cannot lower the priority", e);
            }
        }
    }
}
