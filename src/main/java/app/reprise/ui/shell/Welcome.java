package app.reprise.ui.shell;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.AppIcon;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** What the window shows before there is a result. */
final class Welcome {
    private Welcome() {}

    static Node invitation(Runnable addFolder) {
        VBox zone = Boxes.centred(
                14,
                AppIcon.view(96),
                Ui.label(Text.get("welcome.title"), "headline"),
                Ui.paragraph(Text.get("welcome.text"), "muted"),
                Ui.named(
                        "add-folder",
                        Ui.button(Text.of(Command.ADD_FOLDER), Feather.FOLDER_PLUS, addFolder, Styles.ACCENT, "main")));
        HBox promises = new HBox(
                24,
                promise(Feather.HEADPHONES, "welcome.sound", "welcome.sound.text"),
                promise(Feather.AWARD, "welcome.best", "welcome.best.text"),
                promise(Feather.SHIELD, "welcome.safe", "welcome.safe.text"));
        promises.setMaxWidth(780);
        return Ui.styled(Boxes.centred(28, Ui.styled(zone, "drop-zone"), promises), "welcome");
    }

    static Node unscanned(Runnable scan) {
        VBox page = Ui.placeholder(Feather.PAUSE, Text.get("scan.unfinished"), Text.get("scan.unfinished.text"));
        page.getChildren().add(Ui.named("scan", Ui.button(Text.get("scan.resume"), scan, Styles.ACCENT)));
        return page;
    }

    private static Node promise(Ikon icon, String title, String text) {
        Label heading = Ui.label(Text.get(title), "strong", "promise");
        heading.setGraphic(Ui.icon(icon));
        return Boxes.wide(new VBox(4, heading, Ui.paragraph(Text.get(text), "muted")));
    }
}
