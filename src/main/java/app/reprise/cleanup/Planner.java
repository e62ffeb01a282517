package app.reprise.cleanup;

import app.reprise.audio.tags.ExtrasReader;
import app.reprise.cleanup.trash.Trash;
import app.reprise.model.Extras;
import app.reprise.model.Group;
import app.reprise.model.ScanResult;
import app.reprise.model.Spared;
import app.reprise.model.Track;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import app.reprise.support.Cancellation;
import app.reprise.support.Causes;
import app.reprise.support.FileNames;
import app.reprise.support.PathText;
import app.reprise.support.RealPath;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one plan. No step takes a file that another step keeps, and no group loses all its files. */
final class Planner {
    private final RemovalChecks checks;
    private final Trash trash;
    private final Scope scope;
    private final Action action;
    private final List<Removal> removals;
    private final LyricsMoves lyrics;
    private final Map<Path, Path> keeperOf = new HashMap<>();
    private final Map<Path, Path> keptFor = new HashMap<>();
    private final Set<Path> targets = new HashSet<>();

    Planner(RemovalChecks checks, Trash trash, Scope scope, Action action, List<Removal> removals) {
        this.checks = checks;
        this.trash = trash;
        this.scope = scope;
        this.action = action;
        this.removals = removals;
        lyrics = new LyricsMoves(
                scope,
                action instanceof Action.HardLink
                        ? Set.of()
                        : removals.stream()
                                .map(removal -> removal.copy().path())
                                .collect(Collectors.toSet()));
    }

    Plan plan(ScanResult result, PlanOptions options, List<Change.Moved> interrupted) {
        Map<Path, Group> groupOf = new HashMap<>();
        result.groups().forEach(group -> group.tracks().forEach(track -> groupOf.put(track.path(), group)));
        List<Plan.Step> steps = new ArrayList<>();
        List<RefusedRemoval> spared = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        // Where wishes conflict, the earlier wins, and a true duplicate goes before a file that is only related.
        for (Removal removal :
                removals.stream().sorted(Comparator.comparing(Removal::byHand)).toList()) {
            try {
                if (seen.add(removal.copy().path())) {
                    requireSurvivors(removal, groupOf.get(removal.copy().path()));
                    steps.add(step(removal));
                }
            } catch (IOException e) {
                spared.add(RefusedRemoval.of(removal, e));
            }
            Cancellation.check();
        }
        addListsGoing(steps, spared);
        List<Notice> warnings = new ArrayList<>();
        checks.references().unreadable().forEach((library, cause) -> warnings.add(new Notice(library, cause)));
        checks.references().entriesByLibrary().forEach((library, files) -> {
            long missing = files.stream().filter(keeperOf::containsKey).count();
            if (missing > 0) {
                warnings.add(new Notice(library, missing + " of its entries will go missing"));
            }
        });
        if (action instanceof Action.Move move
                && !steps.isEmpty()
                && scope.roots().stream().anyMatch(RealPath.of(move.to())::startsWith)) {
            warnings.add(new Notice(move.to(), "it lies in a scanned folder, and later scans will leave it out"));
        }
        steps.stream()
                .map(Plan.Step::removal)
                .filter(removal -> !removal.otherForm().isEmpty())
                .forEach(removal -> warnOfExtras(removal.copy().path(), warnings));
        List<PlaylistEdit> playlists = new PlaylistRepairs(scope, action, steps, interrupted).preview(warnings::add);
        List<TagRescue> rescues = options.rescueTags() ? RescuePlanner.plan(steps, scope, warnings::add) : List.of();
        return new Plan(
                action,
                scope,
                List.copyOf(steps),
                List.copyOf(spared),
                playlists,
                rescues,
                List.copyOf(warnings),
                PlanOverview.of(result, keeperOf.keySet(), seen),
                leftovers(steps),
                options.removeLeftovers());
    }

    /** A list goes with the last of its files. If one of them stays, so do the list and the others. */
    private void addListsGoing(List<Plan.Step> steps, List<RefusedRemoval> spared) {
        Map<Path, Path> targetsOfLists = new HashMap<>();
        checks.listsGoing().forEach((list, files) -> {
            try {
                if (!keeperOf.keySet().containsAll(files)) {
                    throw new RefusedException(PathText.of(list) + " names it, and a file that stays");
                } else if (action instanceof Action.Move move) {
                    targetsOfLists.put(list, targetIn(RealPath.of(move.to()), list));
                }
            } catch (RefusedException e) {
                Predicate<Plan.Step> named =
                        step -> files.contains(step.removal().copy().path());
                steps.stream().filter(named).forEach(step -> spared.add(RefusedRemoval.of(step.removal(), e)));
                steps.removeIf(named);
                keeperOf.keySet().removeAll(files);
            }
        });
        checks.listsGoing()
                .forEach((list, files) -> IntStream.range(0, steps.size())
                        .filter(i -> keeperOf.keySet().containsAll(files)
                                && files.contains(steps.get(i).removal().copy().path()))
                        .max()
                        .ifPresent(last -> steps.set(
                                last,
                                steps.get(last).with(new Plan.Companion(list, targetsOfLists.get(list), files)))));
    }

    private List<Plan.Leftover> leftovers(List<Plan.Step> steps) {
        List<Plan.Companion> companions =
                steps.stream().flatMap(step -> step.companions().stream()).toList();
        Set<Path> going = Stream.concat(
                        keeperOf.keySet().stream(), companions.stream().map(Plan.Companion::file))
                .collect(Collectors.toSet());
        Set<Path> arriving = action instanceof Action.Move move ? Set.of(RealPath.of(move.to())) : Set.of();
        return action instanceof Action.HardLink ? List.of() : LeftoverFolders.after(going, arriving, scope);
    }

    /** Tracks and an image's chapters stand for each other, but nothing stands for a rating or a cue point. */
    private static void warnOfExtras(Path file, List<Notice> warnings) {
        try {
            ExtrasReader.read(file).lackingIn(Extras.NONE).stream()
                    .filter(extra -> extra.reason() != Spared.Reason.CHAPTERS)
                    .forEach(extra -> warnings.add(new Notice(file, extra.detail())));
        } catch (IOException e) {
            warnings.add(new Notice(file, Causes.of(e)));
        }
    }

    private void requireSurvivors(Removal removal, @Nullable Group group) throws RefusedException {
        Path copy = removal.copy().path();
        Path dependent = keptFor.get(copy);
        if (dependent != null) {
            throw new RefusedException("it is kept in place of " + PathText.of(dependent));
        }
        for (Track kept : removal.kept()) {
            if (keeperOf.containsKey(kept.path())) {
                throw new RefusedException("the file to keep, " + PathText.of(kept.path()) + ", is itself to go");
            }
        }
        if (group != null
                && group.tracks().stream()
                        .map(Track::path)
                        .allMatch(path -> path.equals(copy) || keeperOf.containsKey(path))) {
            throw new RefusedException("it is the last file of its group");
        }
    }

    private Plan.Step step(Removal removal) throws IOException {
        Path copy = removal.copy().path();
        checks.checkForPlan(removal);
        if (action instanceof Action.Trash) {
            requireTrash(copy);
        }
        Path target = action instanceof Action.Move move ? targetIn(RealPath.of(move.to()), copy) : null;
        long freed = FileStampReader.nameCount(copy) > 1 ? 0 : removal.copy().bytes();
        List<Plan.Companion> companions = action instanceof Action.HardLink ? List.of() : lyrics.of(removal);
        keeperOf.put(copy, removal.keep().path());
        removal.kept().forEach(kept -> keptFor.put(kept.path(), copy));
        return new Plan.Step(removal, target, freed, companions);
    }

    private void requireTrash(Path copy) throws NoTrashException {
        try {
            trash.folderFor(copy);
        } catch (IOException e) {
            throw new NoTrashException(e);
        }
    }

    private Path targetIn(Path destination, Path copy) throws RefusedException {
        Path folder = RealPath.of(FileNames.folderOf(destination.resolve(scope.relative(copy))));
        Path existing = RealPath.nearestExisting(folder);
        if (folder.equals(copy.getParent())) {
            throw new RefusedException("the move would leave it where it is");
        }
        if (scope.protects(folder)) {
            throw new RefusedException("the move would put it in a protected folder");
        }
        if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw new RefusedException(PathText.of(existing) + " is not a folder that can be written to");
        }
        Path target = FileNames.free(
                folder, copy, name -> targets.contains(name) || Files.exists(name, LinkOption.NOFOLLOW_LINKS));
        targets.add(target);
        return target;
    }
}
