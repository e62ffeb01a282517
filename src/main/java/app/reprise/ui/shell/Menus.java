package app.reprise.ui.shell;

import app.reprise.support.system.OperatingSystem;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.MenuSection;
import app.reprise.ui.common.Text;
import java.util.Arrays;
import java.util.Set;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.MouseEvent;

/** The menu bar. */
final class Menus {
    private static final Set<Command> AFTER_SEPARATOR = Set.of(
            Command.SCAN,
            Command.EXPORT_HTML,
            Command.SETTINGS,
            Command.KEEP,
            Command.MARK_SHOWN,
            Command.SHOW_IN_FOLDER,
            Command.CLEAN_UP,
            Command.SPECTROGRAM,
            Command.DUPLICATES,
            Command.ABOUT);

    private final CommandDispatcher commands;

    private Menus(CommandDispatcher commands) {
        this.commands = commands;
    }

    static MenuBar of(CommandDispatcher commands) {
        return new Menus(commands).bar();
    }

    private MenuBar bar() {
        MenuBar bar =
                new MenuBar(Arrays.stream(MenuSection.values()).map(this::menu).toArray(Menu[]::new));
        bar.setUseSystemMenuBar(OperatingSystem.isMac());
        // Once the pointer has so much as crossed it, the bar would take the next arrow keys and Escape for itself.
        bar.addEventFilter(MouseEvent.MOUSE_ENTERED_TARGET, event -> {
            if (bar.getMenus().stream().noneMatch(Menu::isShowing)) {
                event.consume();
            }
        });
        return bar;
    }

    private Menu menu(MenuSection section) {
        Menu menu = new Menu(Text.of(section));
        for (Command command : section.commands()) {
            if (AFTER_SEPARATOR.contains(command)) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            menu.getItems().add(commands.menuItem(command));
        }
        return menu;
    }
}
