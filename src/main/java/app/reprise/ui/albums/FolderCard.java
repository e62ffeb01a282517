package app.reprise.ui.albums;

import app.reprise.model.track.Track;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One folder or image of an album: what it holds, what becomes of it, and the button that keeps it alone. */
final class FolderCard extends VBox {
    private final AlbumsModel model;
    private final int index;
    private final Label state = Ui.paragraph("", "standing");
    private final Label place = Ui.pathLabel(() -> folder().map(Names::place).orElse(""), "strong");
    private final Label content = Ui.paragraph("", "fine");
    private final Label unique = Ui.paragraph("", "fine", "muted");
    private final Button keep = Ui.wrapped(Ui.button("", this::keep, Styles.SMALL, "keep-button"));

    FolderCard(AlbumsModel model, int index, Desktop desktop) {
        super(3);
        this.model = model;
        this.index = index;
        keep.setMinWidth(0);
        keep.setMaxWidth(Double.MAX_VALUE);
        VBox.setMargin(keep, new Insets(6, 0, 0, 0));
        Supplier<List<MenuItem>> menu =
                () -> folder().map(path -> PathMenu.items(desktop, path)).orElse(List.of());
        HBox top = Boxes.row(
                6,
                Boxes.rigid(Ui.label(String.valueOf(index + 1), "number")),
                Boxes.wide(state),
                Ui.menuButton(Text.get("copy.more"), Feather.MORE_HORIZONTAL, menu));
        getChildren()
                .addAll(top, place, content, unique, Boxes.tall(new Region()), Ui.hinted(Command.KEEP.hint(), keep));
        Boxes.wide(Ui.styled(this, "copy-card", "folder-card"));
        PathMenu.attach(this, menu);
    }

    Optional<Path> folder() {
        return model.selected()
                .map(AlbumEntry::identity)
                .filter(places -> index < places.size())
                .map(places -> places.get(index));
    }

    void keep() {
        model.keep(index);
    }

    /** @param name the part of its path that tells it from the others */
    void show(AlbumEntry.Card shown, String name) {
        boolean marked = !model.markedOn(shown).isEmpty();
        state.setText(model.fateOf(shown));
        place.setText(name);
        content.setText(Text.join(
                Text.get("count.tracks", shown.tracks()),
                shown.files().stream().map(Names::format).distinct().collect(Collectors.joining(", ")),
                Figures.size(shown.files().stream().mapToLong(Track::bytes).sum())));
        unique.setText(shown.alone());
        keep.setText(shown.choice());
        keep.setDisable(!shown.canStayAlone());
        keep.setAccessibleText(Text.get("copy.keep.named", name));
        Ui.setState(this, "kept", !marked);
        Ui.setState(this, "marked", marked);
    }
}
