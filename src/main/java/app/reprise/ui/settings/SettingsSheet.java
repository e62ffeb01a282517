package app.reprise.ui.settings;

import app.reprise.model.result.ScanResult;
import app.reprise.model.tags.LegacyText;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Language;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.CjkFont;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Scrolling;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The settings. Those that change a scan's result start one when the sheet is closed. */
public record SettingsSheet(
        Preferences preferences,
        ScreenServices services,
        Supplier<ScanResult> lastScan,
        Background background,
        Runnable rescan,
        Runnable forgetDecisions) {
    public void show() {
        List<Object> before = scanSettings();
        Runnable close = () -> {
            services.sheets().close();
            if (!scanSettings().equals(before)) {
                rescan.run();
            }
        };

        Button forget = Ui.button(Text.get("settings.forget"), () -> confirmForgetting(close), Styles.SMALL);

        VBox body = new VBox(
                18,
                section("settings.theme", choice(preferences.appearance(), List.of(Appearance.values()), Text::of)),
                section(
                        "settings.textSize",
                        choice(
                                preferences.textSize(),
                                Preferences.TEXT_SIZES,
                                percent -> Text.get("settings.percent", percent))),
                section(
                        "settings.language",
                        menu(
                                "settings.language",
                                preferences.language(),
                                List.of(Language.values()),
                                language -> language.map(Language::ownName).orElse(Text.of(Appearance.SYSTEM))),
                        hint("settings.language.hint")),
                section(
                        "settings.rules",
                        hint("settings.rules.hint"),
                        new KeepRulesEditor(preferences.keepRules(), services.desktop())),
                section(
                        "settings.libraries",
                        hint("settings.libraries.hint"),
                        new FoundLibraries(lastScan.get(), background),
                        new LibrariesEditor(preferences.libraries(), services.desktop())),
                section(
                        "settings.codePage",
                        hint("settings.codePage.hint"),
                        menu(
                                "settings.codePage",
                                preferences.codePage(),
                                LegacyText.CODE_PAGES,
                                page -> page.map(LegacyText::nameOf).orElse(Text.get("settings.codePage.none")))),
                section(
                        "settings.scan",
                        flag("settings.quick", preferences.quick()),
                        hint("settings.quick.hint"),
                        flag("settings.download", preferences.download())),
                section("settings.decisions", hint("settings.decisions.hint"), forget));
        services.sheets()
                .show(
                        Text.get("settings.title"),
                        560,
                        new Scrolling(body),
                        Ui.named("done", Ui.button(Text.get("button.done"), close, Styles.ACCENT)));
        services.sheets().onEscape(close);
    }

    private void confirmForgetting(Runnable close) {
        close.run();
        services.sheets()
                .confirm(
                        Text.get("settings.forget.title"),
                        Text.get("settings.forget.text"),
                        Text.get("settings.forget.yes"),
                        forgetDecisions);
    }

    private List<Object> scanSettings() {
        return List.of(
                preferences.quick().get(),
                preferences.download().get(),
                preferences.keepRules().get(),
                preferences.codePage().get(),
                preferences.libraries().get());
    }

    /** With none of the options first. */
    private static <T> Node menu(
            String key, ObjectProperty<Optional<T>> value, List<T> options, Function<Optional<T>, String> name) {
        MenuButton button = Ui.described(Text.get(key), Ui.styled(new MenuButton(), Styles.SMALL));
        button.textProperty().bind(value.map(name));
        Stream.concat(Stream.of(Optional.<T>empty()), options.stream().map(Optional::of))
                .forEach(option -> {
                    MenuItem item = Ui.menuItem(name.apply(option), () -> value.set(option));
                    item.setStyle(CjkFont.styleFor(item.getText()));
                    button.getItems().add(item);
                });
        return CjkFont.follow(button.textProperty(), button);
    }

    private static CheckBox flag(String key, BooleanProperty value) {
        CheckBox box = Ui.wrapped(new CheckBox(Text.get(key)));
        box.setSelected(value.get());
        box.setOnAction(event -> value.set(box.isSelected()));
        return box;
    }

    private static <T> Node choice(ObjectProperty<T> value, List<T> options, Function<T, String> name) {
        ToggleGroup group = new ToggleGroup();
        HBox row = Boxes.row(18);
        for (T option : options) {
            RadioButton button = new RadioButton(name.apply(option));
            button.setToggleGroup(group);
            button.setSelected(value.get().equals(option));
            button.selectedProperty().subscribe(selected -> {
                if (selected) {
                    value.set(option);
                }
            });
            row.getChildren().add(button);
        }
        return row;
    }

    private static Label hint(String key) {
        return Ui.paragraph(Text.get(key), "muted", "fine");
    }

    private static VBox section(String key, Node... content) {
        VBox section = new VBox(7, Ui.label(Text.get(key), "strong"));
        section.getChildren().addAll(content);
        return section;
    }
}
