package app.reprise.ui.widget;

import app.reprise.ui.common.Text;
import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows one dialog at a time above the window's content, which takes no clicks or keys meanwhile. */
public final class Sheets extends StackPane {
    private final BooleanProperty open = new SimpleBooleanProperty();
    private Runnable onEscape = this::close;
    private @Nullable Node focusBefore;

    public Sheets() {
        setMinSize(0, 0);
        Ui.shownWhen(open, Ui.styled(this, "scrim"));
        // A menu button or a list would keep Escape for itself.
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                onEscape.run();
                event.consume();
            }
        });
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER
                    && !event.isShortcutDown()
                    && event.getTarget() instanceof Button focused) {
                focused.fire();
                event.consume();
            }
        });
        sceneProperty()
                .flatMap(Scene::focusOwnerProperty)
                .addListener((property, before, now) -> Platform.runLater(this::holdFocus));
    }

    public ObservableBooleanValue isOpen() {
        return open;
    }

    /** The last button has the focus, so Enter presses it. */
    public void show(String title, double width, Node body, Button... buttons) {
        if (!open.get()) {
            focusBefore = getScene().getFocusOwner();
        }
        HBox footer = Boxes.row(8, Boxes.spacer());
        footer.getChildren().addAll(buttons);
        VBox sheet = Ui.styled(new VBox(14, Ui.paragraph(title, "heading"), body, footer), "dialog-sheet");
        sheet.setAccessibleRole(AccessibleRole.DIALOG);
        sheet.setAccessibleText(title);
        sheet.setMinHeight(0);
        footer.setMinHeight(USE_PREF_SIZE);
        sheet.setMaxSize(width, USE_PREF_SIZE);
        onEscape = this::close;
        getChildren().setAll(sheet);
        open.set(true);
        buttons[buttons.length - 1].requestFocus();
        // A disabled button takes no focus.
        holdFocus();
    }

    /** Replaces what Escape does, until the next sheet is shown. */
    public void onEscape(Runnable action) {
        onEscape = action;
    }

    public void confirm(String title, String explanation, String yes, Runnable action) {
        Runnable accept = () -> {
            close();
            action.run();
        };
        show(
                title,
                480,
                Ui.paragraph(explanation),
                Ui.button(Text.get("button.cancel"), this::close),
                Ui.named("confirm", Ui.button(yes, accept, Styles.ACCENT)));
    }

    public Button doneButton() {
        return Ui.named("done", Ui.button(Text.get("button.done"), this::close, Styles.ACCENT));
    }

    public void close() {
        open.set(false);
        getChildren().clear();
        if (focusBefore != null) {
            focusBefore.requestFocus();
        }
    }

    /** Tab would otherwise walk out of the sheet into the content behind it. */
    private void holdFocus() {
        Node ancestor = getScene().getFocusOwner();
        while (ancestor != null && !ancestor.equals(this)) {
            ancestor = ancestor.getParent();
        }
        if (open.get() && ancestor == null) {
            firstFocusable(this).ifPresent(Node::requestFocus);
        }
    }

    private static Optional<Node> firstFocusable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Optional.empty();
        }
        if (node.isFocusTraversable()) {
            return Optional.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream()
                        .flatMap(child -> firstFocusable(child).stream())
                        .findFirst()
                : Optional.empty();
    }
}
