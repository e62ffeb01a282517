package app.reprise.cleanup.action;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.HardLinkOperation;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Removal;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.system.ExtendedAttributes;
import java.io.IOException;
import java.nio.file.Path;

/** Replaces identical copies with hard links. */
record HardLinking(Disk disk) implements ActionHandler {
    @Override
    public void requirePossible(Removal removal) throws IOException {
        Path copy = removal.copy().path();
        Path keep = removal.keep().path();
        if (!removal.isOfIdenticalFiles()) {
            throw new RefusedException(Failure.NO_HARD_LINK.with(PathText.of(keep)));
        }
        if (!FileFacts.volumeOf(copy).equals(FileFacts.volumeOf(keep))) {
            throw new RefusedException(Failure.OTHER_VOLUME.with(PathText.of(keep)));
        }
        if (!FileFacts.access(copy).equals(FileFacts.access(keep))
                || !ExtendedAttributes.of(copy).equals(ExtendedAttributes.of(keep))) {
            throw new RefusedException(Failure.OTHER_ACCESS.with(PathText.of(keep)));
        }
    }

    @Override
    public void take(Departure file, JournalingExecutor executor) throws IOException {
        executor.perform(new HardLinkOperation(new Change.Linked(file.path(), file.was(), file.keep()), disk));
    }
}
