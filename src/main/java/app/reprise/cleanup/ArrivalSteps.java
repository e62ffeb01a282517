package app.reprise.cleanup;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.operation.JournalingExecutor;
import app.reprise.cleanup.operation.RemoveFolderOperation;
import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.cleanup.repair.TagCarrier;
import app.reprise.cleanup.upgrade.ArrivalWriter;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** The part of a run that puts files into the library: upgrades, additions, and the tags of the copies that it owns. */
final class ArrivalSteps {
    private final RunLog log;
    private final EngineAccess access;
    private final RemovalChecks checks;
    private final JournalingExecutor executor;
    private final Disk disk;
    private final CompanionMover companions;
    private final ActionHandler handler;
    private final ArrivalWriter writer;

    /** Where the run has put files, and the successors of those that it replaced. */
    private final Map<Path, Path> places = new HashMap<>();

    ArrivalSteps(
            RunLog log,
            EngineAccess access,
            RemovalChecks checks,
            JournalingExecutor executor,
            Disk disk,
            ActionHandler handler) {
        this.log = log;
        this.access = access;
        this.checks = checks;
        this.executor = executor;
        this.disk = disk;
        this.handler = handler;
        companions = new CompanionMover(handler, executor, disk);
        writer = new ArrivalWriter(access, checks, handler, executor, disk);
    }

    void run(Plan plan) {
        Stream.<Runnable>concat(
                        plan.arrivals().upgrades().stream().map(upgrade -> () -> replace(upgrade)),
                        plan.arrivals().additions().stream().map(addition -> () -> add(addition)))
                .takeWhile(step -> !log.isStopped())
                .forEach(step -> {
                    step.run();
                    log.advance();
                });

        plan.carries().stream()
                .filter(carry -> plan.isImport())
                .takeWhile(carry -> !log.isStopped())
                .forEach(carry -> give(carry, places.get(carry.heir().path())));
    }

    private void add(Addition addition) {
        try {
            RunLog.guard(List.of(addition.source(), addition.target()), () -> writer.add(addition, places));
            log.added.add(addition);
            places.put(addition.source(), addition.target());
        } catch (IOException | DatabaseException e) {
            log.failures.add(Notice.of(addition.source(), Failure.NOT_IMPORTED, e));
            return;
        }
        try {
            if (addition.moves() && addition.content() != null) {
                companions.take(addition.source(), addition.target(), handler.targetFor(addition.source()));
            }
        } catch (IOException | DatabaseException e) {
            log.failures.add(Notice.of(addition.source(), Failure.FILE_STAYS, e));
        }
    }

    /** Of the folders that files were moved from, removes those that are empty. */
    List<Path> removeEmptied(Plan plan) {
        List<Path> removed = new ArrayList<>();
        for (Plan.Leftover left : log.isStopped() ? List.<Plan.Leftover>of() : plan.leftovers()) {
            Path folder = left.folder();
            try {
                RunLog.guard(List.of(folder), () -> {
                    if (Files.isDirectory(folder) && PathUtils.isEmptyDirectory(folder)) {
                        executor.perform(new RemoveFolderOperation(
                                new Change.FolderRemoved(folder, FileFacts.original(folder, new ContentHash(""))),
                                disk));
                        removed.add(folder);
                    }
                });
            } catch (IOException | DatabaseException e) {
                log.failures.add(Notice.of(folder, Failure.FOLDER_STAYS, e));
            }
        }
        return removed;
    }

    private void replace(Arrivals.Replacement upgrade) {
        List<Notice> sourceStays = new ArrayList<>();
        try {
            executor.asOneStep(() -> {
                RunLog.guard(upgrade.old().removal().paths(), () -> writer.replace(upgrade));
                takeSource(upgrade, sourceStays);
            });
            log.failures.addAll(sourceStays);
            places.put(upgrade.better().path(), upgrade.target());
            places.put(upgrade.replaced().path(), upgrade.target());
            log.upgraded.add(
                    sourceStays.isEmpty() ? upgrade : new Arrivals.Replacement(upgrade.old(), upgrade.target(), null));
        } catch (IOException | DatabaseException e) {
            log.refused.add(RefusedRemoval.of(upgrade.old().removal(), e));
        }
    }

    /** The upgrade is whole also where the better file stays in its own place, but not where its lyrics stay without it. */
    private void takeSource(Arrivals.Replacement upgrade, List<Notice> stays) throws IOException {
        Plan.Step source = upgrade.source();
        if (source == null) {
            return;
        }
        try {
            RunLog.guard(source.removal().paths(), () -> writer.takeSource(source, upgrade.target()));
        } catch (IOException | DatabaseException e) {
            stays.add(Notice.of(upgrade.better().path(), Failure.FILE_STAYS, e));
            return;
        }
        companions.moveLyrics(source, upgrade.target());
    }

    /** @param place where this run has put the heir, if it has */
    private void give(TagCarry planned, @Nullable Path place) {
        List<Removal> donors = planned.gifts().stream().map(TagCarry.Gift::from).toList();
        if (place == null && donors.get(0).heir().comes()) {
            return;
        }
        Path file = place != null ? place : planned.heir().path();
        try {
            RunLog.guard(
                    Stream.concat(Stream.of(file), planned.donors().stream()).toList(), () -> {
                        Track heir = place == null
                                ? planned.heir()
                                : planned.heir().at(file, FileStampReader.of(file), disk.hash(file));
                        TagCarrier carrier = new TagCarrier(heir, access, checks);
                        for (Removal donor : donors) {
                            checks.verifyBytes(donor.isOfItself() ? heir : donor.copy(), heir);
                            carrier.accept(carrier.offer(donor));
                        }
                        if (carrier.carry().isPresent()) {
                            carrier.write(executor, disk);
                            log.carried.add(carrier.carry().get());
                        }
                    });
        } catch (IOException | DatabaseException e) {
            log.failures.add(Notice.of(file, Failure.TAGS_NOT_GAINED, e));
        }
    }
}
