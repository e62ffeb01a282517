package app.reprise.ui.albums;

import app.reprise.model.verdict.Side;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.MarkState;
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
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** One folder or image of a pair: what it holds, what is marked in it, and the button that keeps it. */
final class FolderCard extends VBox {
    private final AlbumsModel model;
    private final Side side;
    private final Label state = Ui.label("", "standing");
    private final Label name = Ui.withFullText(Ui.label("", "strong"));
    private final Label parent = Ui.withFullText(Ui.label("", "muted", "fine"));
    private final Label content = Ui.withFullText(Ui.label("", "fine"));
    private final Label unique = Ui.paragraph("", "fine");
    private final Button keep = Ui.button(Text.get("albums.keep"), this::keep, Styles.SMALL, "keep-button");

    FolderCard(AlbumsModel model, Side side, Desktop desktop) {
        super(3);
        this.model = model;
        this.side = side;
        parent.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        keep.setMaxWidth(Double.MAX_VALUE);
        VBox.setMargin(keep, new Insets(6, 0, 0, 0));
        Supplier<List<MenuItem>> menu =
                () -> folder().map(path -> PathMenu.items(desktop, path)).orElse(List.of());
        HBox top = Boxes.row(
                8,
                Boxes.rigid(Ui.label(side.of("1", "2"), "number")),
                Boxes.wide(state),
                Ui.menuButton(Text.get("copy.more"), Feather.MORE_HORIZONTAL, menu));
        getChildren()
                .addAll(
                        top,
                        name,
                        parent,
                        content,
                        unique,
                        Boxes.tall(new Region()),
                        Ui.hinted(Command.KEEP.hint(), keep));
        Boxes.wide(Ui.styled(this, "copy-card", "folder-card"));
        PathMenu.attach(this, menu);
    }

    Optional<Path> folder() {
        return model.selected().map(pair -> pair.card(side).place());
    }

    void keep() {
        model.keep(side);
    }

    void show(Pairing pair) {
        Pairing.Card shown = pair.card(side);
        int marked = model.markedOn(shown).size();
        state.setText(marked == 0 ? Text.of(MarkState.KEPT) : Text.get("albums.marked", Text.files(marked)));
        state.setGraphic(Ui.icon(marked == 0 ? Feather.CHECK_CIRCLE : Feather.TRASH_2));
        name.setText(PathText.nameOf(shown.place()));
        parent.setText(Names.place(Names.folderOf(shown.place())));
        content.setText(Text.join(
                Text.get("count.tracks", shown.tracks()),
                shown.files().stream().map(Names::format).distinct().collect(Collectors.joining(", "))));
        unique.setText(shown.alone());
        keep.setText(shown.choice());
        keep.setDisable(!shown.canStayAlone());
        keep.setAccessibleText(Text.get("copy.keep.named", name.getText()));
        Ui.setState(this, "kept", marked == 0);
        Ui.setState(this, "marked", marked > 0);
    }
}
