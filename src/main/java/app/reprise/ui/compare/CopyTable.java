package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Scrolling;
import app.reprise.ui.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The copies side by side, with the facts that differ from the kept one highlighted. */
final class CopyTable extends HBox {
    private final ComparisonModel model;
    private final FileActions choices;
    private final Desktop desktop;
    private final FactRows names = new FactRows();

    private final DoubleProperty scrolled = new SimpleDoubleProperty();
    private final List<CopyCard> cards = new ArrayList<>();

    CopyTable(ComparisonModel model, FileActions choices, Desktop desktop) {
        super(8);
        this.model = model;
        this.choices = choices;
        this.desktop = desktop;
        VBox corner = Boxes.tall(Ui.styled(new VBox(), "table-corner"));
        corner.setViewOrder(-1);
        corner.translateYProperty().bind(scrolled);
        getChildren().add(Ui.styled(new VBox(corner, names), "fact-names"));
        getStyleClass().add("copy-table");
    }

    /** The table in a pane that scrolls its rows, but not the heads of its columns. */
    ScrollPane scrolling() {
        ScrollPane pane = new Scrolling(this);
        scrolled.bind(Bindings.createDoubleBinding(
                () -> Math.rint(pane.getVvalue()
                        * Math.max(0, getHeight() - pane.getViewportBounds().getHeight())),
                pane.vvalueProperty(),
                pane.viewportBoundsProperty(),
                heightProperty()));
        return pane;
    }

    void update() {
        List<Integer> shown = model.shown();
        List<Track> all =
                model.compared().files().stream().map(AlignedTrack::track).toList();
        List<Track> tracks = shown.stream().map(all::get).toList();
        List<Fact> rows = Fact.rows(tracks);

        names.show(rows, (fact, label) -> {
            boolean differs = fact.differsAmong(tracks);
            label.setText(differs ? Text.get("fact.differs", Text.of(fact)) : Text.of(fact));
            Ui.setState(label, "differs", differs);
        });
        while (cards.size() < shown.size()) {
            CopyCard card = new CopyCard(model, choices, desktop);
            card.pinHead(scrolled);
            cards.add(card);
            getChildren().add(card);
        }
        for (int column = 0; column < cards.size(); column++) {
            Ui.show(cards.get(column), column < shown.size());
            if (column < shown.size()) {
                cards.get(column).show(shown.get(column), rows, choices.baselineAmong(all));
            }
        }
    }
}
