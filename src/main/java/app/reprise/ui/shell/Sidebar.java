package app.reprise.ui.shell;

import app.reprise.model.result.ScanResult;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.folders.FoldersView;
import app.reprise.ui.review.Review;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;

/** The folders, the screens with their counts, and when the last scan was. */
final class Sidebar extends VBox {
    Sidebar(
            Session session,
            FoldersView folders,
            List<Destination> destinations,
            ObjectProperty<Destination> current,
            CommandDispatcher commands) {
        super(1);
        getStyleClass().add("sidebar");
        getChildren().addAll(folders, Ui.label(Text.get("sidebar.results"), "section"));
        destinations.forEach(destination -> getChildren().add(entry(destination, current)));
        ObservableValue<ScanResult> result = session.review().review().map(Review::scanned);
        Button rescan = Ui.iconButton(Command.SCAN.hint(), Feather.REFRESH_CW, session.scans()::scan);
        rescan.disableProperty().bind(session.scans().running());
        HBox lastScan = Boxes.row(
                4,
                Boxes.lines(
                        Ui.label(
                                session.scans()
                                        .running()
                                        .flatMap(running -> result.map(scan -> running
                                                ? Text.files(scan.counts().files())
                                                : size(scan))),
                                "fine"),
                        Ui.label(
                                result.map(scan -> session.review().hasResult() ? Names.date(scan.finished()) : ""),
                                "muted",
                                "fine")),
                rescan);
        lastScan.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        Boxes.tall(new Region()),
                        link(Command.KEYS, Feather.COMMAND, commands),
                        link(Command.SETTINGS, Feather.SETTINGS, commands),
                        Ui.shownWhen(session.status().showsResult(), Ui.styled(lastScan, "last-scan")));
    }

    private static Button link(Command command, Ikon icon, CommandDispatcher commands) {
        Button button = Ui.button(Text.of(command), icon, () -> commands.run(command), "nav");
        button.setMaxWidth(Double.MAX_VALUE);
        return button;
    }

    private static String size(ScanResult scan) {
        return Text.get(
                scan.quick() ? "sidebar.quickScan" : "sidebar.scan",
                Text.files(scan.counts().files()));
    }

    private static Button entry(Destination destination, ObjectProperty<Destination> current) {
        String name = Text.of(destination.command());
        ObservableValue<String> count = destination.count().map(n -> n == 0 ? "" : Text.get("sidebar.count", n));
        Button button = Ui.button("", () -> current.set(destination), "nav");
        HBox content = Boxes.row(10, Ui.icon(destination.icon()), Boxes.wide(Ui.label(name)), Ui.label(count, "count"));
        content.setPrefWidth(178);
        button.setGraphic(content);
        button.setId(destination.command().name());
        button.setMaxWidth(Double.MAX_VALUE);
        button.accessibleTextProperty().bind(count.map(figure -> Text.join(name, figure)));
        current.subscribe(shown -> Ui.setState(button, "chosen", shown.command() == destination.command()));
        return button;
    }
}
