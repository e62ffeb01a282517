package app.reprise.ui.settings;

import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The libraries of other programs that the user added. */
final class LibrariesEditor extends VBox {
    private final ObjectProperty<List<Path>> libraries;
    private final VBox rows = new VBox(4);

    LibrariesEditor(ObjectProperty<List<Path>> libraries, Desktop desktop) {
        super(6);
        this.libraries = libraries;
        String title = Text.get("settings.libraries.add");
        Runnable add = () -> desktop.chooseFile(title)
                .ifPresent(file -> set(Stream.concat(libraries.get().stream(), Stream.of(file))));
        getChildren().addAll(rows, Ui.button(title, Feather.PLUS, add, Styles.SMALL));
        show();
    }

    private void set(Stream<Path> files) {
        libraries.set(files.distinct().toList());
        show();
    }

    private void show() {
        rows.getChildren().setAll(libraries.get().stream().map(this::row).toList());
    }

    private Node row(Path file) {
        Runnable remove = () -> set(libraries.get().stream().filter(other -> !other.equals(file)));
        return Ui.styled(
                Boxes.row(
                        8,
                        Ui.withFullText(Boxes.wide(Ui.label(Names.place(file)))),
                        Ui.iconButton(Text.get("settings.libraries.remove"), Feather.X, remove)),
                "rule");
    }
}
