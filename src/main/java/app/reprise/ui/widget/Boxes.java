package app.reprise.ui.widget;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Short ways to put controls in rows and columns, and to say which of them take the room that is left. */
public final class Boxes {
    private Boxes() {}

    public static HBox row(double spacing, Node... children) {
        HBox row = new HBox(spacing, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static VBox centred(double spacing, Node... children) {
        VBox column = new VBox(spacing, children);
        column.setAlignment(Pos.CENTER);
        return column;
    }

    /** Lines of text that take the room left in a row, and give way when there is too little. */
    public static VBox lines(Node... lines) {
        VBox column = wide(new VBox(1, lines));
        column.setAlignment(Pos.CENTER_LEFT);
        return column;
    }

    public static <R extends Region> R wide(R region) {
        region.setMinWidth(0);
        region.setPrefWidth(0);
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    public static <R extends Region> R tall(R region) {
        region.setMinHeight(0);
        VBox.setVgrow(region, Priority.ALWAYS);
        return region;
    }

    public static <R extends Region> R rigid(R region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    public static Region spacer() {
        return wide(new Region());
    }
}
