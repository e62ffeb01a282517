package app.reprise.ui.widget;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Short ways to make the controls that every screen uses. */
public final class Ui {
    private Ui() {}

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static <N extends Node> N named(String id, N node) {
        node.setId(id);
        return node;
    }

    public static FontIcon icon(Ikon icon) {
        return new FontIcon(icon);
    }

    public static Label label(String text, String... styles) {
        Label label = styled(new Label(text), styles);
        return CjkFont.follow(label.textProperty(), label);
    }

    public static Label label(ObservableValue<String> text, String... styles) {
        Label label = label("", styles);
        label.textProperty().bind(text);
        return label;
    }

    /** Makes the text wrap instead of being cut short. */
    public static <L extends Labeled> L wrapped(L label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Label paragraph(String text, String... styles) {
        return wrapped(label(text, styles));
    }

    /** Shows the whole text when the pointer rests on a label, which may be cut short. */
    public static Label withFullText(Label label) {
        return withTooltip(label::getText, label);
    }

    /** For a path: what is cut short is its middle, and resting the pointer on it shows all. */
    public static Label pathLabel(Supplier<String> whole, String... styles) {
        Label label = withTooltip(whole, label("", styles));
        label.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        return label;
    }

    /** A tooltip is a window of its own, so it is made only when the pointer comes. */
    private static <C extends Control> C withTooltip(Supplier<String> text, C control) {
        control.setOnMouseEntered(event -> control.setTooltip(text.get().isEmpty() ? null : tooltip(text.get())));
        return control;
    }

    private static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setShowDelay(javafx.util.Duration.millis(400));
        tooltip.setStyle(CjkFont.styleFor(text));
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(560);
        return tooltip;
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = Boxes.rigid(styled(new Button(text), styles));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button button(String text, Ikon icon, Runnable action, String... styles) {
        Button button = button(text, action, styles);
        button.setGraphic(icon(icon));
        return button;
    }

    /** A button without text, whose name is its tooltip and what a screen reader says. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        return described(name, button("", icon, action, Styles.FLAT, "icon-only"));
    }

    public static <C extends Control> C described(String name, C control) {
        control.setAccessibleText(name);
        return hinted(name, control);
    }

    public static <C extends Control> C hinted(String hint, C control) {
        control.setAccessibleHelp(hint);
        return withTooltip(() -> hint, control);
    }

    public static MenuItem menuItem(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** A button whose menu is made each time it opens. */
    public static Button menuButton(String name, Ikon icon, Supplier<List<MenuItem>> items) {
        Button button = iconButton(name, icon, () -> {});
        button.setOnAction(
                event -> new ContextMenu(items.get().toArray(MenuItem[]::new)).show(button, Side.BOTTOM, 0, 0));
        return button;
    }

    /** A node that is hidden takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static <N extends Node> N shownWhen(ObservableValue<Boolean> shown, N node) {
        node.visibleProperty().bind(shown);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static void setState(Node node, String pseudoClass, boolean active) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(pseudoClass), active);
    }

    /** What a screen shows when it has nothing to list. */
    public static VBox placeholder(Ikon icon, String title, String explanation) {
        return styled(
                Boxes.centred(
                        8,
                        styled(new StackPane(icon(icon)), "emblem"),
                        paragraph(title, "heading"),
                        paragraph(explanation, "muted")),
                "blank");
    }
}
