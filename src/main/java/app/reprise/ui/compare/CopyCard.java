package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.MarkState;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.MarkStateView;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One copy's column: what becomes of it, where it is, and its facts. */
final class CopyCard extends VBox {
    private final ComparisonModel model;
    private final FileActions choices;
    private final Desktop desktop;
    private final Label number = Boxes.rigid(Ui.label("", "number"));
    private final MarkStateView markState;
    private final Label name = Ui.withFullText(Ui.label("", "strong"));
    private final Label folder = Ui.pathLabel(() -> Names.place(Names.folderOf(track())), "muted", "fine");
    private final Label note = Ui.withFullText(Ui.label("", "note", "fine"));
    private final Button keep;
    private final StackPane decision;
    private final VBox head;
    private final FactRows facts = new FactRows();
    private int copy;

    CopyCard(ComparisonModel model, FileActions choices, Desktop desktop) {
        this.model = model;
        this.choices = choices;
        this.desktop = desktop;
        markState = new MarkStateView(() -> choices.toggleMark(track()));
        keep = Ui.button(Text.get("copy.keep"), () -> choices.keep(track()), Styles.SMALL, "keep-button");
        Ui.hinted(Command.KEEP.hint(), keep).setMaxWidth(Double.MAX_VALUE);

        name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        note.setWrapText(true);
        decision = Ui.styled(new StackPane(note, keep), "decision");
        Button more = Ui.menuButton(Text.get("copy.more"), Feather.MORE_HORIZONTAL, this::menu);
        head = Ui.styled(
                new VBox(Boxes.row(8, number, markState, Boxes.spacer(), more), name, folder, decision), "head");
        head.setViewOrder(-1);
        getChildren().addAll(head, facts);
        Boxes.wide(Ui.styled(this, "copy-card"));
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.select(copy));
        PathMenu.attach(this, this::menu);
    }

    /** Keeps the head in view while the facts scroll by beneath it. */
    void pinHead(ObservableValue<Number> scrolled) {
        head.translateYProperty().bind(scrolled);
    }

    /** @param baseline the copy against which differences are highlighted */
    void show(int shownCopy, List<Fact> rows, Track baseline) {
        copy = shownCopy;
        Track track = track();
        Optional<MarkState> state = choices.markState(track);
        boolean kept = state.equals(Optional.of(MarkState.KEPT));
        number.setText(String.valueOf(copy + 1));
        name.setText(PathText.nameOf(track.path()));
        folder.setText(model.compared().folders().get(copy));
        state.ifPresent(known -> markState.show(known, name.getText()));
        markState.setVisible(state.isPresent());
        keep.setVisible(choices.offersKeep() && !kept);
        keep.setAccessibleText(Text.get("copy.keep.named", name.getText()));
        note.setText(keep.isVisible() ? "" : choices.note(track));
        Ui.show(decision, state.isPresent());
        Ui.setState(this, "kept", kept);
        Ui.setState(this, "marked", state.equals(Optional.of(MarkState.MARKED)));
        Ui.setState(this, "current", copy == model.current());
        facts.show(rows, (fact, label) -> {
            String value = fact.of(track);
            label.setText(value.isEmpty() ? "–" : value);
            label.setAccessibleText(Text.join(Text.of(fact), value));
            Ui.setState(label, "differs", !value.isEmpty() && fact.differsAmong(List.of(track, baseline)));
            Ui.setState(label, "alarming", fact == Fact.WARNING && !value.isEmpty());
        });
    }

    private Track track() {
        return model.compared().files().get(copy).track();
    }

    private List<MenuItem> menu() {
        return Stream.concat(PathMenu.items(desktop, track().path()).stream(), choices.moreItems(track()).stream())
                .toList();
    }
}
