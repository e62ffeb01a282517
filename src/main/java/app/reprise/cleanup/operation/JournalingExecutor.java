package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.model.CleanupSummary;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.Cancellation;
import app.reprise.support.DatabaseException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Makes the changes of one clean-up, each only after the journal holds it. */
public final class JournalingExecutor {
    private static final Logger LOG = LoggerFactory.getLogger(JournalingExecutor.class);

    private final Journal journal;
    private final EngineAccess access;
    private final Disk disk;
    private final String name;
    private final @Nullable Path destination;
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();
    private final Set<Path> volumes = ConcurrentHashMap.newKeySet();

    /** The changes whose outcome is not known. */
    private final Set<Path> open = new ConcurrentSkipListSet<>();

    private volatile OptionalLong cleanup = OptionalLong.empty();
    private final Set<Long> standing = ConcurrentHashMap.newKeySet();

    /** The entries of the step in hand, if that has several changes. */
    private volatile @Nullable Deque<Long> step;

    public interface Work {
        void run() throws IOException;
    }

    public JournalingExecutor(
            Journal journal, EngineAccess access, Disk disk, String name, @Nullable Path destination) {
        this.disk = disk;
        this.journal = journal;
        this.access = access;
        this.name = name;
        this.destination = destination;
    }

    /** Finds out what became of the changes that a crash cut short, clears away their remains, and takes back half a step. */
    public static void recover(Journal journal, EngineAccess access, Disk disk) {
        for (long entry : journal.intended()) {
            Operation operation = Operation.of(journal.entry(entry).change(), disk);
            try {
                note(
                        entry,
                        operation,
                        StalledVolumes.SYSTEM.guard(operation.change().paths(), operation::settle),
                        journal,
                        access);
            } catch (IOException e) {
                LOG.debug("Entry {} of the journal stays open", entry, e);
            }
        }
        journal.pending().forEach((cleanup, entries) -> new Undo(journal, access, disk).rollBack(cleanup, entries));
    }

    /** Makes all the changes of the work, or takes back those that were made. What cannot be taken back now is at the next recovery. */
    public void asOneStep(Work work) throws IOException {
        Deque<Long> entries = new ConcurrentLinkedDeque<>();
        step = entries;
        try {
            work.run();
            journal.complete(List.copyOf(entries));
        } catch (IOException | DatabaseException failure) {
            cleanup.ifPresent(id -> recordIfPossible(() -> {
                List<Long> made = journal.pending().getOrDefault(id, List.of()).stream()
                        .filter(entries::contains)
                        .toList();
                if (new Undo(journal, access, disk).rollBack(id, made)) {
                    made.forEach(standing::remove);
                }
            }));
            throw failure;
        } finally {
            step = null;
        }
    }

    /** Returns if the change was made, and throws if not. */
    public void perform(Operation operation) throws IOException {
        // A step that was given up on a stalled share must not go on when that comes back.
        Cancellation.check();
        if (cleanup.isEmpty()) {
            cleanup = OptionalLong.of(journal.begin(name, destination));
        }
        noteVolumes(operation.change());
        Deque<Long> entries = step;
        long entry = journal.intend(cleanup.getAsLong(), operation.change(), entries != null);
        if (entries != null) {
            entries.add(entry);
        }
        open.add(operation.change().path());
        try {
            operation.apply();
        } catch (IOException failure) {
            if (!settle(operation, failure)) {
                open.remove(operation.change().path());
                note(entry, operation, false, journal, access);
                throw failure;
            }
        }
        standing.add(entry);
        open.remove(operation.change().path());
        note(entry, operation, true, journal, access);
    }

    private void noteVolumes(Change change) throws IOException {
        for (Path file : change.paths()) {
            Path folder = FileNames.folderOf(file);
            if (folders.add(folder)) {
                Path top = FileFacts.topOfVolume(RealPath.nearestExisting(folder));
                if (volumes.add(top)) {
                    journal.addVolume(cleanup.getAsLong(), top);
                }
            }
        }
    }

    private Stream<CleanupSummary> unfinishedCleanups() {
        return journal.history().stream()
                .filter(earlier -> earlier.undoable() && !earlier.unfinished().isEmpty());
    }

    /** Whether a change may or may not have been made. */
    public boolean isInDoubt() {
        return !open.isEmpty();
    }

    private boolean settle(Operation operation, IOException failure) throws IOException {
        try {
            return operation.settle();
        } catch (IOException again) {
            // The entry stays open, for an undo or the next clean-up to settle.
            failure.addSuppressed(again);
            throw failure;
        }
    }

    /**
     * Also ends the earlier clean-ups whose rest is now done. Returns this one's id if there is anything to undo.
     *
     * @param unrepaired the playlists that may still name a copy which has gone
     */
    public OptionalLong end(List<Path> unrepaired) {
        recordIfPossible(() -> {
            if (journal.intended().isEmpty()) {
                unfinishedCleanups()
                        .forEach(earlier -> journal.end(
                                earlier.id(),
                                earlier.unfinished().stream()
                                        .filter(unrepaired::contains)
                                        .toList()));
            }
        });
        boolean stands = !standing.isEmpty() || isInDoubt();
        cleanup.ifPresent(id -> recordIfPossible(() -> journal.end(
                id,
                stands
                        ? Stream.concat(open.stream(), unrepaired.stream())
                                .distinct()
                                .toList()
                        : List.of())));
        return stands ? cleanup : OptionalLong.empty();
    }

    private static void note(long entry, Operation operation, boolean made, Journal journal, EngineAccess access) {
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
