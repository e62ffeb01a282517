package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.MarkStateView;
import app.reprise.ui.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** One track in all places, with what becomes of it in each. */
final class SharedTrackCell extends ListCell<List<AlbumEntry.Part>> {
    private final AlbumsModel model;
    private final List<PartView> parts = new ArrayList<>();
    private final HBox row = Boxes.row(AlbumsScreen.GAP);

    SharedTrackCell(AlbumsModel model) {
        this.model = model;
        setPrefWidth(0);
    }

    void update() {
        updateItem(getItem(), isEmpty());
    }

    @Override
    protected void updateItem(@Nullable List<AlbumEntry.Part> entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(empty ? null : row);
        if (entry != null) {
            while (parts.size() < entry.size()) {
                parts.add(new PartView());
            }
            if (row.getChildren().size() != entry.size()) {
                row.getChildren().setAll(parts.subList(0, entry.size()));
            }
            IntStream.range(0, entry.size()).forEach(i -> parts.get(i).show(entry.get(i)));
        }
    }

    private final class PartView extends HBox {
        private final Label name = Ui.withFullText(Ui.label(""));
        private final Label facts = Ui.withFullText(Ui.label("", "muted", "fine", "two-lines"));
        private final MarkStateView markState = new MarkStateView(this::toggle);
        private Optional<Track> track = Optional.empty();

        PartView() {
            super(8);
            getChildren().add(Boxes.lines(name, Boxes.row(8, markState, Boxes.wide(facts))));
            Boxes.wide(Ui.styled(this, "part"));
        }

        void show(AlbumEntry.Part part) {
            track = part.file();
            name.setText(part.name());
            facts.setText(part.facts());
            Ui.show(markState, track.isPresent());
            track.ifPresent(copy -> markState.show(model.review().get().markState(copy), part.name()));
        }

        private void toggle() {
            track.ifPresent(file -> model.selected().ifPresent(album -> album.toggleMark(file, model.review())));
        }
    }
}
