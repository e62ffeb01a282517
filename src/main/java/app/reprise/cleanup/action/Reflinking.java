package app.reprise.cleanup.action;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.ReflinkOperation;
import app.reprise.cleanup.plan.Removal;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.system.SharedBlocks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Lets identical copies share their blocks. */
record Reflinking(Disk disk) implements ActionHandler {
    @Override
    public void requirePossible(Removal removal) throws IOException {
        Path copy = removal.copy().path();
        Path keep = removal.keep().path();
        if (!removal.isOfIdenticalFiles()) {
            throw new RefusedException(Failure.NO_REFLINK.with(PathText.of(keep)));
        }
        // Each subvolume of Btrfs has a device number of its own.
        if (!SharedBlocks.arePossibleFor(copy)
                || !Files.getFileStore(copy)
                        .name()
                        .equals(Files.getFileStore(keep).name())) {
            throw SharedBlocks.refusal();
        }
    }

    @Override
    public void take(Departure file, JournalingExecutor executor) throws IOException {
        executor.perform(new ReflinkOperation(new Change.Shared(file.path(), file.was(), file.keep()), disk));
    }
}
