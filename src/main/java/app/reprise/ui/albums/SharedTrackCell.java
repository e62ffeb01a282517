package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.MarkStateView;
import app.reprise.ui.widget.Ui;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** One track in both places, with what becomes of it in each. */
final class SharedTrackCell extends ListCell<List<Pairing.Half>> {
    private final AlbumsModel model;
    private final List<HalfView> halves = List.of(new HalfView(), new HalfView());
    private final HBox row = Boxes.row(12, halves.get(0), halves.get(1));

    SharedTrackCell(AlbumsModel model) {
        this.model = model;
        setPrefWidth(0);
    }

    void update() {
        updateItem(getItem(), isEmpty());
    }

    @Override
    protected void updateItem(@Nullable List<Pairing.Half> entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(empty ? null : row);
        if (entry != null) {
            halves.get(0).show(entry.get(0));
            halves.get(1).show(entry.get(1));
        }
    }

    private final class HalfView extends HBox {
        private final Label name = Ui.withFullText(Ui.label(""));
        private final Label facts = Ui.label("", "muted", "fine");
        private final MarkStateView markState = new MarkStateView(this::toggle);
        private Optional<Track> track = Optional.empty();

        HalfView() {
            super(8);
            getChildren().addAll(Boxes.lines(name, facts), markState);
            Boxes.wide(Ui.styled(this, "half"));
        }

        void show(Pairing.Half half) {
            track = half.file();
            name.setText(half.name());
            facts.setText(half.facts());
            Ui.show(markState, track.isPresent());
            track.ifPresent(copy -> markState.show(model.review().get().markState(copy), half.name()));
        }

        private void toggle() {
            track.ifPresent(file -> model.selected().ifPresent(pair -> pair.toggleMark(file, model.review())));
        }
    }
}
