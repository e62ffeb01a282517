package app.reprise.cleanup;

import app.reprise.cleanup.disk.Disk;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.DatabaseException;
import app.reprise.support.RealPath;
import java.io.IOException;
import java.util.List;
import java.util.OptionalLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the changes of one clean-up, each only after the journal holds it. */
final class JournalingExecutor {
    private static final Logger LOG = LoggerFactory.getLogger(JournalingExecutor.class);

    private final Journal journal;
    private final LibraryAccess access;
    private final Action action;
    private OptionalLong cleanup = OptionalLong.empty();
    private boolean changed;

    JournalingExecutor(Journal journal, LibraryAccess access, Action action) {
        this.journal = journal;
        this.access = access;
        this.action = action;
    }

    /** Finds out what became of the changes that a crash cut short, and clears away their remains. */
    static void recover(Journal journal, LibraryAccess access, Disk disk) {
        for (long entry : journal.intended()) {
            Operation operation = Operation.of(journal.entry(entry).change(), disk);
            try {
                note(entry, operation, operation.settle(), journal, access);
            } catch (IOException e) {
                LOG.debug("Entry {} of the journal stays open", entry, e);
            }
        }
    }

    List<Change.Moved> interruptedMoves() {
        return journal.interruptedMoves();
    }

    /** Returns if the change was made, and throws if not. */
    void perform(Operation operation) throws IOException {
        if (cleanup.isEmpty()) {
            cleanup = OptionalLong.of(
                    journal.begin(action.label(), action instanceof Action.Move move ? RealPath.of(move.to()) : null));
        }
        long entry = journal.intend(cleanup.getAsLong(), operation.change());
        try {
            operation.apply();
        } catch (IOException failure) {
            if (!settle(operation, failure)) {
                note(entry, operation, false, journal, access);
                throw failure;
            }
        }
        changed = true;
        note(entry, operation, true, journal, access);
    }

    private boolean settle(Operation operation, IOException failure) throws IOException {
        try {
            return operation.settle();
        } catch (IOException again) {
            // The entry stays open, for an undo or the next clean-up to settle.
            changed = true;
            failure.addSuppressed(again);
            throw failure;
        }
    }

    /** Returns the clean-up's id if there is anything to undo. */
    OptionalLong end() {
        cleanup.ifPresent(id -> recordIfPossible(() -> journal.end(id)));
        return changed ? cleanup : OptionalLong.empty();
    }

    private static void note(long entry, Operation operation, boolean made, Journal journal, LibraryAccess access) {
        recordIfPossible(() -> {
            if (operation instanceof SystemTrashOperation && operation.change() instanceof Change.Moved moved) {
                journal.setTarget(entry, moved.target());
            }
            if (made && operation.takesCopy()) {
                access.setGone(operation.change().path(), true);
            }
            journal.mark(entry, made ? Journal.State.DONE : Journal.State.ABANDONED);
        });
    }

    /** What is not recorded now is found out from the files by the next recovery. */
    private static void recordIfPossible(Runnable recording) {
        try {
            recording.run();
        } catch (DatabaseException e) {
            LOG.debug("The journal could not be brought up to date", e);
        }
    }
}
