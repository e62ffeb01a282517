package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.LibraryEdit;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.model.CleanupSummary;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Shows each step of a clean-up or an undo as a sheet. */
public record CleanupSheets(CleanupModel model, ScreenServices services) {
    private static final double NARROW = 500;
    private static final double WIDE = 860;

    public void show(Step step) {
        if (step instanceof Step.Reviewing reviewing) {
            review(reviewing.plan());
        } else if (step instanceof Step.Working working) {
            progress(working);
        } else if (step instanceof Step.Cleaned cleaned) {
            result(cleaned.plan(), cleaned.outcome());
        } else if (step instanceof Step.AskingToUndo asking) {
            askToUndo(asking.cleanup());
        } else if (step instanceof Step.Undone undone) {
            result(undone.outcome());
        } else {
            services.sheets().close();
        }
    }

    private void review(PlanModel plan) {
        Button run = Ui.named("run", Ui.button("", () -> plan.plan().getValue().ifPresent(model::run), Styles.ACCENT));
        run.textProperty()
                .bind(plan.action()
                        .flatMap(action -> plan.plan()
                                .map(made -> plan.job() != PlanModel.Job.CLEANUP
                                        ? Text.of(plan.job())
                                        : made.filter(CleanupSheets::onlyUpgrades)
                                                        .isPresent()
                                                ? Text.of(PlanRow.Topic.UPGRADE)
                                                : Text.of(ActionType.of(action)))));
        Button cancel = cancel();
        sheet(
                Text.detail(plan.job()),
                WIDE,
                new PlanView(plan, services, library -> model.ignoreLibrary(library, plan)),
                cancel,
                run);
        plan.plan().subscribe(made -> {
            run.setDisable(made.map(Plan::isEmpty).orElse(true));
            // An Enter that was meant for Cancel must not start the clean-up.
            if (!cancel.isFocused()) {
                run.requestFocus();
            }
        });
    }

    private static boolean onlyUpgrades(Plan plan) {
        return plan.steps().isEmpty() && plan.arrivals().size() > 0;
    }

    private void progress(Step.Working working) {
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        Label count = Ui.label("", "muted");
        working.progress().subscribe(now -> {
            bar.setProgress(now.total() == 0 ? -1 : now.done() / (double) now.total());
            count.setText(now.total() == 0 ? "" : Text.get("progress.count", now.done(), now.total()));
        });
        Runnable stop = working.stop().orElse(() -> {});
        Button button = Ui.button(Text.get("cleanup.stop"), stop);
        button.setVisible(working.stop().isPresent());
        String title = Text.get(working.stop().isPresent() ? "cleanup.working" : "undo.working");
        bar.setAccessibleText(title);
        services.sheets().show(title, NARROW, new VBox(8, bar, count), button);
        services.sheets().onEscape(stop);
    }

    private void result(Plan plan, Outcome outcome) {
        ActionType way = ActionType.of(plan.action());
        List<Button> buttons = new ArrayList<>();
        outcome.id()
                .ifPresent(id -> buttons.add(Ui.named(
                        "undo", Ui.button(Text.get("undo.button"), Feather.ROTATE_CCW, () -> model.undo(id)))));
        if (plan.arrivals().size() == 0 && outcome.refused().stream().anyMatch(RefusedRemoval::lacksTrash)) {
            buttons.add(Ui.button(
                    Text.get("cleanup.moveRest"),
                    () -> services.desktop()
                            .chooseFolder(Text.of(ActionType.MOVE))
                            .ifPresent(folder -> model.reviewMove(outcome, folder))));
        }
        String summary = String.join(
                " ",
                outcome.stopped() ? Text.get("cleanup.stopped") : "",
                outcome.done().isEmpty() ? "" : Text.part(way, "freed", Figures.size(outcome.bytesFreed())),
                outcome.arrived().upgrades().isEmpty()
                        ? ""
                        : Text.get(
                                "cleanup.upgraded", outcome.arrived().upgrades().size()),
                outcome.playlists().isEmpty()
                        ? ""
                        : Text.get("cleanup.playlists", outcome.playlists().size()),
                LibraryEdit.programsWritten(outcome.libraries()).isEmpty()
                        ? ""
                        : Text.get("cleanup.relinked", LibraryEdit.programsWritten(outcome.libraries())),
                outcome.carries().isEmpty()
                        ? ""
                        : Text.get(
                                "cleanup.rescues", Text.files(outcome.carries().size())),
                outcome.id().isPresent() ? Text.get("cleanup.undoable") : "");
        String title = plan.isImport()
                ? Text.get("import.done", Text.files(outcome.arrived().size()))
                : onlyUpgrades(plan)
                        ? Text.get("upgrade.done", Text.files(outcome.arrived().size()))
                        : way.done(outcome.done().size());
        report(title, summary.replaceAll(" +", " ").strip(), PlanRow.of(outcome), buttons);
    }

    private void askToUndo(CleanupSummary cleanup) {
        String question = Text.get(
                cleanup.action().equals(CleanupSummary.IMPORT) ? "undo.importQuestion" : "undo.question",
                Text.files(cleanup.files() - cleanup.restored()),
                Names.date(cleanup.started()));
        Button undo = Ui.button(Text.get("undo.button"), () -> model.undo(cleanup.id()), Styles.ACCENT);
        sheet(Text.get("undo.title"), NARROW, Ui.paragraph(question), cancel(), Ui.named("confirm", undo));
    }

    private void result(UndoOutcome outcome) {
        report(
                Text.join(
                        outcome.restored().isEmpty() && !outcome.removed().isEmpty()
                                ? ""
                                : Text.get(
                                        "undo.done",
                                        Text.files(outcome.restored().size())),
                        outcome.removed().isEmpty()
                                ? ""
                                : Text.get(
                                        "undo.removed",
                                        Text.files(outcome.removed().size()))),
                Text.get(outcome.failures().isEmpty() ? "undo.complete" : "undo.partial"),
                outcome.failures().stream().map(PlanRow::of).toList(),
                List.of());
    }

    private void report(String title, String summary, List<PlanRow> problems, List<Button> buttons) {
        VBox body = Boxes.tall(new VBox(10, Ui.paragraph(summary)));
        if (!problems.isEmpty()) {
            SummaryList<PlanRow> list = PlanRowList.of(services);
            list.show(problems);
            list.setPrefHeight(Math.min(problems.size(), 5) * list.getFixedCellSize() + 4);
            body.getChildren().addAll(Ui.label(Text.get("cleanup.problems"), "strong"), list);
        }
        Button done = Ui.named("done", Ui.button(Text.get("button.done"), model::close, Styles.ACCENT));
        sheet(
                title,
                problems.isEmpty() ? NARROW : WIDE,
                body,
                Stream.concat(buttons.stream(), Stream.of(done)).toArray(Button[]::new));
    }

    private Button cancel() {
        return Ui.button(Text.get("button.cancel"), model::close);
    }

    private void sheet(String title, double width, Node body, Button... buttons) {
        services.sheets().show(title, width, body, buttons);
        services.sheets().onEscape(model::close);
    }
}
