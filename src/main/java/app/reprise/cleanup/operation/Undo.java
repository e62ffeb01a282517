package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reverses one clean-up. It goes by what the files hold, so it can be cut short and run again. */
public final class Undo {
    private final Journal journal;
    private final EngineAccess access;
    private final Disk disk;
    private final List<Path> restored = new ArrayList<>();
    private final List<Path> reverted = new ArrayList<>();
    private final List<Path> removed = new ArrayList<>();
    /** Those that an upgrade may still have. */
    private final Set<Path> namesInUse = new HashSet<>();

    private final List<Notice> failures = new ArrayList<>();

    public Undo(Journal journal, EngineAccess access, Disk disk) {
        this.journal = journal;
        this.access = access;
        this.disk = disk;
    }

    public UndoOutcome run(long cleanup) {
        Set<Path> unrestored = new HashSet<>();
        // The folders that hold these wait for the next try.
        List<Path> leftBehind = new ArrayList<>();
        AbsentVolumes absent = new AbsentVolumes(journal.volumes(cleanup));
        for (long id : journal.standing(cleanup)) {
            Journal.Entry entry = journal.entry(id);
            Path path = entry.change().path();
            try {
                absent.requireNoneOf(entry.change());
                requireCopiesBack(entry.change(), unrestored);
                requireReplacedInReach(entry.change(), cleanup, unrestored);
                if (!(entry.change() instanceof Change.FolderMade
                        && leftBehind.stream().anyMatch(left -> left.startsWith(path)))) {
                    revert(entry);
                }
            } catch (IOException | DatabaseException e) {
                unrestored.add(path);
                if (entry.change() instanceof Change.Moved renamed && renamed.role() == Change.Moved.Role.RENAMED) {
                    namesInUse.add(renamed.target());
                }
                leftBehind.add(entry.change() instanceof Change.Moved moved ? moved.target() : path);
                failures.add(new Notice(path, Notice.causeOf(e)));
            }
        }
        return new UndoOutcome(
                List.copyOf(restored), List.copyOf(reverted), List.copyOf(removed), List.copyOf(failures));
    }

    /** An upgrade stays in its place unless the file that it replaced can come back. */
    private void requireReplacedInReach(Change change, long cleanup, Set<Path> unrestored) throws RefusedException {
        if (change instanceof Change.Moved old && namesInUse.contains(old.path())) {
            throw new RefusedException(
                    Files.exists(old.target())
                            ? Failure.NEWER_FILE.with(PathText.of(old.target()))
                            : Failure.NOT_AT.with(PathText.of(old.target())));
        }
        Path replaced = change instanceof Change.Added added ? added.replaces() : null;
        if (replaced != null && unrestored.contains(replaced)) {
            throw notBack(replaced);
        }
        if (change instanceof Change.Moved renamed && renamed.role() == Change.Moved.Role.RENAMED) {
            for (Change.Moved old : journal.movesFrom(cleanup, renamed.target())) {
                if (!SystemTrashOperation.lacksItsPlace(old) && Files.notExists(old.target())) {
                    throw notBack(old.path());
                }
            }
        }
    }

    private static RefusedException notBack(Path file) {
        return new RefusedException(Failure.NOT_BACK.with(PathText.of(file)));
    }

    /** Without its copy, a playlist entry would lead nowhere and a rescued tag would be lost for good. */
    private static void requireCopiesBack(Change change, Set<Path> unrestored) throws RefusedException {
        if (change instanceof Change.Rewritten rewritten) {
            for (Path copy : rewritten.copies()) {
                if (unrestored.contains(copy) && !Files.exists(copy)) {
                    throw notBack(copy);
                }
            }
        }
    }

    private boolean reverse(Journal.Entry entry, Operation operation) throws IOException {
        if (entry.state() != Journal.State.DONE) {
            operation.settle();
        }
        journal.mark(entry.id(), Journal.State.UNDOING);
        try {
            operation.revert();
            return true;
        } catch (RefusedException nothingChanged) {
            journal.mark(entry.id(), Journal.State.DONE);
            throw nothingChanged;
        }
    }

    private void revert(Journal.Entry entry) throws IOException {
        Operation operation = Operation.of(entry.change(), disk);
        Path path = entry.change().path();
        StalledVolumes.SYSTEM.guard(entry.change().paths(), () -> reverse(entry, operation));
        if (operation.takesCopy()) {
            access.setGone(path, false);
        }
        journal.mark(entry.id(), Journal.State.UNDONE);
        if (operation.takesCopy()) {
            restored.add(path);
        } else if (entry.change() instanceof Change.Rewritten) {
            reverted.add(path);
        } else if (entry.change() instanceof Change.Added) {
            removed.add(path);
        }
    }
}
