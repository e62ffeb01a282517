package app.reprise.ui.settings;

import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Scrolling;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;

/** The settings. Those that change a scan's result start one when the sheet is closed. */
public record SettingsSheet(
        Preferences preferences, ScreenServices services, Runnable rescan, Runnable forgetDecisions) {
    public void show() {
        List<Object> before = scanSettings();
        Runnable close = () -> {
            services.sheets().close();
            if (!scanSettings().equals(before)) {
                rescan.run();
            }
        };
        CheckBox quick = new CheckBox(Text.get("settings.quick"));
        quick.setSelected(preferences.quick().get());
        quick.setOnAction(event -> preferences.quick().set(quick.isSelected()));
        Button forget = Ui.button(Text.get("settings.forget"), () -> confirmForgetting(close), Styles.SMALL);
        ToggleGroup themes = new ToggleGroup();
        VBox body = new VBox(
                18,
                section(
                        "settings.theme",
                        Boxes.row(18, theme("settings.light", false, themes), theme("settings.dark", true, themes))),
                section(
                        "settings.rules",
                        hint("settings.rules.hint"),
                        new KeepRulesEditor(preferences.keepRules(), services.desktop())),
                section(
                        "settings.libraries",
                        hint("settings.libraries.hint"),
                        new LibrariesEditor(preferences.libraries(), services.desktop())),
                section("settings.scan", quick, hint("settings.quick.hint")),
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
                preferences.keepRules().get(),
                preferences.libraries().get());
    }

    private RadioButton theme(String key, boolean dark, ToggleGroup group) {
        RadioButton button = new RadioButton(Text.get(key));
        button.setToggleGroup(group);
        button.setSelected(preferences.dark().get() == dark);
        button.selectedProperty().subscribe(selected -> {
            if (selected) {
                preferences.dark().set(dark);
            }
        });
        return button;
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
