package app.reprise.ui.albums;

import app.reprise.model.Track;
import app.reprise.report.Words;
import app.reprise.support.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.MarkStateView;
import app.reprise.ui.widget.Ui;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** One track of both folders, with what becomes of it in each. */
final class SharedTrackCell extends ListCell<GroupEntry> {
    private final AlbumsModel model;
    private final List<Half> halves = List.of(new Half(AlbumPair::first), new Half(AlbumPair::second));
    private final HBox row = Boxes.row(12, halves.get(0), halves.get(1));

    SharedTrackCell(AlbumsModel model) {
        this.model = model;
        setPrefWidth(0);
    }

    void update() {
        updateItem(getItem(), isEmpty());
    }

    @Override
    protected void updateItem(@Nullable GroupEntry entry, boolean empty) {
        super.updateItem(entry, empty);
        setGraphic(empty ? null : row);
        if (entry != null) {
            halves.forEach(half -> half.show(entry));
        }
    }

    private final class Half extends HBox {
        private final Function<AlbumPair, AlbumPair.Rip> side;
        private final Label name = Ui.withFullText(Ui.label(""));
        private final Label facts = Ui.label("", "muted", "fine");
        private final MarkStateView markState = new MarkStateView(this::toggle);
        private Optional<Track> track = Optional.empty();

        Half(Function<AlbumPair, AlbumPair.Rip> side) {
            super(8);
            this.side = side;
            getChildren().addAll(Boxes.lines(name, facts), markState);
            Boxes.wide(Ui.styled(this, "half"));
        }

        void show(GroupEntry entry) {
            track = model.selected()
                    .flatMap(pair -> side.apply(pair).copiesIn(entry).stream().findFirst());
            track.ifPresent(copy -> {
                name.setText(PathText.nameOf(copy.path()));
                facts.setText(Text.join(Names.encoding(copy), Words.size(copy.bytes())));
                markState.show(model.review().get().markState(copy), name.getText());
            });
        }

        private void toggle() {
            track.ifPresent(model.review()::toggleMark);
        }
    }
}
