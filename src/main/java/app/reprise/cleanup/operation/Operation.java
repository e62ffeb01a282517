package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.store.user.Change;
import java.io.IOException;

/** How one kind of change is made and reversed. Cut short at any point, it has lost nothing and can be settled. */
public sealed interface Operation
        permits MoveOperation,
                AddOperation,
                SystemTrashOperation,
                HardLinkOperation,
                ReflinkOperation,
                RewriteOperation,
                RelinkOperation,
                CreateFolderOperation,
                RemoveFolderOperation {
    /** For a change from the journal, to settle or revert it. */
    static Operation of(Change change, Disk disk) {
        if (change instanceof Change.Moved moved) {
            return SystemTrashOperation.lacksItsPlace(moved)
                    ? new SystemTrashOperation(moved, null, disk)
                    : new MoveOperation(moved, disk);
        } else if (change instanceof Change.Added added) {
            return new AddOperation(added, null, false, disk);
        } else if (change instanceof Change.FolderRemoved removed) {
            return new RemoveFolderOperation(removed, disk);
        } else if (change instanceof Change.Linked linked) {
            return new HardLinkOperation(linked, disk);
        } else if (change instanceof Change.Shared shared) {
            return new ReflinkOperation(shared, disk);
        } else if (change instanceof Change.Relinked relinked) {
            return new RelinkOperation(relinked, null, disk);
        } else if (change instanceof Change.Rewritten rewritten) {
            return new RewriteOperation(rewritten, null, () -> {}, disk);
        }
        return new CreateFolderOperation((Change.FolderMade) change, disk);
    }

    Change change();

    void apply() throws IOException;

    /** After a failure or a crash: clears away what is half done, and tells whether the change was made. */
    boolean settle() throws IOException;

    /** Does nothing if the change has been reversed already. */
    void revert() throws IOException;

    default boolean takesCopy() {
        return (change() instanceof Change.Moved moved
                        && (moved.role() == Change.Moved.Role.COPY || moved.role() == Change.Moved.Role.IMPORTED))
                || change() instanceof Change.Linked
                || change() instanceof Change.Shared;
    }
}
