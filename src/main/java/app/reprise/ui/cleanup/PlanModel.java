package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.work.StalledVolumes;
import app.reprise.ui.common.Background;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The plan for the marked files, made again whenever the action or an option is changed. */
public final class PlanModel {
    /** Makes the plan for these options, and changes nothing. */
    interface Planner {
        Plan plan(Action action, PlanOptions options);
    }

    private final ObjectProperty<Action> action;
    private final BooleanProperty rescueTags = new SimpleBooleanProperty();
    private final BooleanProperty removeLeftovers = new SimpleBooleanProperty();
    private final ObjectProperty<Optional<Plan>> plan = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<PlanRow>> lines = new SimpleObjectProperty<>(List.of());
    private final BooleanProperty canShareBlocks = new SimpleBooleanProperty();
    private final Planner planner;
    private final Background background;
    private Background.Job job = Background.Job.NONE;

    private record Described(Plan plan, List<PlanRow> lines, boolean canShareBlocks) {}

    PlanModel(Planner planner, Action first, Background background) {
        this.planner = planner;
        this.background = background;
        action = new SimpleObjectProperty<>(first);
        action.subscribe((before, now) -> replan());
        removeLeftovers.subscribe((before, now) -> replan());
        rescueTags.subscribe(now -> replan());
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

    /** Empty while it is being made. */
    ObservableValue<Optional<Plan>> plan() {
        return plan;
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
        job.cancel();
    }

    private void replan() {
        Action chosen = action.get();
        PlanOptions options = new PlanOptions(rescueTags.get(), removeLeftovers.get(), List.of());
        job.cancel();
        plan.set(Optional.empty());
        lines.set(List.of());
        job = background.call(
                () -> {
                    Plan made = planner.plan(chosen, options);
                    return new Described(
                            made,
                            PlanRow.of(made),
                            made.scope().roots().stream().anyMatch(PlanModel::allowsSharedBlocks));
                },
                described -> {
                    lines.set(described.lines());
                    canShareBlocks.set(described.canShareBlocks());
                    plan.set(Optional.of(described.plan()));
                });
    }
}
