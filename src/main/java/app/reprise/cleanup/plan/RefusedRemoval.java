package app.reprise.cleanup.plan;

import app.reprise.cleanup.trash.NoTrashException;
import app.reprise.support.Cause;
import java.nio.file.Path;

/**
 * A copy that stays, and why.
 *
 * @param lacksTrash whether its volume has no usable trash, so that a move to a folder would work
 */
public record RefusedRemoval(Removal removal, Cause why, boolean lacksTrash) {
    /** A lower-case phrase. */
    public String cause() {
        return why.words();
    }

    public Path path() {
        return removal.copy().path();
    }

    public static RefusedRemoval of(Removal removal, Exception failure) {
        return new RefusedRemoval(removal, Notice.causeOf(failure), failure instanceof NoTrashException);
    }
}
