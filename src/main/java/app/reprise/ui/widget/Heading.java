package app.reprise.ui.widget;

import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** Names the selected item above its details, says in a sentence what it is, and holds its buttons. */
public final class Heading extends VBox {
    private final CoverTile cover;
    private final Label title = Ui.withFullText(Ui.label("", "heading"));
    private final Label byline = Ui.withFullText(Ui.label("", "muted"));
    private final Badge badge = new Badge();
    private final Label explanation = Boxes.wide(Ui.paragraph("", "muted", "fine"));

    public Heading(Covers covers, Node... actions) {
        super(8);
        cover = new CoverTile(covers, 46);
        HBox top = Boxes.row(8, cover, Boxes.lines(title, byline));
        HBox.setMargin(cover, new Insets(0, 4, 0, 0));
        top.getChildren().addAll(actions);
        getChildren().addAll(top, Boxes.row(8, badge, explanation));
        getStyleClass().add("item-heading");
        setMinHeight(USE_PREF_SIZE);
    }

    public void show(Summary summary, String sentence) {
        cover.show(summary);
        title.setText(summary.title());
        byline.setText(summary.byline());
        badge.show(summary.badge(), summary.tone());
        explanation.setText(sentence);
    }
}
