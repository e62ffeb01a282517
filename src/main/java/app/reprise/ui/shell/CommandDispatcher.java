package app.reprise.ui.shell;

import app.reprise.support.system.OperatingSystem;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.EventTarget;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyEvent;

/** Runs commands for menus and keys: those of the whole window, and those of the screen that is shown. */
final class CommandDispatcher {
    private final Sheets sheets;
    private final Map<Command, Runnable> global = new EnumMap<>(Command.class);
    private final ObjectProperty<Map<Command, Runnable>> ofScreen = new SimpleObjectProperty<>(Map.of());

    CommandDispatcher(Sheets sheets) {
        this.sheets = sheets;
    }

    void add(Command command, Runnable action) {
        global.put(command, action);
    }

    void setScreen(Map<Command, Runnable> commands) {
        ofScreen.set(commands);
    }

    MenuItem menuItem(Command command) {
        MenuItem item = Ui.menuItem(Text.of(command), () -> run(command));
        // The menu bar of macOS would take a plain key even from a text field.
        if (!(command.hasTypingKey() && OperatingSystem.isMac())) {
            command.key().ifPresent(item::setAccelerator);
        }
        item.disableProperty()
                .bind(Bindings.createBooleanBinding(() -> action(command).isEmpty(), ofScreen, sheets.isOpen()));
        return item;
    }

    /** The keys work wherever the focus is, except where they would type or press something. */
    void listenTo(Node root) {
        root.addEventFilter(
                KeyEvent.KEY_PRESSED,
                event -> commandFor(event)
                        .filter(command -> !belongsToFocused(command, event.getTarget()))
                        .flatMap(this::action)
                        .ifPresent(action -> {
                            event.consume();
                            action.run();
                        }));
        // Whatever was left to the focused control must not reach the menus' accelerators after it.
        root.addEventHandler(
                KeyEvent.KEY_PRESSED,
                event -> commandFor(event)
                        .filter(command -> belongsToFocused(command, event.getTarget()))
                        .ifPresent(command -> event.consume()));
    }

    void run(Command command) {
        action(command).ifPresent(Runnable::run);
    }

    private Optional<Runnable> action(Command command) {
        return sheets.isOpen().get() && command != Command.QUIT
                ? Optional.empty()
                : Optional.ofNullable(ofScreen.get().getOrDefault(command, global.get(command)));
    }

    private static Optional<Command> commandFor(KeyEvent event) {
        return Arrays.stream(Command.values())
                .filter(command -> command.key().map(key -> key.match(event)).orElse(false))
                .findFirst();
    }

    private static boolean belongsToFocused(Command command, EventTarget focused) {
        if (focused instanceof TextInputControl) {
            return command.hasTypingKey() || command == Command.UNDO;
        }
        if (focused instanceof ButtonBase button) {
            return command == Command.PLAY && button.isFocusVisible();
        }
        if (focused instanceof Slider slider) {
            return slider.isFocusVisible() && (command == Command.NEXT_COPY || command == Command.PREVIOUS_COPY);
        }
        return focused instanceof ListView<?> list
                && !(list instanceof SummaryList<?>)
                && list.isFocusVisible()
                && (command == Command.NEXT_ITEM || command == Command.PREVIOUS_ITEM);
    }
}
