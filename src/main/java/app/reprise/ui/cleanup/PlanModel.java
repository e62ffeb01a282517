package app.reprise.ui.cleanup;

import app.reprise.cleanup.Action;
import app.reprise.cleanup.Plan;
import app.reprise.cleanup.PlanOptions;
import app.reprise.ui.common.Background;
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
    private final Planner planner;
    private final Background background;
    private Background.Job job = Background.Job.NONE;

    private record Described(Plan plan, List<PlanRow> lines) {}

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
                    return new Described(made, PlanRow.of(made));
                },
                described -> {
                    lines.set(described.lines());
                    plan.set(Optional.of(described.plan()));
                });
    }
}
