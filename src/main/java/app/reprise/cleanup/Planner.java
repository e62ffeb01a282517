package app.reprise.cleanup;

import app.reprise.audio.tags.ExtrasReader;
import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.PlanOverview;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.TagRescue;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.cleanup.repair.LeftoverFolders;
import app.reprise.cleanup.repair.LyricsMoves;
import app.reprise.cleanup.repair.PlaylistRepairs;
import app.reprise.cleanup.repair.RescuePlanner;
import app.reprise.model.need.Extras;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one plan. No step takes a file that another step keeps, and no group loses all its files. */
final class Planner {
    private final RemovalChecks checks;
    private final ActionHandler handler;
    private final Scope scope;
    private final Action action;
    private final List<Removal> removals;
    private final LyricsMoves lyrics;
    private final Map<Path, Path> keeperOf = new HashMap<>();
    private final Map<Path, Path> keptFor = new HashMap<>();
    private final Set<Long> blocksCounted = ConcurrentHashMap.newKeySet();

    interface Placing {
        Arrivals plan(Set<Path> changing, Consumer<RefusedRemoval> refused, Consumer<Notice> warnings);
    }

    Planner(RemovalChecks checks, ActionHandler handler, Scope scope, Action action, List<Removal> removals) {
        this.checks = checks;
        this.handler = handler;
        this.scope = scope;
        this.action = action;
        this.removals = removals;
        lyrics = new LyricsMoves(
                scope,
                action.keepsPaths()
                        ? Set.of()
                        : removals.stream()
                                .map(removal -> removal.copy().path())
                                .collect(Collectors.toSet()));
    }

    /** @param placing plans what comes into the library, beside the files that the steps change */
    Plan plan(ScanResult result, PlanOptions options, Unfinished unfinished, Placing placing) {
        Map<Path, Group> groupOf = new HashMap<>();
        result.groups().forEach(group -> group.tracks().forEach(track -> groupOf.put(track.path(), group)));
        List<Plan.Step> steps = new ArrayList<>();
        List<RefusedRemoval> refused = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        // Where wishes conflict, the earlier wins, and a true duplicate goes before a file that is only related.
        for (Removal removal :
                removals.stream().sorted(Comparator.comparing(Removal::byHand)).toList()) {
            try {
                if (seen.add(removal.copy().path())) {
                    requireSurvivors(removal, groupOf.get(removal.copy().path()));
                    steps.add(StalledVolumes.SYSTEM.guard(removal.paths(), () -> step(removal)));
                    keeperOf.put(removal.copy().path(), removal.keep().path());
                    removal.kept()
                            .forEach(kept ->
                                    keptFor.put(kept.path(), removal.copy().path()));
                }
            } catch (IOException e) {
                refused.add(RefusedRemoval.of(removal, e));
            }
            Cancellation.check();
        }
        addListsGoing(steps, refused);
        List<Notice> warnings = new ArrayList<>();
        List<TagRescue> rescues = options.rescueTags()
                ? RescuePlanner.plan(steps.stream().map(Plan.Step::removal).toList(), scope, warnings::add)
                : List.of();
        Arrivals arrivals = placing.plan(
                Stream.concat(
                                keeperOf.keySet().stream(),
                                rescues.stream().map(rescue -> rescue.keep().path()))
                        .collect(Collectors.toSet()),
                refused::add,
                warnings::add);
        options.upgrades().forEach(upgrade -> seen.add(upgrade.old().path()));
        keeperOf.putAll(arrivals.successors());
        checks.references().unreadable().forEach((engine, cause) -> warnings.add(new Notice(engine, cause)));
        checks.references().entriesByLibrary().forEach((engine, files) -> {
            long missing = files.stream().filter(keeperOf::containsKey).count();
            if (missing > 0) {
                warnings.add(new Notice(engine, Failure.ENTRIES_GO_MISSING.with(missing)));
            }
        });
        action.destination()
                .filter(folder -> !steps.isEmpty() && scope.roots().stream().anyMatch(folder::startsWith))
                .ifPresent(folder -> warnings.add(new Notice(folder, Failure.DESTINATION_IN_SCAN.with())));
        steps.stream()
                .map(Plan.Step::removal)
                .filter(removal -> !removal.otherForm().isEmpty())
                .forEach(removal -> warnOfExtras(removal.copy().path(), warnings));
        List<PlaylistEdit> playlists =
                new PlaylistRepairs(scope, action, steps, arrivals, unfinished).preview(warnings::add);
        return new Plan(
                action,
                scope,
                List.copyOf(steps),
                List.copyOf(refused),
                playlists,
                rescues,
                List.copyOf(warnings),
                PlanOverview.of(
                        result,
                        steps.stream().map(step -> step.removal().copy().path()).collect(Collectors.toSet()),
                        seen),
                leftovers(steps, arrivals),
                options.removeLeftovers(),
                arrivals,
                false);
    }

    /** A list goes with the last of its files. If one of them stays, so do the list and the others. */
    private void addListsGoing(List<Plan.Step> steps, List<RefusedRemoval> refused) {
        Map<Path, Path> targetsOfLists = new HashMap<>();
        checks.listsGoing().forEach((list, files) -> {
            try {
                if (!keeperOf.keySet().containsAll(files)) {
                    throw new RefusedException(Failure.NAMED_WITH_ANOTHER.with(PathText.of(list)));
                }
                Optional.ofNullable(handler.targetFor(list)).ifPresent(target -> targetsOfLists.put(list, target));
            } catch (IOException e) {
                Predicate<Plan.Step> named =
                        step -> files.contains(step.removal().copy().path());
                steps.stream().filter(named).forEach(step -> refused.add(RefusedRemoval.of(step.removal(), e)));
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

    private List<Plan.Leftover> leftovers(List<Plan.Step> steps, Arrivals arrivals) {
        List<Plan.Companion> companions = Stream.concat(
                        steps.stream(),
                        arrivals.upgrades().stream().flatMap(upgrade -> Stream.ofNullable(upgrade.source())))
                .flatMap(step -> step.companions().stream())
                .toList();
        Set<Path> going = Stream.concat(
                        keeperOf.keySet().stream(), companions.stream().map(Plan.Companion::file))
                .collect(Collectors.toSet());
        Set<Path> arriving = Stream.concat(action.destination().stream(), arrivals.targets().values().stream())
                .collect(Collectors.toSet());
        return action.keepsPaths() ? List.of() : LeftoverFolders.after(going, arriving, scope);
    }

    /** Tracks and an image's chapters stand for each other, but nothing stands for a rating or a cue point. */
    private static void warnOfExtras(Path file, List<Notice> warnings) {
        try {
            ExtrasReader.read(file).lackingIn(Extras.NONE).stream()
                    .filter(extra -> extra.reason() != Spared.Reason.CHAPTERS)
                    .forEach(extra -> warnings.add(new Notice(file, extra.asCause())));
        } catch (IOException e) {
            warnings.add(new Notice(file, Causes.of(e)));
        }
    }

    private void requireSurvivors(Removal removal, @Nullable Group group) throws RefusedException {
        Path copy = removal.copy().path();
        Path dependent = keptFor.get(copy);
        if (dependent != null) {
            throw new RefusedException(Failure.KEPT_FOR.with(PathText.of(dependent)));
        }
        for (Track kept : removal.kept()) {
            if (keeperOf.containsKey(kept.path())) {
                throw new RefusedException(Failure.OF_KEPT.with(PathText.of(kept.path()), Failure.GOES_TOO.with()));
            }
        }
        if (group != null
                && group.tracks().stream()
                        .map(Track::path)
                        .allMatch(path -> path.equals(copy) || keeperOf.containsKey(path))) {
            throw new RefusedException(Failure.LAST_OF_GROUP.with());
        }
    }

    private Plan.Step step(Removal removal) throws IOException {
        checks.checkForPlan(removal);
        return new Plan.Step(
                removal,
                handler.targetFor(removal.copy().path()),
                bytesFreed(removal),
                action.keepsPaths() ? List.of() : lyrics.of(removal));
    }

    private long bytesFreed(Removal removal) throws IOException {
        Path copy = removal.copy().path();
        long blocks = SharedBlocks.idOf(copy);
        boolean isShared =
                blocks != 0 && (blocks == SharedBlocks.idOf(removal.keep().path()) || !blocksCounted.add(blocks));
        return isShared || FileStampReader.nameCount(copy) > 1
                ? 0
                : removal.copy().bytes();
    }
}
