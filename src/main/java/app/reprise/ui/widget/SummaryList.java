package app.reprise.ui.widget;

import app.reprise.ui.common.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** A list whose rows each show a cover, two lines of text, a badge and a figure. */
public final class SummaryList<T> extends ListView<T> {
    private static final double ROW_HEIGHT = 58;

    private final List<Row> rows = new ArrayList<>();
    private final Covers covers;
    private final Function<T, Summary> summarise;

    public SummaryList(String name, Covers covers, Function<T, Summary> summarise) {
        this.covers = covers;
        this.summarise = summarise;
        Boxes.tall(Ui.styled(this, "summaries"));
        setAccessibleText(name);
        setFixedCellSize(ROW_HEIGHT);
        setCellFactory(list -> new Row());
    }

    public void show(List<T> items) {
        setItems(FXCollections.observableList(items));
    }

    /** Leaves the rows that are on screen where they are. */
    void showInPlace(List<T> items) {
        if (!(lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow)
                || flow.getFirstVisibleCell() == null) {
            show(items);
            return;
        }
        int first = flow.getFirstVisibleCell().getIndex();
        double hidden = -flow.getFirstVisibleCell().getLayoutY();
        show(items);
        layout();
        flow.scrollToTop(Math.min(first, items.size() - 1));
        flow.layout();
        flow.scrollPixels(hidden);
    }

    /** Shows the items' present state in the rows there are, where {@code refresh} would build new ones. */
    public void update() {
        rows.forEach(row -> row.updateItem(row.getItem(), row.isEmpty()));
    }

    /** Selects a row, and scrolls no further than it takes to show it. */
    void reveal(int index) {
        getSelectionModel().select(index);
        if (index >= 0 && lookup(".virtual-flow") instanceof javafx.scene.control.skin.VirtualFlow<?> flow) {
            flow.scrollTo(index);
        }
    }

    private final class Row extends ListCell<T> {
        private final CoverTile cover = new CoverTile(covers, 42);
        private final Label title = Ui.withFullText(Boxes.wide(Ui.label("", "strong", "title-line")));
        private final Label byline = Ui.withFullText(Boxes.wide(Ui.label("", "muted", "fine", "byline")));
        private final Label figure = Boxes.rigid(Ui.label("", "muted", "fine"));
        private final Badge badge = new Badge();
        private final HBox content =
                Boxes.row(10, cover, Boxes.lines(Boxes.row(8, title, figure), Boxes.row(8, byline, badge)));

        Row() {
            setPrefWidth(0);
            rows.add(this);
        }

        @Override
        protected void updateItem(@Nullable T item, boolean empty) {
            super.updateItem(item, empty);
            if (empty || item == null) {
                setGraphic(null);
                setAccessibleText(null);
                return;
            }
            Summary summary = summarise.apply(item);
            cover.show(summary);
            title.setText(summary.title());
            byline.setText(summary.byline());
            figure.setText(summary.figure());
            badge.show(summary.badge(), summary.tone());
            setAccessibleText(Text.join(summary.title(), summary.byline(), summary.badge(), summary.figure()));
            setGraphic(content);
        }
    }
}
