package app.reprise.cleanup.trash;

import app.reprise.support.system.Causes;
import java.io.IOException;

/** The file's volume has no trash that can be used. */
public final class NoTrashException extends IOException {
    private static final long serialVersionUID = 1L;

    public NoTrashException(IOException cause) {
        super("its volume has no usable trash (" + Causes.of(cause) + "); move it to a folder instead", cause);
    }
}
