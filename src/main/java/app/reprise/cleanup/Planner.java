package app.reprise.cleanup;

import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.PlanOverview;
import app.reprise.cleanup.plan.PlaylistEdit;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.cleanup.plan.Unfinished;
import app.reprise.cleanup.repair.LeftoverFolders;
import app.reprise.cleanup.repair.LibraryRepairs;
import app.reprise.cleanup.repair.LyricsMoves;
import app.reprise.cleanup.repair.PlaylistRepairs;
import app.reprise.cleanup.repair.TagCarrier;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.Track;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.system.HardLinks;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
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
    private static final Set<Spared.Reason> OF_BOTH_FORMS =
            Set.of(Spared.Reason.CHAPTERS, Spared.Reason.ONLY_TAGS, Spared.Reason.ONLY_COVER, Spared.Reason.CODE_PAGE);

    private final EngineAccess access;
    private final RemovalChecks checks;
    private final ActionHandler handler;
    private final Scope scope;
    private final Action action;
    private final List<Removal> removals;
    private final LyricsMoves lyrics;
    private final Map<Path, Path> keeperOf = new HashMap<>();
    private final Map<Path, Path> keptFor = new HashMap<>();
    private final List<PlanOverview.SparedCopy> withheld = new ArrayList<>();
    private final Set<Long> blocksCounted = ConcurrentHashMap.newKeySet();

    interface Placing {
        Arrivals plan(Set<Path> changing, Consumer<RefusedRemoval> refused, Consumer<Notice> warnings);
    }

    Planner(
            EngineAccess access,
            RemovalChecks checks,
            ActionHandler handler,
            Scope scope,
            Action action,
            List<Removal> removals) {
        this.access = access;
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
        List<TagCarry> carries = new ArrayList<>();
        // Where wishes conflict, the earlier wins, and a true duplicate goes before a file that is only related.
        for (List<Removal> ofOneHeir : TagCarrier.byHeir(
                removals.stream()
                        .filter(removal -> seen.add(removal.copy().path()))
                        .toList(),
                removal -> removal)) {
            TagCarrier carrier = new TagCarrier(ofOneHeir.get(0).heir().track(), access, checks);
            for (Removal removal : ofOneHeir) {
                try {
                    requireSurvivors(removal, groupOf.get(removal.copy().path()));
                    StalledVolumes.SYSTEM
                            .guard(removal.paths(), () -> step(removal, carrier, options.rescueTags()))
                            .ifPresent(step -> {
                                steps.add(step);
                                keeperOf.put(
                                        removal.copy().path(), removal.keep().path());
                                removal.staying()
                                        .forEach(kept -> keptFor.put(
                                                kept.path(), removal.copy().path()));
                            });
                } catch (IOException e) {
                    refused.add(RefusedRemoval.of(removal, e));
                }
                Cancellation.check();
            }
            carrier.carry().ifPresent(carries::add);
        }
        addListsGoing(steps, refused);
        List<Notice> warnings = new ArrayList<>();
        Arrivals arrivals = placing.plan(Set.copyOf(keeperOf.keySet()), refused::add, warnings::add);
        options.upgrades().forEach(upgrade -> seen.add(upgrade.old().path()));
        keeperOf.putAll(arrivals.successors());
        List<LibraryEdit> libraries =
                new LibraryRepairs(checks.libraries(), action, steps, arrivals).preview(warnings::add);
        warnOfUndecided(result, warnings);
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
                libraries,
                List.copyOf(carries),
                List.copyOf(warnings),
                PlanOverview.of(
                        result,
                        steps.stream().map(step -> step.removal().copy().path()).collect(Collectors.toSet()),
                        seen,
                        withheld),
                leftovers(steps, arrivals, unfinished),
                options.removeLeftovers(),
                arrivals,
                options.relink(),
                false);
    }

    /** Where such a library spares every copy, the checks have had no cause to look at it. */
    private void warnOfUndecided(ScanResult result, List<Notice> warnings) {
        result.skipped().stream()
                .filter(file -> file.cause().failure() == Failure.NEEDS_EXPORT
                        && !access.ignoredLibraries().contains(file.path()))
                .map(file -> new Notice(file.path(), file.cause()))
                .filter(notice -> !result.groups().isEmpty()
                        && warnings.stream().noneMatch(known -> known.path().equals(notice.path())))
                .toList()
                .forEach(warnings::add);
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

    private List<Plan.Leftover> leftovers(List<Plan.Step> steps, Arrivals arrivals, Unfinished unfinished) {
        List<Plan.Companion> companions = Stream.concat(
                        steps.stream(),
                        arrivals.upgrades().stream().flatMap(upgrade -> Stream.ofNullable(upgrade.source())))
                .flatMap(step -> step.companions().stream())
                .toList();
        Set<Path> going = Stream.of(
                        keeperOf.keySet().stream(),
                        companions.stream().map(Plan.Companion::file),
                        unfinished.gone().stream())
                .flatMap(files -> files)
                .collect(Collectors.toSet());
        Set<Path> arriving = Stream.concat(action.destination().stream(), arrivals.targets().values().stream())
                .collect(Collectors.toSet());
        return action.keepsPaths() ? List.of() : LeftoverFolders.after(going, arriving, scope);
    }

    /** Tracks and an image's chapters stand for each other, but nothing stands for a rating or a cue point. */
    private void warnOfExtras(Path file, List<Notice> warnings) {
        try {
            checks.carryRules().mergeIfWritable(TagSet.EMPTY, access.tags(file), 0).withoutCarrying().stream()
                    .filter(extra -> !OF_BOTH_FORMS.contains(extra.reason()))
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
        for (Track kept : removal.staying()) {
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

    /** Empty if the copy has tags to give, and none are to be carried. */
    private Optional<Plan.Step> step(Removal removal, TagCarrier carrier, boolean carriesTags) throws IOException {
        checks.checkForPlan(removal);
        Optional<TagCarrier.Offer> offer = action.keepsPaths()
                ? Optional.empty()
                : Optional.of(carrier.offer(removal, checks.libraries().tagsFor(removal)))
                        .filter(TagCarrier.Offer::givesAnything);
        if (offer.isPresent() && !carriesTags && !removal.overruled().contains(SpareCause.EXTRAS)) {
            withheld.add(new PlanOverview.SparedCopy(
                    removal.copy(), offer.get().merge().withoutCarrying()));
            return Optional.empty();
        }
        Plan.Step step = new Plan.Step(
                removal,
                handler.targetFor(removal.copy().path()),
                bytesFreed(removal),
                action.keepsPaths() ? List.of() : lyrics.of(removal));
        offer.filter(any -> carriesTags).ifPresent(carrier::accept);
        return Optional.of(step);
    }

    private long bytesFreed(Removal removal) throws IOException {
        Path copy = removal.copy().path();
        long blocks = SharedBlocks.idOf(copy);
        boolean isShared =
                blocks != 0 && (blocks == SharedBlocks.idOf(removal.keep().path()) || !blocksCounted.add(blocks));
        return isShared || HardLinks.count(copy) > 1 ? 0 : removal.copy().bytes();
    }
}
