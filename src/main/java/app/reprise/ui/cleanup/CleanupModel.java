package app.reprise.ui.cleanup;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.PlanOptions;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Upgrade;
import app.reprise.cleanup.upgrade.UpgradeFinder;
import app.reprise.model.CleanupSummary;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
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

    public ObservableValue<Readiness> readiness() {
        return readiness;
    }

    public void review() {
        review(false);
    }

    public void reviewUpgrades() {
        review(true);
    }

    /** Also with nothing marked, as links and upgrades are for copies that stay. */
    private void review(boolean upgrades) {
        Review marked = review.get();
        if (marked.groups().isEmpty() && marked.marked().files() == 0) {
            notices.inform(Text.get("bar.nothing"));
            return;
        }
        // The marks cannot change while the plan is on screen, so they can be read off the UI thread.
        show(
                PlanModel.Job.CLEANUP,
                choices -> plan(marked.current(), choices),
                new PlanModel.Choices(new Action.Trash(), true, false, upgrades, false, false, false),
                marked.upgrades());
    }

    public void reviewLinks(List<Group> groups) {
        ScanResult some =
                review.get().scanned().withGroups(groups).withRelated(List.of()).withImages(List.of());
        show(PlanModel.Job.CLEANUP, choices -> plan(some, choices), PlanModel.Choices.of(new Action.HardLink()), 0);
    }

    public void reviewRepair(Track damaged, Track whole) {
        ScanResult none = review.get().scanned().withGroups(List.of());
        show(
                PlanModel.Job.REPAIR,
                choices -> cleaner.plan(
                        none,
                        List.of(),
                        choices.action(),
                        new PlanOptions(
                                false,
                                false,
                                List.of(),
                                asChosen(
                                        List.of(Upgrade.of(
                                                damaged, whole, UpgradeFinder.completes(whole, damaged), false)),
                                        choices))),
                PlanModel.Choices.of(new Action.Trash()),
                0);
    }

    public void reviewImport(PlanModel.Planner planner) {
        show(PlanModel.Job.IMPORT, planner, PlanModel.Choices.of(new Action.Trash()), 0);
    }

    /** An import rests on no marks, so only a scan that is under way holds it up. */
    private void show(PlanModel.Job job, PlanModel.Planner planner, PlanModel.Choices first, int offeredUpgrades) {
        if (readiness.getValue() == Readiness.BUSY
                || (readiness.getValue() == Readiness.OUTDATED && job != PlanModel.Job.IMPORT)) {
            notices.inform(Text.of(readiness.getValue()));
        } else {
            step.set(new Step.Reviewing(new PlanModel(job, planner, first, offeredUpgrades, engine)));
        }
    }

    private Plan plan(ScanResult shown, PlanModel.Choices choices) {
        ScanResult marked = cleaner.withoutIgnoredLibraries(shown);
        return cleaner.plan(
                marked,
                Removal.marked(marked, choices.action()),
                choices.action(),
                new PlanOptions(
                        choices.rescueTags(),
                        choices.removeLeftovers(),
                        List.of(),
                        choices.upgrades() ? asChosen(UpgradeFinder.in(marked), choices) : List.of()));
    }

    private static List<Upgrade> asChosen(List<Upgrade> upgrades, PlanModel.Choices choices) {
        return choices.overrules()
                ? upgrades.stream().map(Upgrade::overrulingReferences).toList()
                : upgrades;
    }

    /** The user's answer that an encrypted library needs nothing outside its own media folder. */
    void ignoreLibrary(Path library, PlanModel plan) {
        engine.call(
                () -> {
                    cleaner.ignoreLibrary(library);
                    return library;
                },
                ignored -> {
                    review.reload();
                    plan.replan();
                });
    }

    /** Offers a move for the copies that stayed for want of a trash. */
    void reviewMove(Outcome outcome, Path to) {
        ScanResult result = review.get().current();
        List<Removal> rest = outcome.refused().stream()
                .filter(RefusedRemoval::lacksTrash)
                .map(RefusedRemoval::removal)
                .toList();
        step.set(new Step.Reviewing(new PlanModel(
                PlanModel.Job.CLEANUP,
                choices -> cleaner.plan(
                        result,
                        rest,
                        choices.action(),
                        new PlanOptions(choices.rescueTags(), choices.removeLeftovers(), List.of())),
                PlanModel.Choices.of(new Action.Move(to)),
                0,
                engine)));
    }

    void run(Plan plan) {
        if (readiness.getValue() == Readiness.OUTDATED && !plan.isImport()) {
            close();
            notices.inform(Text.of(Readiness.OUTDATED));
            return;
        }
        ObjectProperty<Step.Count> progress = new SimpleObjectProperty<>(new Step.Count(0, plan.size()));
        AtomicBoolean stop = new AtomicBoolean();
        Runnable completed = step.get() instanceof Step.Reviewing reviewing
                ? reviewing.plan().planner()::completed
                : () -> {};
        step.set(new Step.Working(progress, Optional.of(() -> stop.set(true))));
        engine.call(
                () -> {
                    Thread worker = Thread.currentThread();
                    Outcome outcome = cleaner.run(plan, (done, total) -> {
                        engine.ui().execute(() -> progress.set(new Step.Count(done, total)));
                        if (stop.get()) {
                            worker.interrupt();
                        }
                    });
                    if (outcome.isComplete() && !stop.get()) {
                        completed.run();
                    }
                    return outcome;
                },
                outcome -> finish(new Step.Cleaned(plan, outcome)));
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

    private void finish(Step last) {
        review.reload();
        step.set(last);
    }

    private void failed(Throwable failure) {
        finish(new Step.Idle());
        notices.fail(failure);
    }
}
