package app.reprise.ui.cleanup;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.FileTotal;
import app.reprise.ui.review.ReviewModel;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The standing bar with the count and size of what is marked. */
public final class CleanupBar extends HBox {
    public CleanupBar(CleanupModel model, ReviewModel review, Runnable scan, Runnable showStaying) {
        super(8);
        ObservableValue<FileTotal> marked =
                review.revision().map(revision -> review.get().marked());
        Label total = Ui.label(
                marked.map(tally -> review.get().isWhole() ? describe(tally) : Text.get("scan.loading")), "strong");
        ObservableValue<String> advice = model.readiness().map(state -> state == Readiness.READY ? "" : Text.of(state));
        Button clean = Ui.button(Text.of(Command.CLEAN_UP), Feather.TRASH_2, model::review, Styles.ACCENT);
        clean.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> (marked.getValue().files() == 0
                                        && review.get().groups().isEmpty())
                                || model.readiness().getValue() != Readiness.READY,
                        marked,
                        model.readiness()));
        getChildren()
                .addAll(
                        Ui.named("marked", Boxes.rigid(total)),
                        Boxes.wide(Ui.wrapped(Ui.label(advice, "muted"))),
                        Ui.shownWhen(
                                model.readiness().map(state -> state == Readiness.OUTDATED),
                                Ui.button(Text.of(Command.SCAN), scan)),
                        Ui.shownWhen(
                                model.readiness().map(state -> state == Readiness.READY),
                                Boxes.row(
                                        8,
                                        Ui.hinted(
                                                Command.STAYING.hint(),
                                                Ui.button(Text.of(Command.STAYING), showStaying)),
                                        acceptButton(review),
                                        upgradeButton(model, review))),
                        Ui.named("clean-up", Ui.hinted(Command.CLEAN_UP.hint(), clean)));
        getStyleClass().add("cleanup-bar");
        setAlignment(Pos.CENTER_LEFT);
        setMinHeight(USE_PREF_SIZE);
    }

    private static Button upgradeButton(CleanupModel model, ReviewModel review) {
        ObservableValue<Integer> count = review.revision()
                .map(revision -> review.get().isWhole() ? review.get().upgrades() : 0);
        Button upgrade =
                Ui.hinted(Command.UPGRADE.hint(), Ui.button("", Feather.ARROW_UP_CIRCLE, model::reviewUpgrades));
        upgrade.textProperty().bind(count.map(copies -> Text.get("bar.upgrade", copies)));
        return Ui.shownWhen(count.map(copies -> copies > 0), upgrade);
    }

    private static Button acceptButton(ReviewModel review) {
        ObservableValue<Integer> count = review.revision()
                .map(revision -> review.get().isWhole() ? review.get().suggestions() : 0);
        Button accept = Ui.hinted(Text.get("bar.accept.hint"), Ui.button("", review::acceptSuggestions));
        accept.textProperty().bind(count.map(copies -> Text.get("bar.accept", copies)));
        return Ui.shownWhen(count.map(copies -> copies > 0), accept);
    }

    private static String describe(FileTotal marked) {
        return marked.files() == 0
                ? Text.get("bar.nothing")
                : Text.get("bar.marked", Text.files(marked.files()), Figures.size(marked.bytes()));
    }
}
