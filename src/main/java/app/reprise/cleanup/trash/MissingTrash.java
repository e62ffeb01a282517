package app.reprise.cleanup.trash;

import app.reprise.support.Cause;
import app.reprise.support.RefusedException;
import java.nio.file.Path;

/** Stands in where the trash cannot be found at all, so that the other actions and undo still work. */
record MissingTrash(Cause cause) implements Trash {
    @Override
    public Path folderFor(Path file) throws RefusedException {
        throw new RefusedException(cause);
    }

    @Override
    public Slot slotFor(Path file) throws RefusedException {
        throw new RefusedException(cause);
    }
}
