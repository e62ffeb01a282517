package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.model.need.Spared;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.work.StalledVolumes;
import app.reprise.ui.common.Background;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A plan, made again whenever the action or an option is changed. */
public final class PlanModel {
    /** What the plan is for, which says what can be chosen in it. */
    public enum Job {
        CLEANUP,
        IMPORT,
        REPAIR
    }

    /**
     * @param moves whether an import takes its files out of the source
     * @param overrules whether files are upgraded or repaired although another program needs them
     */
    public record Choices(
            Action action,
            boolean rescueTags,
            boolean removeLeftovers,
            boolean upgrades,
            boolean moves,
            boolean links,
            boolean overrules) {
        static Choices of(Action action) {
            return new Choices(action, true, false, false, false, false, false);
        }
    }

    /** Makes the plan for these choices, and changes nothing. */
    public interface Planner {
        Plan plan(Choices choices);

        /** All of its plan has been carried out. */
        default void completed() {}
    }

    private static final Set<Spared.Reason> OF_A_LIBRARY =
            Set.of(Spared.Reason.LIBRARY_RATING, Spared.Reason.LIBRARY_CUES, Spared.Reason.LIBRARY_PLAYLIST);

    private final Job job;
    private final int offeredUpgrades;
    private final ObjectProperty<Action> action;
    private final BooleanProperty rescueTags = new SimpleBooleanProperty();
    private final BooleanProperty removeLeftovers = new SimpleBooleanProperty();
    private final BooleanProperty upgrades = new SimpleBooleanProperty();
    private final BooleanProperty moves = new SimpleBooleanProperty();
    private final BooleanProperty links = new SimpleBooleanProperty();
    private final BooleanProperty overrules = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<PlanSummary>> summary = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<PlanRow>> lines = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty canShareBlocks = new SimpleBooleanProperty();
    private final Planner planner;
    private final Background background;
    private Background.Job work = Background.Job.NONE;

    private record Described(Plan plan, PlanSummary summary, List<PlanRow> lines, boolean canShareBlocks) {}

    PlanModel(Job job, Planner planner, Choices first, int offeredUpgrades, Background background) {
        this.job = job;
        this.planner = planner;
        this.offeredUpgrades = offeredUpgrades;
        this.background = background;
        action = new SimpleObjectProperty<>(first.action);
        upgrades.set(first.upgrades);
        rescueTags.set(first.rescueTags);
        Stream.of(action, rescueTags, removeLeftovers, upgrades, moves, links, overrules)
                .forEach(choice -> choice.subscribe((before, now) -> replan()));
        replan();
    }

    Planner planner() {
        return planner;
    }

    Job job() {
        return job;
    }

    int offeredUpgrades() {
        return offeredUpgrades;
    }

    ObjectProperty<Action> action() {
        return action;
    }

    BooleanProperty removeLeftovers() {
        return removeLeftovers;
    }

    BooleanProperty rescueTags() {
        return rescueTags;
    }

    BooleanProperty upgrades() {
        return upgrades;
    }

    BooleanProperty moves() {
        return moves;
    }

    BooleanProperty links() {
        return links;
    }

    BooleanProperty overrules() {
        return overrules;
    }

    /** Whether the plan leaves an upgrade or a repair undone for another program's entry, or the user has overruled that. */
    boolean offersToOverrule(Plan made) {
        return (job == Job.REPAIR || upgrades.get())
                && (overrules.get()
                        || made.refused().stream()
                                .flatMap(refused -> refused.why().values().stream())
                                .anyMatch(
                                        value -> value instanceof Spared need && OF_A_LIBRARY.contains(need.reason())));
    }

    /** Empty while it is being made. */
    ObservableValue<Optional<Plan>> plan() {
        return plan;
    }

    ObservableValue<Optional<PlanSummary>> summary() {
        return summary;
    }

    ObservableValue<List<PlanRow>> lines() {
        return lines;
    }

    /** Whether a scanned folder is on a volume that can. */
    ObservableValue<Boolean> canShareBlocks() {
        return canShareBlocks;
    }

    private static boolean allowsSharedBlocks(Path root) {
        try {
            return !StalledVolumes.SYSTEM.hold(root) && SharedBlocks.arePossibleFor(root);
        } catch (IOException gone) {
            return false;
        }
    }

    void abandon() {
        work.cancel();
    }

    void replan() {
        Choices choices = new Choices(
                action.get(),
                rescueTags.get(),
                removeLeftovers.get(),
                upgrades.get(),
                moves.get(),
                links.get(),
                overrules.get());
        work.cancel();
        plan.set(Optional.empty());
        lines.set(List.of());
        summary.set(Optional.empty());
        work = background.call(
                () -> {
                    Plan made = planner.plan(choices);
                    return new Described(
                            made,
                            PlanSummary.of(made),
                            PlanRow.of(made),
                            made.scope().roots().stream().anyMatch(PlanModel::allowsSharedBlocks));
                },
                described -> {
                    lines.set(described.lines());
                    summary.set(Optional.of(described.summary()));
                    canShareBlocks.set(described.canShareBlocks());
                    plan.set(Optional.of(described.plan()));
                });
    }
}
