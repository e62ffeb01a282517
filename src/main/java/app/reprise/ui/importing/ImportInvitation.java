package app.reprise.ui.importing;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.folders.Folder;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What the Import screen shows until a source has been sorted. */
final class ImportInvitation {
    private ImportInvitation() {}

    static Node of(ImportModel model, Desktop desktop, Runnable chooseSource) {
        VBox page = Ui.placeholder(Feather.DOWNLOAD, Text.get("import.title"), Text.get("import.text"));
        Label library = Ui.paragraph("", "strong");
        Button source = Ui.button(Text.get("import.choose"), Feather.FOLDER, chooseSource, Styles.ACCENT);
        Button chooseLibrary = Ui.button(
                Text.of(Command.CHOOSE_LIBRARY),
                Feather.HOME,
                () -> desktop.chooseFolder(Text.of(Folder.Role.LIBRARY)).ifPresent(model.folders()::setLibrary));
        Runnable update = () -> library.setText(model.library()
                .map(folder -> Text.get("import.into", Names.place(folder)))
                .orElse(Text.get("import.noLibrary")));
        model.folders().folders().subscribe(folders -> update.run());
        model.revision().subscribe(revision -> update.run());
        VBox again = new VBox(6);
        again.setAlignment(Pos.CENTER);
        model.earlier()
                .subscribe(sources -> again.getChildren()
                        .setAll(sources.stream()
                                .map(one -> Ui.named(
                                        "again",
                                        Ui.button(
                                                Text.get("import.again", Names.place(one.source())),
                                                Feather.REFRESH_CW,
                                                () -> model.openAgain(one),
                                                Styles.SMALL)))
                                .toList()));
        page.getChildren().addAll(source, again, new Region(), library, chooseLibrary);
        page.setSpacing(12);
        return page;
    }

    static Node progress(ImportModel model) {
        VBox page = Ui.placeholder(Feather.ACTIVITY, Text.get("import.sorting"), Text.get("scan.reassurance"));
        ProgressBar bar = Ui.described(Text.get("scan.progress"), new ProgressBar(0));
        bar.setPrefWidth(420);
        // A bar that is indeterminate keeps the window busy even while hidden.
        bar.progressProperty()
                .bind(model.stage()
                        .flatMap(stage -> model.progress()
                                .map(now -> stage != ImportModel.Stage.SORTING
                                        ? 0
                                        : now.fraction() == 0 ? -1 : now.fraction())));
        Label figures = Ui.label(
                model.progress()
                        .map(now -> Text.join(
                                Text.of(now.phase()),
                                now.total() == 0 ? "" : Text.get("progress.count", now.done(), now.total()))),
                "muted");
        page.getChildren().addAll(2, List.of(bar, figures, Ui.button(Text.get("button.cancel"), model::close)));
        page.setSpacing(14);
        return page;
    }
}
