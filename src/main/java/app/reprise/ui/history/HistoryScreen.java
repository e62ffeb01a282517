package app.reprise.ui.history;

import app.reprise.model.CleanupSummary;
import app.reprise.support.path.PathText;
import app.reprise.ui.cleanup.ActionType;
import app.reprise.ui.cleanup.CleanupModel;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Page;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** The clean-ups so far, each of which can be undone. */
public record HistoryScreen(Node view) implements Screen {
    public static Screen of(CleanupModel model, ScreenServices services) {
        SummaryList<CleanupSummary> list =
                new SummaryList<>(Text.of(Command.HISTORY), services.covers(), HistoryScreen::summary);
        ObservableValue<CleanupSummary> selected = list.getSelectionModel().selectedItemProperty();
        Button undo =
                Ui.button(Text.get("history.undo"), Feather.ROTATE_CCW, () -> model.askToUndo(selected.getValue()));
        undo.disableProperty().bind(selected.map(cleanup -> !cleanup.undoable()).orElse(true));
        Button finish = Ui.shownWhen(
                selected.map(cleanup ->
                                cleanup.undoable() && !cleanup.unfinished().isEmpty())
                        .orElse(false),
                Ui.named("finish", Ui.button(Text.get("history.finish"), Feather.CHECK, model::finishEarlier)));
        model.history().subscribe(cleanups -> {
            list.show(cleanups);
            list.getSelectionModel().selectFirst();
        });
        return new HistoryScreen(new Page(
                Text.of(Command.HISTORY),
                new SimpleStringProperty(Text.get("history.explanation")),
                list,
                Ui.placeholder(Feather.CLOCK, Text.get("history.none"), Text.get("history.none.text")),
                finish,
                Ui.shownWhen(model.history().map(cleanups -> !cleanups.isEmpty()), Ui.named("undo-selected", undo))));
    }

    private static Summary summary(CleanupSummary cleanup) {
        Summary summary = Summary.of(
                        cleanup.undoable() ? Feather.ARCHIVE : Feather.ROTATE_CCW,
                        cleanup.action().equals(CleanupSummary.IMPORT)
                                ? Text.get("import.done", Text.files(cleanup.files()))
                                : Text.join(
                                        cleanup.upgrades() == 0
                                                ? ""
                                                : Text.get("upgrade.done", Text.files(cleanup.upgrades())),
                                        ActionType.ofLabel(cleanup.action()).done(cleanup.files())),
                        Text.join(
                                Names.date(cleanup.started()),
                                cleanup.unfinished().isEmpty() || !cleanup.undoable()
                                        ? ""
                                        : Text.get(
                                                "history.unreached",
                                                cleanup.unfinished().stream()
                                                        .map(PathText::nameOf)
                                                        .collect(Collectors.joining(", ")))))
                .withFigure(Figures.size(cleanup.bytes()));
        return switch (cleanup.status()) {
            case DONE -> summary.withBadge(Text.get("history.undoable"), Badge.Tone.GOOD);
            case INTERRUPTED -> summary.withBadge(Text.get("history.interrupted"), Badge.Tone.CAUTION);
            case PARTLY_UNDONE -> summary.withBadge(Text.get("history.partly", cleanup.restored()), Badge.Tone.CAUTION);
            case UNDONE -> summary.withBadge(Text.get("history.undone"), Badge.Tone.NEUTRAL);
        };
    }
}
