package app.reprise.ui.shell;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Enlarges all that is in the window, text and controls alike, so that no row clips its text. */
final class Zoom extends Region {
    private static final double MENU_POINTS = 13;

    private final Node content;
    private final Scale scale = new Scale();

    Zoom(Node content, ObservableValue<Integer> percent) {
        this.content = content;
        content.getTransforms().add(scale);
        getChildren().add(content);
        percent.subscribe(now -> {
            scale.setX(now / 100.0);
            scale.setY(now / 100.0);
            requestLayout();
        });
    }

    /** Menus and tooltips are windows of their own, and take their size from this sheet. */
    static String popupSheet(int percent) {
        String rule =
                ".root .context-menu .menu-item, .root.popup .tooltip, .root .combo-box-popup .list-cell { -fx-font-size: "
                        + MENU_POINTS * percent / 100 + "px; }";
        return "data:text/css;base64," + Base64.getEncoder().encodeToString(rule.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    protected void layoutChildren() {
        content.resize(Math.ceil(getWidth() / scale.getX()), Math.ceil(getHeight() / scale.getY()));
    }
}
