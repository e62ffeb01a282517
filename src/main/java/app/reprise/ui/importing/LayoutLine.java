package app.reprise.ui.importing;

import app.reprise.importing.Layout;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** Shows how the new tracks are filed, with an example, and lets the user change it. */
final class LayoutLine {
    private LayoutLine() {}

    static Node of(ImportModel model, Sheets sheets) {
        ObservableValue<String> text = model.revision()
                .map(revision -> model.sorted()
                        .flatMap(sorted -> sorted.example()
                                .map(example -> Text.get(
                                        "import.layout", sorted.layout().pattern(), PathText.of(example))))
                        .orElse(""));
        HBox line = Ui.styled(
                Boxes.row(
                        8,
                        Boxes.wide(Ui.withFullText(Ui.label(text, "muted"))),
                        Boxes.rigid(Ui.named(
                                "layout",
                                Ui.button(Text.get("import.layout.change"), () -> ask(model, sheets), Styles.SMALL)))),
                "tabs");
        line.setMinHeight(Region.USE_PREF_SIZE);
        return Ui.shownWhen(text.map(shown -> !shown.isEmpty()), line);
    }

    private static void ask(ImportModel model, Sheets sheets) {
        TextField pattern = Ui.named(
                "pattern",
                Ui.described(
                        Text.get("import.layout.title"),
                        new TextField(model.sorted().orElseThrow().layout().pattern())));
        Label problem = Ui.paragraph("", "strong");
        Runnable accept = () -> {
            try {
                model.fileAs(Layout.parse(pattern.getText().strip()).orElse(null));
                sheets.close();
            } catch (RefusedException e) {
                problem.setText(EngineText.of(e.why()));
            }
        };
        pattern.setOnAction(event -> accept.run());
        sheets.show(
                Text.get("import.layout.title"),
                640,
                new VBox(10, Ui.paragraph(Text.get("import.layout.text", Layout.fieldNames())), pattern, problem),
                Ui.button(Text.get("button.cancel"), sheets::close),
                Ui.named("confirm", Ui.button(Text.get("button.done"), accept, Styles.ACCENT)));
    }
}
