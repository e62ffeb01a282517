package app.reprise.cleanup;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.RealPath;
import app.reprise.model.ScanResult;
import app.reprise.scan.Library;
import app.reprise.store.Journal;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Plans, runs and undoes clean-ups, for the window and the command line alike. Every call blocks, and throws
 * {@link StoreException} if the database cannot be used or another process is working on it.
 */
public final class Cleaner {
    /** Told before the first step and after each, on a thread of the clean-up's own. */
    public interface Listener {
        void progressed(int done, int total);
    }

    private final Catalog catalog;
    private final Journal journal;
    private final Disk disk;
    private final Trash trash;

    public Cleaner(Library library) {
        this(Catalog.of(library), Journal.of(library.database()), Disk.local(), Trash.ofSystem(Disk.local()));
    }

    Cleaner(Catalog catalog, Journal journal, Disk disk, Trash trash) {
        this.catalog = catalog;
        this.journal = journal;
        this.disk = disk;
        this.trash = trash;
    }

    public Plan plan(ScanResult result, List<Removal> removals, Action action, boolean rescueTags) {
        return plan(result, removals, action, rescueTags, List.of());
    }

    /** @param alsoProtected folders to protect besides those that the scan did */
    public Plan plan(
            ScanResult result, List<Removal> removals, Action action, boolean rescueTags, List<Path> alsoProtected) {
        List<Path> added = alsoProtected.stream().map(RealPath::of).toList();
        // What a protected folder holds through a link is protected too.
        List<Path> protectedFolders = Stream.of(
                        catalog.protectedFolders(),
                        added,
                        Dependents.under(added).links().keySet())
                .flatMap(Collection::stream)
                .toList();
        Scope scope = new Scope(result.roots(), protectedFolders, result.playlists());
        Checks checks = new Checks(catalog, disk, scope, action, removals);
        return new Planner(checks, trash, scope, action)
                .plan(result.groups(), removals, rescueTags, journal.interruptedMoves());
    }

    /**
     * Runs the plan, checking each step again just before it is taken. If the thread is interrupted, the step in hand
     * is finished and the playlists are repaired; the outcome then says {@code stopped}, and the thread stays interrupted.
     */
    public Outcome run(Plan plan, Listener listener) {
        return Undisturbed.call(stop -> locked(() -> {
            Checks checks = new Checks(
                    catalog,
                    disk,
                    plan.scope(),
                    plan.action(),
                    plan.steps().stream().map(Plan.Step::removal).toList());
            return new Execution(plan, checks, new Ledger(journal, catalog, plan.action()), disk, trash)
                    .run(listener, stop);
        }));
    }

    /** Newest first. */
    public List<Journal.Summary> history() {
        return journal.history();
    }

    /** Reverses all that still stands of a clean-up. An interrupt does not stop it. */
    public UndoOutcome undo(long id) {
        return Undisturbed.call(stop -> locked(() -> new Undo(journal, catalog, disk).run(id)));
    }

    private <T> T locked(Supplier<T> work) {
        Closeable lock = catalog.lock();
        try (lock) {
            Ledger.recover(journal, catalog, disk);
            return work.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
