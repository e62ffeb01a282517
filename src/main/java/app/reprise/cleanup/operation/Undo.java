package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.collection.playlist.Playlists;
import app.reprise.store.rows.Relinking;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.Cause;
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
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;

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
    private final Set<Path> unrestored = new HashSet<>();

    /** The folders that hold these wait for the next try. */
    private final List<Path> leftBehind = new ArrayList<>();

    private final Set<Path> movedAway = new HashSet<>();
    private Journal.State reversed = Journal.State.UNDONE;

    public Undo(Journal journal, EngineAccess access, Disk disk) {
        this.journal = journal;
        this.access = access;
        this.disk = disk;
    }

    /** Changes nothing if later work rests on it, or if a library that it changed is in use. */
    public UndoOutcome run(long cleanup) {
        List<Long> entries = journal.standing(cleanup);
        failures.addAll(LaterWork.restingOn(cleanup, entries, journal));
        entries.forEach(id -> requireUnused(journal.entry(id).change()));
        if (failures.isEmpty()) {
            revertAll(cleanup, entries);
        }
        return new UndoOutcome(
                List.copyOf(restored), List.copyOf(reverted), List.copyOf(removed), List.copyOf(failures));
    }

    /** Else an upgrade would be taken from under its entry. An obstacle that may never pass does not hold the files up. */
    private void requireUnused(Change change) {
        if (change instanceof Change.Relinked relinked) {
            try {
                StalledVolumes.SYSTEM.guard(change.paths(), () -> {
                    if (Files.exists(change.path())) {
                        new RelinkOperation(relinked, null, disk)
                                .library()
                                .write()
                                .close();
                    }
                    return change;
                });
            } catch (IOException e) {
                Cause why = Notice.causeOf(e);
                if (why.failure() == Failure.CLOSE_PROGRAM || why.failure() == Failure.HELD_OPEN) {
                    failures.add(new Notice(change.path(), why));
                }
            }
        }
    }

    /** Takes back a step that is not whole, as if it had never begun, and returns whether it could. One that later work rests on counts as whole. */
    boolean rollBack(long cleanup, List<Long> entries) {
        if (!LaterWork.restingOn(cleanup, entries, journal).isEmpty()) {
            journal.complete(entries);
            return false;
        }
        reversed = Journal.State.ABANDONED;
        revertAll(cleanup, entries);
        return failures.isEmpty();
    }

    /** The newest first, but for the playlists and libraries, which wait for their copies. */
    private void revertAll(long cleanup, List<Long> entries) {
        AbsentVolumes absent = new AbsentVolumes(journal.volumes(cleanup));
        Set<Path> notYetBack = new HashSet<>(
                reversed == Journal.State.UNDONE ? journal.movedAway(OptionalLong.of(cleanup)) : Set.of());
        List<Long> waiting = new ArrayList<>();
        for (long id : entries) {
            Journal.Entry entry = journal.entry(id);
            if (entry.change() instanceof Change.Relinked
                    || (entry.change() instanceof Change.Rewritten rewritten
                            && rewritten.copies().stream().anyMatch(notYetBack::contains))) {
                waiting.add(id);
            } else {
                attempt(entry, cleanup, absent);
                notYetBack.remove(entry.change().path());
            }
        }
        waiting.forEach(id -> attempt(journal.entry(id), cleanup, absent));
    }

    private void attempt(Journal.Entry entry, long cleanup, AbsentVolumes absent) {
        Path path = entry.change().path();
        try {
            absent.requireNoneOf(entry.change());
            requireCopiesBack(entry.change());
            revertPartly(entry.change());
            requireReplacedInReach(entry.change(), cleanup);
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

    /** An upgrade stays in its place unless the file that it replaced can come back. */
    private void requireReplacedInReach(Change change, long cleanup) throws RefusedException {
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

    /** Without its copy, a playlist entry would lead nowhere and a carried tag would be lost for good. */
    private void requireCopiesBack(Change change) throws RefusedException {
        if (change instanceof Change.Rewritten rewritten) {
            for (Path copy : rewritten.copies()) {
                if (unrestored.contains(copy) && !Files.exists(copy)) {
                    throw notBack(copy);
                } else if (!Playlists.isPlaylist(change.path()) && !Files.exists(copy) && !isUndoable(copy)) {
                    throw new RefusedException(Failure.DONOR_GONE.with(PathText.of(copy)));
                }
            }
        }
    }

    /** Where some files are not back, only the others' entries return to them, and the rest waits. */
    private void revertPartly(Change change) throws IOException {
        if (change instanceof Change.Relinked relinked) {
            Predicate<Path> isBack = copy ->
                    Files.exists(copy) ? !unrestored.contains(copy) : !unrestored.contains(copy) && isUndoable(copy);
            Optional<Path> absent = relinked.relinkings().stream()
                    .map(Relinking::copy)
                    .filter(isBack.negate())
                    .findFirst();
            if (absent.isPresent()) {
                new RelinkOperation(relinked, null, disk).only(isBack).revert();
                throw notBack(absent.get());
            }
        }
    }

    /** Whether another run took the file, and can bring it back. */
    private boolean isUndoable(Path file) {
        if (movedAway.isEmpty()) {
            movedAway.addAll(journal.movedAway(OptionalLong.empty()));
        }
        return movedAway.contains(file);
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
        journal.mark(entry.id(), reversed);
        if (operation.takesCopy()) {
            restored.add(path);
        } else if (entry.change() instanceof Change.Rewritten || entry.change() instanceof Change.Relinked) {
            reverted.add(path);
        } else if (entry.change() instanceof Change.Added) {
            removed.add(path);
        }
    }
}
