package app.reprise.cleanup.plan;

import app.reprise.cleanup.trash.NoTrashException;
import java.nio.file.Path;

/**
 * A copy that stays, and why.
 *
 * @param lacksTrash whether its volume has no usable trash, so that a move to a folder would work
 */
public record RefusedRemoval(Removal removal, String cause, boolean lacksTrash) {
    public Path path() {
        return removal.copy().path();
    }

    public static RefusedRemoval of(Removal removal, Exception failure) {
        return new RefusedRemoval(removal, Notice.causeOf(failure), failure instanceof NoTrashException);
    }
}
