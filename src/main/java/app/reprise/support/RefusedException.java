package app.reprise.support;

import java.io.IOException;

/** Going on would not be safe. The message is the cause in plain words. */
public final class RefusedException extends IOException {
    private static final long serialVersionUID = 1L;

    public RefusedException(String cause) {
        super(cause);
    }
}
