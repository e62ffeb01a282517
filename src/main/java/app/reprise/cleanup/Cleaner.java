package app.reprise.cleanup;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.check.FreshWalk;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.check.Retagged;
import app.reprise.cleanup.check.Successions;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.Undo;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.PlanOverview;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.cleanup.repair.LibraryRepairs;
import app.reprise.cleanup.repair.PlaylistRepairs;
import app.reprise.cleanup.repair.TagCarrier;
import app.reprise.cleanup.trash.Trash;
import app.reprise.cleanup.upgrade.FreeSpace;
import app.reprise.cleanup.upgrade.UpgradePlanner;
import app.reprise.model.CleanupSummary;
import app.reprise.model.decision.Decisions;
import app.reprise.model.decision.Marks;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.ScanResult;
import app.reprise.scan.Engine;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.Cancellation;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.StalledVolumes;
import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Plans, runs and undoes clean-ups and imports, for the window and the command line alike. Every call blocks, and throws
 * {@link DatabaseException} if the database cannot be used or another process is working on it.
 */
public final class Cleaner {
    /** Told before the first step and after each, on a thread of the clean-up's own. */
    public interface Listener {
        void progressed(int done, int total);
    }

    private static final Logger LOG = LoggerFactory.getLogger(Cleaner.class);

    private final EngineAccess access;
    private final Journal journal;
    private final Disk disk;
    private final Trash trash;

    public Cleaner(Engine engine) {
        this(EngineAccess.of(engine), engine.journal(), Disk.local(), Trash.ofSystem(Disk.local()));
    }

    Cleaner(EngineAccess access, Journal journal, Disk disk, Trash trash) {
        this.access = access;
        this.journal = journal;
        this.disk = disk;
        this.trash = trash;
    }

    public Plan plan(ScanResult result, List<Removal> removals, Action action, boolean rescueTags) {
        return plan(result, removals, action, new PlanOptions(rescueTags, false, List.of()));
    }

    public Plan plan(ScanResult result, List<Removal> removals, Action action, PlanOptions options) {
        List<Path> added = options.alsoProtected().stream().map(RealPath::of).toList();
        // What a protected folder holds through a link is protected too.
        List<Path> protectedFolders = Stream.of(
                        access.protectedFolders(),
                        added,
                        FreshWalk.under(added).links().keySet())
                .flatMap(Collection::stream)
                .toList();
        Scope scope = new Scope(
                result.roots(),
                protectedFolders,
                result.referringFiles(),
                wholeRips(result, removals),
                result.outdated());

        ActionHandler handler = ActionHandler.of(action, scope, disk, trash);
        List<Upgrade> upgrades = action.keepsPaths() ? List.of() : options.upgrades();
        Unfinished unfinished = Unfinished.in(journal);
        RemovalChecks checks = checks(
                scope,
                action,
                handler,
                Stream.concat(removals.stream(), UpgradePlanner.removalsOf(upgrades)),
                new Successions.Builder(access, unfinished)
                        .removing(
                                action,
                                TagCarrier.byHeir(removals, removal -> removal).stream()
                                        .flatMap(List::stream))
                        .upgrading(upgrades)
                        .build(options.relink()));
        return new Planner(access, checks, handler, scope, action, removals)
                .plan(
                        result,
                        options,
                        unfinished,
                        (changing, refused, warnings) -> withRoom(
                                new Arrivals(
                                        new UpgradePlanner(access, checks, handler, scope)
                                                .plan(upgrades, changing, refused),
                                        List.of()),
                                warnings));
    }

    /**
     * @param action what becomes of the files that are replaced
     * @param donors files that stay where they are, and give their tags to their heirs
     */
    public Plan planImport(
            Scope scope, Action action, List<Upgrade> upgrades, List<Addition> additions, List<Removal> donors) {
        return planImport(scope, action, upgrades, additions, donors, true);
    }

    /** @param relink whether other programs' entries follow their files; if not, a file that has one is not replaced */
    public Plan planImport(
            Scope scope,
            Action action,
            List<Upgrade> upgrades,
            List<Addition> additions,
            List<Removal> donors,
            boolean relink) {
        ActionHandler handler = ActionHandler.of(action, scope, disk, trash);
        List<RefusedRemoval> refused = new ArrayList<>();
        List<Notice> warnings = new ArrayList<>();
        Unfinished unfinished = Unfinished.in(journal);
        RemovalChecks checks = checks(
                scope,
                action,
                handler,
                Stream.concat(donors.stream(), UpgradePlanner.removalsOf(upgrades)),
                new Successions.Builder(access, unfinished)
                        .upgrading(upgrades)
                        .placing(new Arrivals(List.of(), additions))
                        .build(relink));
        Arrivals arrivals = withRoom(
                new Arrivals(
                        new UpgradePlanner(access, checks, handler, scope).plan(upgrades, Set.of(), refused::add),
                        additions),
                warnings::add);

        return new Plan(
                action,
                scope,
                List.of(),
                refused,
                new PlaylistRepairs(scope, action, List.of(), arrivals, unfinished).preview(warnings::add),
                new LibraryRepairs(checks.libraries(), action, List.of(), arrivals).preview(warnings::add),
                gifts(donors, arrivals, checks, warnings::add),
                warnings,
                PlanOverview.NONE,
                List.of(),
                false,
                arrivals,
                relink,
                true);
    }

    private List<TagCarry> gifts(
            List<Removal> donors, Arrivals arrivals, RemovalChecks checks, Consumer<Notice> warnings) {
        Set<Path> coming = arrivals.targets().keySet();
        List<TagCarry> carries = new ArrayList<>();
        for (List<Removal> ofOneHeir : TagCarrier.byHeir(
                donors.stream()
                        .filter(donor -> !donor.heir().comes()
                                || coming.contains(donor.heir().path()))
                        .toList(),
                donor -> donor)) {
            TagCarrier carrier = new TagCarrier(ofOneHeir.get(0).heir().track(), access, checks);
            for (Removal donor : ofOneHeir) {
                try {
                    carrier.accept(StalledVolumes.SYSTEM.guard(donor.paths(), () -> carrier.offer(donor)));
                } catch (IOException e) {
                    warnings.accept(Notice.of(donor.heir().path(), Failure.TAGS_NOT_GAINED, e));
                }
                Cancellation.check();
            }
            carrier.carry().ifPresent(carries::add);
        }
        return carries;
    }

    private RemovalChecks checks(
            Scope scope, Action action, ActionHandler handler, Stream<Removal> removals, Successions successions) {
        return new RemovalChecks(
                access, disk, scope, action, handler, removals.toList(), successions, new Retagged(journal.rewrites()));
    }

    private Arrivals withRoom(Arrivals arrivals, Consumer<Notice> warnings) {
        List<Notice> lacking = FreeSpace.lackingFor(arrivals, disk);
        lacking.forEach(warnings);
        return lacking.isEmpty() ? arrivals : Arrivals.NONE;
    }

    /** Without the files that this clean-up takes, or an earlier one took. */
    private static Map<Path, List<Path>> wholeRips(ScanResult result, List<Removal> removals) {
        Set<Path> staying = new HashSet<>();
        result.groups().forEach(group -> group.tracks().forEach(track -> staying.add(track.path())));
        removals.forEach(removal -> staying.remove(removal.copy().path()));
        Map<Path, List<Path>> rips = new HashMap<>();
        for (AlbumMatch match : result.albums()) {
            if (match.twoRips()) {
                List<Path> whole = match.first().shared().stream()
                        .filter(staying::contains)
                        .toList();
                match.second().shared().forEach(file -> rips.putIfAbsent(file, whole));
            }
        }
        return rips;
    }

    /**
     * Runs the plan, checking each step again just before it is taken. If the thread is interrupted, the step in hand
     * is finished and the playlists are repaired; the outcome then says {@code stopped}, and the thread stays interrupted.
     */
    public Outcome run(Plan plan, Listener listener) {
        return UninterruptibleTask.call(stop -> locked(() -> {
            ActionHandler handler = ActionHandler.of(plan.action(), plan.scope(), disk, trash);
            Unfinished unfinished = Unfinished.in(journal);
            RemovalChecks checks = checks(
                    plan.scope(),
                    plan.action(),
                    handler,
                    Stream.of(
                                    plan.steps().stream().map(Plan.Step::removal),
                                    plan.arrivals().removals(),
                                    plan.carries().stream()
                                            .flatMap(carry -> carry.gifts().stream())
                                            .map(TagCarry.Gift::from))
                            .flatMap(removals -> removals),
                    new Successions.Builder(access, unfinished)
                            .removing(plan.action(), plan.steps().stream().map(Plan.Step::removal))
                            .placing(plan.arrivals())
                            .build(plan.relinks()));
            JournalingExecutor executor = new JournalingExecutor(
                    journal,
                    access,
                    disk,
                    plan.label(),
                    plan.action().destination().orElse(null));
            return new PlanExecutor(plan, new RunLog(plan, listener, stop), access, checks, executor, disk, handler)
                    .run(unfinished);
        }));
    }

    /** Takes back the step that a crash left half done, so that no scan or plan builds on it. */
    public void recover() {
        if (!journal.intended().isEmpty() || !journal.pending().isEmpty()) {
            try {
                UninterruptibleTask.call(stop -> locked(() -> true));
            } catch (DatabaseException busy) {
                LOG.debug("The step may be one that another run is taking now", busy);
            }
        }
    }

    /** Remembers that an encrypted library needs nothing outside its own media folder. */
    public void ignoreLibrary(Path library) {
        access.ignoreLibrary(library);
    }

    /** A result that was loaded earlier, without what the libraries that have been ignored since spared. */
    public ScanResult withoutIgnoredLibraries(ScanResult result) {
        return new Decisions(Map.of(), Map.of(), Marks.NONE, access.ignoredLibraries()).applyTo(result);
    }

    /** The files that runs which were cut short have moved away. */
    public List<Path> movedByUnfinishedRuns() {
        Unfinished unfinished = Unfinished.in(journal);
        return Stream.concat(unfinished.moves().stream(), unfinished.imports().stream())
                .map(Change.Moved::path)
                .toList();
    }

    /** Newest first. */
    public List<CleanupSummary> history() {
        return journal.history();
    }

    /** Reverses all that still stands of a clean-up. An interrupt does not stop it. */
    public UndoOutcome undo(long id) {
        return UninterruptibleTask.call(stop -> locked(() -> new Undo(journal, access, disk).run(id)));
    }

    private <T> T locked(Supplier<T> work) {
        Closeable lock = access.lock();
        try (lock) {
            JournalingExecutor.recover(journal, access, disk);
            return work.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
