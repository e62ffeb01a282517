package app.reprise.cleanup;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.action.Departure;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RemoveFolderOperation;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.cleanup.repair.LeftoverFolders;
import app.reprise.cleanup.repair.LibraryRepairs;
import app.reprise.cleanup.repair.PlaylistRepairs;
import app.reprise.cleanup.repair.TagCarrier;
import app.reprise.model.track.ContentHash;
import app.reprise.store.user.Change;
import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.path.PathText;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One run of a plan. A step that fails spares its copy, and the rest goes on. */
final class PlanExecutor {
    private final Plan plan;
    private final RunLog log;
    private final EngineAccess access;
    private final RemovalChecks checks;
    private final JournalingExecutor executor;
    private final Disk disk;
    private final ActionHandler handler;
    private final CompanionMover companions;

    PlanExecutor(
            Plan plan,
            RunLog log,
            EngineAccess access,
            RemovalChecks checks,
            JournalingExecutor executor,
            Disk disk,
            ActionHandler handler) {
        this.plan = plan;
        this.log = log;
        this.access = access;
        this.checks = checks;
        this.executor = executor;
        this.disk = disk;
        this.handler = handler;
        companions = new CompanionMover(handler, executor, disk);
    }

    Outcome run(Unfinished unfinished) {
        Set<Path> gaining =
                plan.carries().stream().map(carry -> carry.heir().path()).collect(Collectors.toSet());
        TagCarrier.byHeir(plan.steps(), Plan.Step::removal)
                .forEach(steps -> takeCopies(
                        steps, gaining.contains(steps.get(0).removal().heir().path())));
        // The copies above were checked against files that an upgrade may take away.
        ArrivalSteps arrivals = new ArrivalSteps(log, access, checks, executor, disk, handler);
        arrivals.run(plan);
        LibraryRepairs.Result libraries = new LibraryRepairs(checks.libraries(), plan.action(), log.done, log.arrived())
                .apply(executor, disk, this::noteOfLibrary);
        PlaylistRepairs.Result playlists = new PlaylistRepairs(
                        plan.scope(), plan.action(), log.done, log.arrived(), unfinished)
                .apply(executor, disk, this::noteUnlessForeseen);
        List<Path> unrepaired = Stream.concat(
                        Stream.concat(
                                        plan.playlists().stream().map(PlaylistEdit::playlist),
                                        unfinished.files().stream())
                                .filter(playlist -> executor.isInDoubt()
                                        || playlists.failed().contains(playlist)),
                        libraries.failed().stream())
                .toList();
        List<Path> folders = plan.isImport()
                ? arrivals.removeEmptied(plan)
                : plan.removesLeftovers() && !log.isStopped() && unrepaired.isEmpty()
                        ? removeLeftovers(unfinished)
                        : List.of();
        return log.outcome(executor.end(unrepaired), playlists.edits(), libraries.edits(), folders);
    }

    /**
     * For the copies of one heir. Once one of them has given it anything, that one and the rest wait until it is written.
     *
     * @param mayGain whether the plan said that the heir is rewritten
     */
    private void takeCopies(List<Plan.Step> steps, boolean mayGain) {
        TagCarrier carrier = new TagCarrier(steps.get(0).removal().heir().track(), access, checks);
        List<Plan.Step> waiting = new ArrayList<>();
        for (Plan.Step step : steps) {
            if (log.isStopped()) {
                break;
            }
            attempt(step, () -> {
                guard(step, () -> verify(step.removal(), carrier, mayGain));
                if (carrier.carry().isPresent()) {
                    waiting.add(step);
                } else {
                    take(step);
                }
            });
        }
        try {
            if (!waiting.isEmpty()) {
                guard(waiting.get(0), () -> carrier.write(executor, disk));
                log.carried.add(carrier.carry().orElseThrow());
            }
        } catch (IOException | DatabaseException e) {
            Cause why = Failure.OF_KEPT.with(
                    PathText.of(steps.get(0).removal().heir().path()), Failure.GAINS_NOTHING.with(Notice.causeOf(e)));
            waiting.forEach(step -> refuse(new RefusedRemoval(step.removal(), why, false)));
            return;
        }
        waiting.forEach(step -> attempt(step, () -> {
            guard(step, () -> checks.verify(step.removal()));
            take(step);
        }));
    }

    private void verify(Removal removal, TagCarrier carrier, boolean mayGain) throws IOException {
        checks.verify(removal);
        if (!plan.action().keepsPaths()) {
            TagCarrier.Offer offer = carrier.offer(removal, checks.libraries().tagsFor(removal));
            if (mayGain) {
                carrier.accept(offer);
            } else {
                RemovalChecks.refuseFor(removal, offer.merge().withoutCarrying());
            }
        }
    }

    private void attempt(Plan.Step step, JournalingExecutor.Work work) {
        try {
            work.run();
        } catch (IOException | DatabaseException e) {
            refuse(RefusedRemoval.of(step.removal(), e));
        }
    }

    private void refuse(RefusedRemoval refused) {
        log.refused.add(refused);
        log.advance();
    }

    private static void guard(Plan.Step step, JournalingExecutor.Work work) throws IOException {
        RunLog.guard(
                Stream.concat(step.removal().paths().stream(), Stream.ofNullable(step.target()))
                        .toList(),
                work);
    }

    private void take(Plan.Step step) throws IOException {
        if (step.companions().isEmpty()) {
            takeCopy(step);
        } else {
            executor.asOneStep(() -> {
                takeCopy(step);
                companions.moveLyrics(step, step.removal().heir().path());
                companions.takeLists(step, log.failures::add);
            });
        }
        log.done.add(step);
        log.advance();
    }

    private void takeCopy(Plan.Step step) throws IOException {
        Removal removal = step.removal();
        Path copy = removal.copy().path();
        guard(
                step,
                () -> handler.take(
                        new Departure(
                                copy,
                                FileFacts.original(
                                        copy,
                                        checks.current(removal.copy()).content().hash()),
                                removal.keep().path(),
                                removal.heir().path(),
                                step.target(),
                                Change.Moved.Role.COPY),
                        executor));
    }

    /** Of the planned folders, those that really have been left with nothing more than was planned. */
    private List<Path> removeLeftovers(Unfinished unfinished) {
        List<Path> removed = new ArrayList<>();
        Optional<Path> keep = Stream.of(
                        log.upgraded.stream().map(Arrivals.Replacement::target),
                        log.done.stream().map(step -> step.removal().keep().path()),
                        unfinished.moves().stream().map(Change.Moved::heir).filter(Files::exists))
                .flatMap(files -> files)
                .findFirst();
        Set<Path> gone = Stream.concat(
                        Stream.concat(
                                        log.done.stream(),
                                        log.upgraded.stream().flatMap(upgrade -> Stream.ofNullable(upgrade.source())))
                                .map(step -> step.removal().copy().path()),
                        unfinished.gone().stream())
                .filter(file -> !StalledVolumes.SYSTEM.hold(file))
                .collect(Collectors.toSet());
        List<Plan.Leftover> left =
                new ArrayList<>(keep.isEmpty() ? List.of() : LeftoverFolders.after(gone, Set.of(), plan.scope()));
        left.retainAll(Set.copyOf(plan.leftovers()));
        for (Plan.Leftover leftover : left) {
            try {
                for (Path file : leftover.files()) {
                    companions.take(file, keep.orElseThrow(), handler.targetFor(file));
                }
                executor.perform(new RemoveFolderOperation(
                        new Change.FolderRemoved(
                                leftover.folder(), FileFacts.original(leftover.folder(), new ContentHash(""))),
                        disk));
                removed.add(leftover.folder());
            } catch (IOException | DatabaseException e) {
                log.failures.add(Notice.of(leftover.folder(), Failure.FOLDER_STAYS, e));
            }
        }
        return List.copyOf(removed);
    }

    /** Fewer entries go missing than the plan said if a step has failed, which is no further failure. */
    private void noteOfLibrary(Notice notice) {
        if (notice.cause().failure() != Failure.ENTRIES_GO_MISSING
                || plan.warnings().stream().noneMatch(known -> known.path().equals(notice.path()))) {
            log.failures.add(notice);
        }
    }

    private void noteUnlessForeseen(Notice notice) {
        if (!plan.warnings().contains(notice)) {
            log.failures.add(notice);
        }
    }
}
