package app.reprise.cleanup.trash;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.system.Causes;
import java.io.IOException;

/** The file's volume has no trash that can be used. */
public final class NoTrashException extends RefusedException {
    private static final long serialVersionUID = 1L;

    public NoTrashException(IOException cause) {
        super(Failure.NO_TRASH.with(Causes.of(cause)), cause);
    }
}
