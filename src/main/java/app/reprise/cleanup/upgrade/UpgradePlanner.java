package app.reprise.cleanup.upgrade;

import app.reprise.audio.edit.TagFile;
import app.reprise.cleanup.action.ActionHandler;
import app.reprise.cleanup.check.RemovalChecks;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.EngineAccess;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.cleanup.repair.LyricsMoves;
import app.reprise.collection.CarryRules;
import app.reprise.collection.Holdings;
import app.reprise.collection.Places;
import app.reprise.collection.references.ReferenceFormat;
import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.track.Track;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.system.ExtendedAttributes;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the upgrades of one plan. No file is in two of them, but a better one that is only copied. */
public final class UpgradePlanner {
    /** Cue points and edits hold in a file that starts within this of the old one. */
    private static final double SAME_START_SECONDS = 0.001;

    private final EngineAccess access;
    private final RemovalChecks checks;
    private final ActionHandler handler;
    private final Scope scope;
    private final Set<Path> taken = new HashSet<>();
    private final Set<Path> copied = new HashSet<>();

    public UpgradePlanner(EngineAccess access, RemovalChecks checks, ActionHandler handler, Scope scope) {
        this.access = access;
        this.checks = checks;
        this.handler = handler;
        this.scope = scope;
    }

    /** What {@link RemovalChecks} must be ready for. */
    public static Stream<Removal> removalsOf(List<Upgrade> upgrades) {
        return upgrades.stream()
                .flatMap(upgrade -> upgrade.movesBetter()
                        ? Stream.of(upgrade.removal(), departureOf(upgrade))
                        : Stream.of(upgrade.removal()));
    }

    private static Removal departureOf(Upgrade upgrade) {
        return new Removal(upgrade.better(), upgrade.old(), false, Set.of(SpareCause.ALBUM));
    }

    /** @param changing the files that the rest of the plan removes */
    public List<Arrivals.Replacement> plan(
            List<Upgrade> upgrades, Set<Path> changing, Consumer<RefusedRemoval> refused) {
        taken.addAll(changing);
        List<Arrivals.Replacement> planned = new ArrayList<>();
        for (Upgrade upgrade : upgrades) {
            try {
                planned.add(StalledVolumes.SYSTEM.guard(upgrade.removal().paths(), () -> plan(upgrade)));
            } catch (IOException e) {
                refused.accept(RefusedRemoval.of(upgrade.removal(), e));
            }
            Cancellation.check();
        }
        return planned;
    }

    private Arrivals.Replacement plan(Upgrade upgrade) throws IOException {
        Track old = upgrade.old();
        Path target = upgrade.target();
        if (Stream.of(old.path(), upgrade.better().path(), target).anyMatch(taken::contains)
                || copied.contains(old.path())) {
            throw new RefusedException(Failure.CHANGED_BY_ANOTHER_STEP.with());
        }
        double shift = old.isBlank() ? 0 : CarryRules.shiftOf(access.verdict(upgrade.better(), old));
        boolean staysTheSame = target.equals(old.path())
                && shift < SAME_START_SECONDS
                && old.audio().sampleRate() == upgrade.better().audio().sampleRate();
        // Whatever names the old file then finds the same music there, at the same times.
        Removal removal = (staysTheSame
                        ? upgrade.removal().overruling(SpareCause.REFERENCED, SpareCause.COMPANION)
                        : upgrade.removal())
                .givingTo(new Heir(upgrade.better(), shift));
        checks.checkForPlan(removal);
        // Mixxx starts two files apart that start alike here.
        RemovalChecks.refuseFor(
                upgrade.removal(),
                checks.libraries().relinks().needsOf(old.path()).stream()
                        .filter(UpgradePlanner::isOfMixxx)
                        .toList());
        RemovalChecks.refuseFor(removal, upgrade.obstacles());
        RemovalChecks.refuseFor(removal, lostWith(old, shift));
        if (!target.equals(old.path()) && FileFacts.exists(target)) {
            throw new RefusedException(Failure.IN_THE_WAY.with(PathText.of(target)));
        }
        try (TagFile better = TagFile.open(upgrade.better().path())) {
            UpgradeTags.of(better, removal, access, checks);
        }
        Plan.Step leaving = new Plan.Step(removal, handler.targetFor(old.path()), old.bytes(), List.of());
        Plan.Step departure =
                upgrade.movesBetter() && !copied.contains(upgrade.better().path()) ? departure(upgrade) : null;
        taken.addAll(List.of(old.path(), target));
        (departure == null ? copied : taken).add(upgrade.better().path());
        return new Arrivals.Replacement(leaving, target, departure);
    }

    private static boolean isOfMixxx(Spared need) {
        return need.reason() == Spared.Reason.NOT_RELINKED
                && need.arguments().get(0).equals(ReferenceFormat.MIXXX.program());
    }

    private static List<Spared> lostWith(Track old, double shift) throws IOException {
        List<Spared> lost =
                new ArrayList<>(Holdings.attributesLost(ExtendedAttributes.of(old.path()), ExtendedAttributes.NONE));
        Path lyrics = FileNames.withExtension(old.path(), ".lrc");
        if (shift >= TagMerge.LYRICS_FIT_SECONDS && Files.exists(lyrics)) {
            lost.add(Spared.Reason.LYRICS_FILE.with(PathText.nameOf(lyrics)));
        }
        if (old.audio().hasVideo()) {
            lost.add(Spared.Reason.VIDEO.with());
        }
        new Places(Set.of(), List.of())
                .bundleOf(old.path())
                .ifPresent(bundle -> lost.add(Spared.Reason.BUNDLE.with(PathText.nameOf(bundle))));
        return lost;
    }

    /** Null if the better file is needed where it is, or cannot go. */
    private Plan.@Nullable Step departure(Upgrade upgrade) {
        Removal removal = departureOf(upgrade);
        Path file = upgrade.better().path();
        try {
            checks.requireUnneeded(removal);
            handler.requirePossible(removal);
            List<Plan.Companion> lyrics = new LyricsMoves(scope, Set.of(file)).of(removal);
            return Files.isWritable(FileNames.folderOf(file))
                    ? new Plan.Step(removal, handler.targetFor(file), 0, lyrics)
                    : null;
        } catch (IOException needed) {
            return null;
        }
    }
}
