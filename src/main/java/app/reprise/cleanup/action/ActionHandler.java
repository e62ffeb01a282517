package app.reprise.cleanup.action;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.trash.Trash;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** All that differs between the actions, for one plan or one run of it. */
public sealed interface ActionHandler permits Trashing, Moving, HardLinking, Reflinking {
    static ActionHandler of(Action action, Scope scope, Disk disk, Trash trash) {
        return switch (action.kind()) {
            case TRASH -> new Trashing(trash, disk);
            case MOVE -> new Moving(action.destination().orElseThrow(), scope, disk);
            case HARDLINK -> new HardLinking(disk);
            case REFLINK -> new Reflinking(disk);
        };
    }

    /** Refuses by throwing, with the cause in words. */
    default void requirePossible(Removal removal) throws IOException {}

    /** Reserves the place that the file will go to, if the user chooses that. */
    default @Nullable Path targetFor(Path file) throws IOException {
        return null;
    }

    void take(Departure file, JournalingExecutor executor) throws IOException;
}
