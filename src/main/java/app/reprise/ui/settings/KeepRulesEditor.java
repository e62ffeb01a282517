package app.reprise.ui.settings;

import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The user's keep rules, in order of precedence. */
final class KeepRulesEditor extends VBox {
    private static final List<String> EXTENSIONS = List.of("flac", "m4a", "mp3", "ogg", "opus", "wav");

    private final ObjectProperty<List<String>> rules;
    private final VBox rows = new VBox(4);
    private final MenuButton add = new MenuButton(Text.get("settings.rule.add"), Ui.icon(Feather.PLUS));

    KeepRulesEditor(ObjectProperty<List<String>> rules, Desktop desktop) {
        super(6);
        this.rules = rules;
        for (KeepRuleOption rule : KeepRuleOption.values()) {
            add.getItems().add(adding(rule.rule()));
        }
        Menu formats = new Menu(Text.get("settings.rule.anyFormat"));
        EXTENSIONS.forEach(extension -> formats.getItems().add(adding(KeepRuleOption.FORMAT + extension)));
        String anyFolder = Text.get("settings.rule.anyFolder");
        MenuItem folder = Ui.menuItem(
                anyFolder,
                () -> desktop.chooseFolder(anyFolder).ifPresent(path -> append(KeepRuleOption.FOLDER + path)));
        add.getItems().addAll(new SeparatorMenuItem(), formats, folder);
        getChildren().addAll(rows, Ui.styled(add, Styles.SMALL));
        show();
    }

    private MenuItem adding(String rule) {
        return Ui.menuItem(KeepRuleOption.describe(rule), () -> append(rule));
    }

    private void append(String rule) {
        edit(list -> {
            list.remove(rule);
            list.add(rule);
        });
    }

    private void edit(Consumer<List<String>> change) {
        List<String> edited = new ArrayList<>(rules.get());
        change.accept(edited);
        rules.set(List.copyOf(edited));
        add.requestFocus();
        show();
    }

    private void show() {
        rows.getChildren()
                .setAll(IntStream.range(0, rules.get().size())
                        .mapToObj(this::row)
                        .toList());
    }

    private Node row(int index) {
        Button up = Ui.iconButton(
                Text.get("settings.rule.up"),
                Feather.ARROW_UP,
                () -> edit(list -> Collections.swap(list, index, index - 1)));
        up.setVisible(index > 0);
        return Ui.styled(
                Boxes.row(
                        8,
                        Boxes.rigid(Ui.label(String.valueOf(index + 1), "number")),
                        Ui.withFullText(Boxes.wide(
                                Ui.label(KeepRuleOption.describe(rules.get().get(index))))),
                        up,
                        Ui.iconButton(
                                Text.get("settings.rule.remove"), Feather.X, () -> edit(list -> list.remove(index)))),
                "rule");
    }
}
