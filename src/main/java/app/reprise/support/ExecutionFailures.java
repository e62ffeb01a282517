package app.reprise.support;

import java.util.concurrent.ExecutionException;

/** Brings the failure of work on another thread to the thread that waited for it. */
public final class ExecutionFailures {
    private ExecutionFailures() {}

    /** Throws the cause if it is an error, and otherwise returns it to be thrown. */
    public static RuntimeException causeOf(ExecutionException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
