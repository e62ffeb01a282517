package app.reprise.cleanup.action;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.MoveOperation;
import app.reprise.cleanup.operation.Operation;
import app.reprise.cleanup.operation.SystemTrashOperation;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.trash.NoTrashException;
import app.reprise.cleanup.trash.Trash;
import app.reprise.store.user.Change;
import java.io.IOException;
import java.nio.file.Path;

/** Moves files to the system's trash. */
record Trashing(Trash trash, Disk disk) implements ActionHandler {
    @Override
    public void requirePossible(Removal removal) throws NoTrashException {
        try {
            trash.folderFor(removal.copy().path());
        } catch (IOException e) {
            throw new NoTrashException(e);
        }
    }

    @Override
    public void take(Departure file, JournalingExecutor executor) throws IOException {
        Trash.Slot slot = slotFor(file.path());
        Change.Moved change = new Change.Moved(
                file.path(), file.was(), file.keep(), file.heir(), slot.file(), slot.receipt(), file.role());
        executor.perform(trash.mover()
                .<Operation>map(mover -> new SystemTrashOperation(change, mover, disk))
                .orElseGet(() -> new MoveOperation(change, disk)));
    }

    private Trash.Slot slotFor(Path file) throws NoTrashException {
        try {
            return trash.slotFor(file);
        } catch (IOException e) {
            throw new NoTrashException(e);
        }
    }
}
