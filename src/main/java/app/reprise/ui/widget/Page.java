package app.reprise.ui.widget;

import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A screen that is one list under a title, or a placeholder while the list is empty. */
public final class Page extends VBox {
    public Page(String title, ObservableValue<String> explanation, ListView<?> list, Node nothing, Node... actions) {
        HBox head = Boxes.row(12, Boxes.lines(Ui.label(title, "heading"), Ui.wrapped(Ui.label(explanation, "muted"))));
        head.getChildren().addAll(actions);
        head.setMinHeight(USE_PREF_SIZE);
        list.setPlaceholder(nothing);
        getChildren().addAll(Ui.styled(head, "page-head"), list);
        getStyleClass().add("page");
    }
}
