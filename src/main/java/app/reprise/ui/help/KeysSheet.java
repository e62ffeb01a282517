package app.reprise.ui.help;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.MenuSection;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Scrolling;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Ui;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The list of every key. */
public final class KeysSheet {
    private KeysSheet() {}

    public static void show(Sheets sheets) {
        HBox columns = new HBox(
                28,
                Boxes.wide(section(MenuSection.REVIEW)),
                Boxes.wide(new VBox(12, section(MenuSection.FILE), section(MenuSection.LISTEN))),
                Boxes.wide(new VBox(12, section(MenuSection.VIEW), section(MenuSection.HELP))));
        sheets.show(Text.of(Command.KEYS), 1100, new Scrolling(columns), sheets.doneButton());
    }

    private static VBox section(MenuSection menu) {
        VBox section = new VBox(2, Ui.label(Text.of(menu).replace("_", ""), "strong"));
        menu.commands().stream()
                .filter(command -> command.key().isPresent())
                .map(command -> Boxes.row(
                        8, Boxes.wide(Ui.paragraph(Text.of(command))), Boxes.rigid(Ui.label(command.keyText(), "key"))))
                .forEach(section.getChildren()::add);
        return section;
    }
}
