package app.reprise.ui.help;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.AppIcon;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Ui;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The version, and the licences of Reprise and all that is bundled with it. */
public final class AboutSheet {
    private AboutSheet() {}

    public static void show(Sheets sheets) {
        String version =
                Objects.requireNonNullElse(AboutSheet.class.getPackage().getImplementationVersion(), "");
        ListView<String> licences = Boxes.tall(Ui.styled(new ListView<>(), "licences", "lines"));
        licences.getItems().setAll(licences().lines().toList());
        licences.setFixedCellSize(17);
        licences.setPrefHeight(360);
        licences.setAccessibleText(Text.get("about.licences"));
        HBox head = Boxes.row(
                14,
                AppIcon.view(64),
                Boxes.lines(
                        Ui.label(Text.get("about.version", version), "strong"),
                        Ui.paragraph(Text.get("about.text"), "muted")));
        VBox body = Boxes.tall(new VBox(10, head, Ui.label(Text.get("about.licences"), "strong"), licences));
        sheets.show(Text.of(Command.ABOUT), 720, body, sheets.doneButton());
    }

    private static String licences() {
        try (InputStream in =
                Objects.requireNonNull(AboutSheet.class.getResourceAsStream("/app/reprise/THIRD-PARTY.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
