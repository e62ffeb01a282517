package app.reprise.cleanup;

import app.reprise.support.Causes;
import java.io.IOException;

/** The file's volume has no trash that can be used. */
final class NoTrashException extends IOException {
    private static final long serialVersionUID = 1L;

    NoTrashException(IOException cause) {
        super("its volume has no usable trash (" + Causes.of(cause) + "); move it to a folder instead", cause);
    }
}
