package app.reprise.cleanup;

import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.ContentHash;
import app.reprise.model.Track;
import app.reprise.store.user.Change;
import app.reprise.support.DatabaseException;
import app.reprise.support.FileNames;
import app.reprise.support.PathText;
import app.reprise.support.RealPath;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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
import org.jspecify.annotations.Nullable;

/** One run of a plan. A step that fails spares its copy, and the rest goes on. */
final class PlanExecutor {
    private final Plan plan;
    private final RemovalChecks checks;
    private final JournalingExecutor executor;
    private final Disk disk;
    private final Trash trash;
    private final List<Plan.Step> done = new ArrayList<>();
    private final List<RefusedRemoval> spared;
    private final List<TagRescue> rescued = new ArrayList<>();
    private final List<Notice> failures = new ArrayList<>();
    private int tried;

    PlanExecutor(Plan plan, RemovalChecks checks, JournalingExecutor executor, Disk disk, Trash trash) {
        this.plan = plan;
        this.checks = checks;
        this.executor = executor;
        this.disk = disk;
        this.trash = trash;
        this.spared = new ArrayList<>(plan.spared());
    }

    Outcome run(Cleaner.Listener listener, BooleanSupplier stop) {
        List<Change.Moved> interrupted = executor.interruptedMoves();
        Map<Path, TagRescue> rescues = plan.rescues().stream()
                .collect(Collectors.toMap(rescue -> rescue.keep().path(), rescue -> rescue));
        listener.progressed(0, plan.steps().size());

        plan.steps().stream()
                .collect(Collectors.groupingBy(
                        step -> step.removal().keep().path(), LinkedHashMap::new, Collectors.toList()))
                .forEach((keep, steps) -> takeGroup(steps, Optional.ofNullable(rescues.get(keep)), listener, stop));
        List<PlaylistEdit> playlists = new PlaylistRepairs(plan.scope(), plan.action(), done, interrupted)
                .apply(executor, disk, this::noteUnlessForeseen);
        List<Path> folders = plan.removesLeftovers() && !stop.getAsBoolean() ? removeLeftovers() : List.of();
        return new Outcome(
                executor.end(),
                List.copyOf(done),
                List.copyOf(spared),
                playlists,
                List.copyOf(rescued),
                List.copyOf(failures),
                folders,
                tried < plan.steps().size());
    }

    /** A rescue changes the file to keep, so it follows the steps that check that file. The copies that it takes from go only after it. */
    private void takeGroup(
            List<Plan.Step> steps, Optional<TagRescue> planned, Cleaner.Listener listener, BooleanSupplier stop) {
        Optional<byte[]> cover = planned.filter(any -> !stop.getAsBoolean())
                .map(TagRescue::coverFrom)
                .flatMap(TagReader::cover);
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
            listener.progressed(tried, plan.steps().size());
        }
        Optional<Track> retagged = planned.flatMap(rescue -> rescue(rescue.from(donors), cover));
        for (Plan.Step step : waiting) {
            attempt(
                    step,
                    () -> checks.verifyRescued(
                            step.removal(),
                            retagged.orElseThrow(() -> new RefusedException("its tags could not be rescued"))),
                    true);
            listener.progressed(tried, plan.steps().size());
        }
    }

    private interface Check {
        void run() throws IOException;
    }

    /** Returns whether the check held and, if asked, the copy went. */
    private boolean attempt(Plan.Step step, Check check, boolean takeNow) {
        try {
            check.run();
            if (takeNow) {
                take(step);
                done.add(step);
                tried++;
                step.companions().stream()
                        .filter(companion -> companion.named().stream().allMatch(Files::notExists))
                        .forEach(companion ->
                                carry(companion, step.removal().keep().path()));
            }
            return true;
        } catch (IOException | DatabaseException e) {
            spared.add(RefusedRemoval.of(step.removal(), e));
            tried++;
            return false;
        }
    }

    private void take(Plan.Step step) throws IOException {
        Path copy = step.removal().copy().path();
        Path keep = step.removal().keep().path();
        Path target = step.target();
        Change.Original was =
                FileFacts.original(copy, step.removal().copy().content().hash());
        if (plan.action() instanceof Action.HardLink) {
            executor.perform(new HardLinkOperation(new Change.Linked(copy, was, keep), disk));
        } else {
            move(copy, was, keep, target, true);
        }
    }

    /** To the target, or with none to the trash. */
    private void move(Path file, Change.Original was, Path keep, @Nullable Path target, boolean isCopy)
            throws IOException {
        if (target == null) {
            Trash.Slot slot = slotFor(file);
            Change.Moved change = new Change.Moved(file, was, keep, slot.file(), slot.receipt(), isCopy);
            executor.perform(trash.mover()
                    .<Operation>map(mover -> new SystemTrashOperation(change, mover, disk))
                    .orElseGet(() -> new MoveOperation(change, disk)));
        } else if (FileFacts.exists(target)) {
            throw new RefusedException(PathText.of(target) + " has appeared since the plan was made");
        } else {
            makeFolder(FileNames.folderOf(target));
            executor.perform(new MoveOperation(new Change.Moved(file, was, keep, target, null, isCopy), disk));
        }
    }

    private void carry(Plan.Companion companion, Path keep) {
        try {
            move(
                    companion.file(),
                    FileFacts.original(companion.file(), disk.hash(companion.file())),
                    keep,
                    companion.target(),
                    false);
        } catch (IOException | DatabaseException e) {
            failures.add(Notice.of(companion.file(), "it stays where it is", e));
        }
    }

    /** Of the planned folders, those that really have been left with nothing more than was planned. */
    private List<Path> removeLeftovers() {
        List<Path> removed = new ArrayList<>();
        Set<Path> gone = done.stream().map(step -> step.removal().copy().path()).collect(Collectors.toSet());
        List<Plan.Leftover> left = new ArrayList<>(LeftoverFolders.after(gone, Set.of(), plan.scope()));
        left.retainAll(Set.copyOf(plan.leftovers()));
        for (Plan.Leftover leftover : left) {
            try {
                Path keep = done.get(0).removal().keep().path();
                for (Path file : leftover.files()) {
                    Path target = plan.action() instanceof Action.Move move
                            ? FileNames.free(
                                    RealPath.of(FileNames.folderOf(move.to()
                                            .toAbsolutePath()
                                            .resolve(plan.scope().relative(file)))),
                                    file,
                                    name -> Files.exists(name, LinkOption.NOFOLLOW_LINKS))
                            : null;
                    move(file, FileFacts.original(file, disk.hash(file)), keep, target, false);
                }
                executor.perform(new RemoveFolderOperation(
                        new Change.FolderRemoved(
                                leftover.folder(), FileFacts.original(leftover.folder(), new ContentHash(""))),
                        disk));
                removed.add(leftover.folder());
            } catch (IOException | DatabaseException e) {
                failures.add(Notice.of(leftover.folder(), "the folder stays", e));
            }
        }
        return List.copyOf(removed);
    }

    private Trash.Slot slotFor(Path copy) throws NoTrashException {
        try {
            return trash.slotFor(copy);
        } catch (IOException e) {
            throw new NoTrashException(e);
        }
    }

    private void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            makeFolder(FileNames.folderOf(folder));
            executor.perform(new CreateFolderOperation(new Change.FolderMade(folder), disk));
        }
    }

    /** Returns the file to keep if it has been rewritten. */
    private Optional<Track> rescue(TagRescue rescue, Optional<byte[]> cover) {
        if (rescue.donors().isEmpty()) {
            return Optional.empty();
        }
        try {
            if (rescue.coverFrom() != null && cover.isEmpty()) {
                throw new RefusedException("the cover of its copy cannot be read");
            }
            Track retagged =
                    TagRescueWriter.run(rescue, cover.filter(image -> rescue.coverFrom() != null), executor, disk);
            rescued.add(rescue);
            return Optional.of(retagged);
        } catch (IOException | DatabaseException e) {
            failures.add(Notice.of(rescue.keep().path(), "its empty tags stay empty", e));
            return Optional.empty();
        }
    }

    private void noteUnlessForeseen(Notice notice) {
        if (!plan.warnings().contains(notice)) {
            failures.add(notice);
        }
    }
}
