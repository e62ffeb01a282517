package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** More copies than fit side by side, a row each. What sets a copy apart from the kept one comes first. */
final class CopyList extends ListView<Integer> {
    private static final double ROW_HEIGHT = 44;

    private final ComparisonModel model;
    private final FileActions choices;
    private final Desktop desktop;
    private final List<Row> rows = new ArrayList<>();
    private List<Track> tracks = List.of();
    private List<Fact> differing = List.of();
    private int revealed = -1;

    CopyList(ComparisonModel model, FileActions choices, Desktop desktop) {
        this.model = model;
        this.choices = choices;
        this.desktop = desktop;
        Boxes.tall(Ui.styled(this, "copy-list")).setFixedCellSize(ROW_HEIGHT);
        setPrefHeight(0);
        // The arrow keys reach its rows from anywhere.
        setFocusTraversable(false);
        setCellFactory(list -> new Row());
    }

    void update() {
        tracks = model.compared().files().stream().map(AlignedTrack::track).toList();
        differing = Fact.rows(tracks).stream()
                .filter(fact -> fact.differsAmong(tracks))
                .toList();
        if (getItems().size() != tracks.size()) {
            getItems().setAll(IntStream.range(0, tracks.size()).boxed().toList());
        }
        rows.forEach(row -> row.updateItem(row.getItem(), row.isEmpty()));
        if (revealed != model.current()
                && lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            revealed = model.current();
            flow.scrollTo(revealed);
        }
    }

    private final class Row extends ListCell<Integer> {
        private final Label number = Boxes.rigid(Ui.label("", "number"));
        private final MarkStateView markState = new MarkStateView(() -> choices.toggleMark(track()));
        private final Label facts = Ui.withFullText(Ui.label("", "strong"));
        private final Label note = Boxes.wide(Ui.withFullText(Ui.label("", "fine", "muted")));
        private final Label path = Ui.pathLabel(() -> Names.place(track().path()), "fine", "muted");
        private final Button keep = Ui.hinted(
                Command.KEEP.hint(), Ui.button(Text.get("copy.keep"), () -> choices.keep(track()), Styles.SMALL));
        private final HBox content =
                Boxes.row(8, number, markState, Boxes.lines(Boxes.row(10, facts, note), path), keep);

        Row() {
            setPrefWidth(0);
            markState.setMinWidth(96);
            rows.add(this);
            addEventFilter(
                    MouseEvent.MOUSE_PRESSED,
                    event -> Optional.ofNullable(getItem()).ifPresent(model::select));
            PathMenu.attach(
                    content,
                    () -> Stream.concat(
                                    PathMenu.items(desktop, track().path()).stream(),
                                    choices.moreItems(track()).stream())
                            .toList());
        }

        private Track track() {
            return tracks.get(getItem());
        }

        @Override
        protected void updateItem(@Nullable Integer copy, boolean empty) {
            super.updateItem(copy, empty);
            if (empty || copy == null || copy >= tracks.size()) {
                setGraphic(null);
                Ui.setState(this, "current", false);
                return;
            }
            Track track = tracks.get(copy);
            Track baseline = choices.baselineAmong(tracks);
            String name = PathText.nameOf(track.path());
            Optional<MarkState> state = choices.markState(track);
            number.setText(String.valueOf(copy + 1));
            state.ifPresent(known -> markState.show(known, name));
            Ui.show(markState, state.isPresent());
            String own = Text.join(differing.stream()
                    .filter(fact -> fact == Fact.FORMAT
                            || (track.equals(baseline)
                                    ? fact == Fact.SIZE
                                    : fact.differsAmong(List.of(track, baseline))))
                    .limit(3)
                    .map(fact -> fact.inBrief(track))
                    .toArray(String[]::new));
            facts.setText(
                    !track.equals(baseline)
                                    && track.content()
                                            .hash()
                                            .equals(baseline.content().hash())
                            ? Text.of(MatchKind.IDENTICAL)
                            : own.isEmpty() ? Fact.FORMAT.of(track) : own);
            note.setText(track.equals(baseline) ? choices.note(track) : "");
            path.setText(model.compared().folders().get(copy)
                    + track.path().getFileSystem().getSeparator()
                    + name);
            keep.setVisible(choices.offersKeep() && !state.equals(Optional.of(MarkState.KEPT)));
            keep.setAccessibleText(Text.get("copy.keep.named", name));
            Ui.setState(this, "current", copy == model.current());
            setGraphic(content);
        }
    }
}
