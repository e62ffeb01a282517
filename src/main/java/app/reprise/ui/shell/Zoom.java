package app.reprise.ui.shell;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** Enlarges all that is in the window, text and controls alike, so that no row clips its text. What no longer fits scrolls. */
final class Zoom extends Region {
    private static final double MENU_POINTS = 13;

    /** The least room in which the screens can be laid out. */
    private static final double LEAST_WIDTH = 1000;

    private static final double LEAST_HEIGHT = 570;

    private final ScrollBar across = new ScrollBar();
    private final ScrollBar down = new ScrollBar();
    private final Node content;
    private final Scale scale = new Scale();

    Zoom(Node content, ObservableValue<Integer> percent) {
        this.content = content;
        content.getTransforms().add(scale);
        down.setOrientation(Orientation.VERTICAL);
        getChildren().addAll(content, across, down);
        content.translateXProperty().bind(across.valueProperty().negate());
        content.translateYProperty().bind(down.valueProperty().negate());
        setOnScroll(event -> {
            scroll(across, event.getDeltaX());
            scroll(down, event.getDeltaY());
        });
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
        boolean enlarged = scale.getX() > 1;
        across.setVisible(enlarged && getWidth() < LEAST_WIDTH * scale.getX());
        down.setVisible(enlarged && getHeight() < LEAST_HEIGHT * scale.getY());
        double width = getWidth() - (down.isVisible() ? down.prefWidth(-1) : 0);
        double height = getHeight() - (across.isVisible() ? across.prefHeight(-1) : 0);
        across.resizeRelocate(0, height, width, getHeight() - height);
        down.resizeRelocate(width, 0, getWidth() - width, height);
        content.resize(
                Math.ceil(fit(across, width, LEAST_WIDTH * scale.getX()) / scale.getX()),
                Math.ceil(fit(down, height, LEAST_HEIGHT * scale.getY()) / scale.getY()));
    }

    /** Returns the room that the content gets in that direction. */
    private static double fit(ScrollBar bar, double shown, double least) {
        double whole = bar.isVisible() ? least : shown;
        bar.setMax(Math.max(0, whole - shown));
        bar.setVisibleAmount(bar.getMax() * shown / least);
        scroll(bar, 0);
        return whole;
    }

    private static void scroll(ScrollBar bar, double back) {
        bar.setValue(Math.max(0, Math.min(bar.getMax(), bar.getValue() - back)));
    }
}
