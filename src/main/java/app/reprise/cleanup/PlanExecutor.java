package app.reprise.cleanup;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.action.Departure;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.FilePlacer;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RemoveFolderOperation;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.TagRescue;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.cleanup.repair.LeftoverFolders;
import app.reprise.cleanup.repair.PlaylistRepairs;
import app.reprise.cleanup.repair.TagRescueWriter;
import app.reprise.cleanup.upgrade.ArrivalWriter;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.store.user.Change;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a plan. A step that fails spares its copy, and the rest goes on. */
final class PlanExecutor {
    private final Plan plan;
    private final RemovalChecks checks;
    private final JournalingExecutor executor;
    private final Disk disk;
    private final ActionHandler handler;
    private final List<Plan.Step> done = new ArrayList<>();
    private final List<RefusedRemoval> refused;
    private final List<TagRescue> rescued = new ArrayList<>();
    private final List<Notice> failures = new ArrayList<>();
    private final List<Arrivals.Replacement> upgraded = new ArrayList<>();
    private final List<Addition> added = new ArrayList<>();
    private int tried;

    PlanExecutor(Plan plan, RemovalChecks checks, JournalingExecutor executor, Disk disk, ActionHandler handler) {
        this.plan = plan;
        this.checks = checks;
        this.executor = executor;
        this.disk = disk;
        this.handler = handler;
        this.refused = new ArrayList<>(plan.refused());
    }

    Outcome run(Unfinished unfinished, Cleaner.Listener listener, BooleanSupplier stop) {
        Map<Path, TagRescue> rescues = plan.rescues().stream()
                .collect(Collectors.toMap(rescue -> rescue.keep().path(), rescue -> rescue));
        listener.progressed(0, plan.size());

        plan.steps().stream()
                .collect(Collectors.groupingBy(
                        step -> step.removal().keep().path(), LinkedHashMap::new, Collectors.toList()))
                .forEach((keep, steps) -> takeGroup(steps, Optional.ofNullable(rescues.get(keep)), listener, stop));
        // The copies above were checked against files that an upgrade may take away.
        bringIn(listener, stop);
        Arrivals arrived = new Arrivals(List.copyOf(upgraded), List.copyOf(added));
        PlaylistRepairs.Result playlists = new PlaylistRepairs(plan.scope(), plan.action(), done, arrived, unfinished)
                .apply(executor, disk, this::noteUnlessForeseen);
        List<Path> unrepaired = Stream.concat(
                        plan.playlists().stream().map(PlaylistEdit::playlist), unfinished.files().stream())
                .filter(playlist -> executor.isInDoubt() || playlists.failed().contains(playlist))
                .toList();
        List<Path> folders =
                plan.removesLeftovers() && !stop.getAsBoolean() && unrepaired.isEmpty() ? removeLeftovers() : List.of();
        return new Outcome(
                executor.end(unrepaired),
                List.copyOf(done),
                List.copyOf(refused),
                playlists.edits(),
                List.copyOf(rescued),
                List.copyOf(failures),
                folders,
                tried < plan.size(),
                arrived);
    }

    private void bringIn(Cleaner.Listener listener, BooleanSupplier stop) {
        ArrivalWriter writer = new ArrivalWriter(checks, handler, executor, disk);
        Stream.<Runnable>concat(
                        plan.arrivals().upgrades().stream().map(upgrade -> () -> replace(upgrade, writer)),
                        plan.arrivals().additions().stream().map(addition -> () -> add(addition, writer)))
                .takeWhile(step -> !stop.getAsBoolean())
                .forEach(step -> {
                    step.run();
                    listener.progressed(++tried, plan.size());
                });
        plan.rescues().stream()
                .filter(rescue -> plan.isImport() && !stop.getAsBoolean())
                .forEach(this::rescue);
    }

    private void add(Addition addition, ArrivalWriter writer) {
        try {
            guard(List.of(addition.source(), addition.target()), () -> writer.add(addition));
            added.add(addition);
        } catch (IOException | DatabaseException e) {
            failures.add(Notice.of(addition.source(), Failure.NOT_IMPORTED, e));
        }
    }

    private void replace(Arrivals.Replacement upgrade, ArrivalWriter writer) {
        try {
            guard(upgrade.old().removal().paths(), () -> writer.replace(upgrade));
        } catch (IOException | DatabaseException e) {
            refused.add(RefusedRemoval.of(upgrade.old().removal(), e));
            return;
        }
        Plan.Step source = upgrade.source();
        try {
            if (source != null) {
                guard(source.removal().paths(), () -> writer.takeSource(source, upgrade.target()));
                source.companions().forEach(companion -> carry(companion, upgrade.target()));
            }
            upgraded.add(upgrade);
        } catch (IOException | DatabaseException e) {
            failures.add(Notice.of(upgrade.better().path(), Failure.FILE_STAYS, e));
            upgraded.add(new Arrivals.Replacement(upgrade.old(), upgrade.target(), null));
        }
    }

    private static void guard(List<Path> files, Check work) throws IOException {
        StalledVolumes.SYSTEM.guard(files, () -> {
            work.run();
            return files;
        });
    }

    /** A rescue changes the file to keep, so it follows the steps that check that file. The copies that it takes from go only after it. */
    private void takeGroup(
            List<Plan.Step> steps, Optional<TagRescue> planned, Cleaner.Listener listener, BooleanSupplier stop) {

        Set<Path> donors = new HashSet<>();
        List<Path> plannedDonors = planned.map(TagRescue::donors).orElse(List.of());
        List<Plan.Step> waiting = new ArrayList<>();
        for (Plan.Step step : steps) {
            if (stop.getAsBoolean()) {
                break;
            }
            Path copy = step.removal().copy().path();
            boolean waits = step.removal().needsRescue() || plannedDonors.contains(copy);
            if (attempt(step, () -> checks.verify(step.removal()), !waits) && waits) {
                donors.add(copy);
                waiting.add(step);
            }
            listener.progressed(tried, plan.size());
        }
        Optional<Track> retagged = planned.flatMap(rescue -> rescue(rescue.from(donors)));
        for (Plan.Step step : waiting) {
            attempt(
                    step,
                    () -> checks.verifyRescued(
                            step.removal(),
                            retagged.orElseThrow(() -> new RefusedException(Failure.NOT_RESCUED.with()))),
                    true);
            listener.progressed(tried, plan.size());
        }
    }

    private interface Check {
        void run() throws IOException;
    }

    /** Returns whether the check held and, if asked, the copy went. */
    private boolean attempt(Plan.Step step, Check check, boolean takeNow) {
        try {
            StalledVolumes.SYSTEM.guard(
                    Stream.concat(step.removal().paths().stream(), Stream.ofNullable(step.target()))
                            .toList(),
                    () -> {
                        check.run();
                        return takeNow ? take(step) : step;
                    });
            if (takeNow) {
                done.add(step);
                tried++;
                step.companions()
                        .forEach(companion ->
                                carry(companion, step.removal().keep().path()));
            }
            return true;
        } catch (IOException | DatabaseException e) {
            refused.add(RefusedRemoval.of(step.removal(), e));
            tried++;
            return false;
        }
    }

    private Plan.Step take(Plan.Step step) throws IOException {
        Track copy = step.removal().copy();
        handler.take(
                new Departure(
                        copy.path(),
                        FileFacts.original(copy.path(), copy.content().hash()),
                        step.removal().keep().path(),
                        step.target(),
                        Change.Moved.Role.COPY),
                executor);
        return step;
    }

    private void carry(Plan.Companion companion, Path keep) {
        Path file = companion.file();
        Path target = companion.target();
        try {
            StalledVolumes.SYSTEM.guard(List.of(file, keep), () -> {
                if (companion.named().isEmpty() && target != null) {
                    new FilePlacer(executor, disk)
                            .move(new Change.Moved(
                                    file,
                                    FileFacts.original(file, disk.hash(file)),
                                    keep,
                                    target,
                                    null,
                                    Change.Moved.Role.ALONG));
                } else if (companion.named().stream().allMatch(Files::notExists)) {
                    takeAlong(file, keep, target);
                }
                return file;
            });
        } catch (IOException | DatabaseException e) {
            failures.add(Notice.of(file, Failure.FILE_STAYS, e));
        }
    }

    private void takeAlong(Path file, Path keep, @Nullable Path target) throws IOException {
        handler.take(
                new Departure(file, FileFacts.original(file, disk.hash(file)), keep, target, Change.Moved.Role.ALONG),
                executor);
    }

    /** Of the planned folders, those that really have been left with nothing more than was planned. */
    private List<Path> removeLeftovers() {
        List<Path> removed = new ArrayList<>();
        List<Path> keepers = Stream.concat(
                        upgraded.stream().map(Arrivals.Replacement::target),
                        done.stream().map(step -> step.removal().keep().path()))
                .toList();
        Set<Path> gone = Stream.concat(
                        done.stream(), upgraded.stream().flatMap(upgrade -> Stream.ofNullable(upgrade.source())))
                .map(step -> step.removal().copy().path())
                .filter(file -> !StalledVolumes.SYSTEM.hold(file))
                .collect(Collectors.toSet());
        List<Plan.Leftover> left = new ArrayList<>(LeftoverFolders.after(gone, Set.of(), plan.scope()));
        left.retainAll(Set.copyOf(plan.leftovers()));
        for (Plan.Leftover leftover : left) {
            try {
                Path keep = keepers.get(0);
                for (Path file : leftover.files()) {
                    takeAlong(file, keep, handler.targetFor(file));
                }
                executor.perform(new RemoveFolderOperation(
                        new Change.FolderRemoved(
                                leftover.folder(), FileFacts.original(leftover.folder(), new ContentHash(""))),
                        disk));
                removed.add(leftover.folder());
            } catch (IOException | DatabaseException e) {
                failures.add(Notice.of(leftover.folder(), Failure.FOLDER_STAYS, e));
            }
        }
        return List.copyOf(removed);
    }

    /** Returns the file to keep if it has been rewritten. */
    private Optional<Track> rescue(TagRescue rescue) {
        if (rescue.donors().isEmpty()) {
            return Optional.empty();
        }
        try {
            Track retagged = StalledVolumes.SYSTEM.guard(
                    Stream.concat(Stream.of(rescue.keep().path()), rescue.donors().stream())
                            .toList(),
                    () -> TagRescueWriter.run(rescue, executor, disk));
            rescued.add(rescue);
            return Optional.of(retagged);
        } catch (IOException | DatabaseException e) {
            failures.add(Notice.of(rescue.keep().path(), Failure.TAGS_STAY_EMPTY, e));
            return Optional.empty();
        }
    }

    private void noteUnlessForeseen(Notice notice) {
        if (!plan.warnings().contains(notice)) {
            failures.add(notice);
        }
    }
}
