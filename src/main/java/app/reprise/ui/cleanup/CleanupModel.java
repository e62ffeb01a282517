package app.reprise.ui.cleanup;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.model.CleanupSummary;
import app.reprise.model.result.ScanResult;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.Review;
import app.reprise.ui.review.ReviewModel;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Leads from the marks through a plan to its result, and back by undo. */
public final class CleanupModel {
    private final Cleaner cleaner;
    private final ReviewModel review;
    private final ObservableValue<Readiness> readiness;
    private final Background engine;

    private final Notices notices;
    private final ObjectProperty<Step> step = new SimpleObjectProperty<>(new Step.Idle());
    private final ObjectProperty<List<CleanupSummary>> history = new SimpleObjectProperty<>(List.of());

    /**
     * @param engine runs one task at a time
     * @param inOrder for reading the history
     */
    public CleanupModel(
            Cleaner cleaner,
            ReviewModel review,
            ObservableValue<Readiness> readiness,
            Background engine,
            Background inOrder,
            Notices notices) {
        this.cleaner = cleaner;
        this.review = review;
        this.readiness = readiness;
        this.engine = engine.failingTo(this::failed);

        this.notices = notices;
        review.review().subscribe((before, loaded) -> inOrder.call(cleaner::history, history::set));
    }

    public ObservableValue<Step> step() {
        return step;
    }

    /** Newest first. */
    public ObservableValue<List<CleanupSummary>> history() {
        return history;
    }

    ObservableValue<Readiness> readiness() {
        return readiness;
    }

    public void review() {

        if (readiness.getValue() != Readiness.READY) {
            notices.inform(Text.of(readiness.getValue()));
        } else if (review.get().marked().files() == 0) {
            notices.inform(Text.get("bar.nothing"));
        } else {
            step.set(new Step.Reviewing(new PlanModel(planner(review.get()), new Action.Trash(), engine)));
        }
    }

    /** Offers a move for the copies that stayed for want of a trash. */
    void reviewMove(Outcome outcome, Path to) {
        ScanResult result = review.get().current();
        List<Removal> rest = outcome.refused().stream()
                .filter(RefusedRemoval::lacksTrash)
                .map(RefusedRemoval::removal)
                .toList();
        step.set(new Step.Reviewing(new PlanModel(
                (action, options) -> cleaner.plan(result, rest, action, options), new Action.Move(to), engine)));
    }

    void run(Plan plan) {
        if (readiness.getValue() == Readiness.OUTDATED) {
            close();
            notices.inform(Text.of(Readiness.OUTDATED));
            return;
        }
        ObjectProperty<Step.Count> progress =
                new SimpleObjectProperty<>(new Step.Count(0, plan.steps().size()));
        AtomicBoolean stop = new AtomicBoolean();
        step.set(new Step.Working(progress, Optional.of(() -> stop.set(true))));
        engine.call(
                () -> {
                    Thread worker = Thread.currentThread();
                    return cleaner.run(plan, (done, total) -> {
                        engine.ui().execute(() -> progress.set(new Step.Count(done, total)));
                        if (stop.get()) {
                            worker.interrupt();
                        }
                    });
                },
                outcome -> finish(new Step.Cleaned(plan.action(), outcome)));
    }

    /** Does what earlier clean-ups left undone. */
    public void finishEarlier() {
        if (readiness.getValue() != Readiness.READY) {
            notices.inform(Text.of(readiness.getValue()));
            return;
        }
        ScanResult result = review.get().current();
        engine.call(() -> cleaner.plan(result, List.of(), new Action.Trash(), false), this::run);
    }

    public void askToUndoLatest() {
        history.get().stream()
                .filter(CleanupSummary::undoable)
                .findFirst()
                .ifPresentOrElse(this::askToUndo, () -> notices.inform(Text.get("undo.nothing")));
    }

    public void askToUndo(CleanupSummary cleanup) {
        if (readiness.getValue() == Readiness.BUSY) {
            notices.inform(Text.of(Readiness.BUSY));
        } else {
            step.set(new Step.AskingToUndo(cleanup));
        }
    }

    void undo(long id) {
        step.set(new Step.Working(new SimpleObjectProperty<>(new Step.Count(0, 0)), Optional.empty()));
        Instant scanned = review.get().scanned().finished();
        boolean scannedSince = history.get().stream()
                .anyMatch(cleanup -> cleanup.id() == id && cleanup.started().isBefore(scanned));
        engine.call(() -> cleaner.undo(id), outcome -> finish(new Step.Undone(outcome, scannedSince)));
    }

    void close() {
        if (step.get() instanceof Step.Reviewing reviewing) {
            reviewing.plan().abandon();
        }
        step.set(new Step.Idle());
    }

    /** The marks cannot change while the plan is on screen, so they can be read off the UI thread. */
    private PlanModel.Planner planner(Review marked) {
        return (action, options) -> cleaner.plan(marked.current(), marked.removals(action), action, options);
    }

    private void finish(Step last) {
        review.reload();
        step.set(last);
    }

    private void failed(Throwable failure) {
        finish(new Step.Idle());
        notices.fail(failure);
    }
}
