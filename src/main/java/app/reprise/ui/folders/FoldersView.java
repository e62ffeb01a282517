package app.reprise.ui.folders;

import app.reprise.support.path.PathText;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The sidebar's list of folders, each with a menu to protect, exclude or remove it. */
public final class FoldersView extends VBox {
    private static final double ROW_HEIGHT = 30;
    private static final int MOST_ROWS = 6;

    private final FoldersModel model;
    private final Desktop desktop;
    private final ListView<Folder> list = Ui.styled(new ListView<>(), "folders");

    public FoldersView(FoldersModel model, Desktop desktop) {
        this.model = model;
        this.desktop = desktop;
        list.setFixedCellSize(ROW_HEIGHT);
        list.setCellFactory(view -> new Row());
        list.setAccessibleText(Text.get("folders.title"));
        list.setMinHeight(0);
        PathMenu.attach(
                list,
                () -> Optional.ofNullable(list.getSelectionModel().getSelectedItem())
                        .map(this::menu)
                        .orElse(List.of()));
        model.folders().subscribe(folders -> {
            list.getItems().setAll(folders);
            list.setPrefHeight(Math.min(MOST_ROWS, folders.size()) * ROW_HEIGHT + 2);
        });
        model.offline().subscribe(offline -> list.refresh());
        Button add = Ui.button(Text.of(Command.ADD_FOLDER), Feather.PLUS, this::chooseToAdd, "nav", "add-folder");
        add.setMaxWidth(Double.MAX_VALUE);
        getChildren().addAll(Ui.label(Text.get("folders.title"), "section"), list, add);
    }

    public void chooseToAdd() {
        desktop.chooseFolder(Text.of(Folder.Role.SCANNED)).ifPresent(folder -> model.add(List.of(folder)));
    }

    public void choose(Folder.Role role) {
        desktop.chooseFolder(Text.of(role)).ifPresent(folder -> model.setRole(folder, role));
    }

    private List<MenuItem> menu(Folder folder) {
        List<MenuItem> items = new ArrayList<>();
        for (Folder.Role role : Folder.Role.values()) {
            RadioMenuItem item = new RadioMenuItem(Text.detail(role));
            item.setSelected(role == folder.role());
            item.setOnAction(event -> model.setRole(folder.path(), role));
            items.add(item);
        }
        items.add(new SeparatorMenuItem());
        items.add(Ui.menuItem(Text.get("folders.excludeInside"), () -> choose(Folder.Role.EXCLUDED)));
        items.addAll(PathMenu.items(desktop, folder.path()));
        items.add(new SeparatorMenuItem());
        items.add(Ui.menuItem(Text.get("folders.remove"), () -> model.remove(folder)));
        return items;
    }

    private final class Row extends ListCell<Folder> {
        Row() {
            setPrefWidth(0);
        }

        @Override
        protected void updateItem(@Nullable Folder folder, boolean empty) {
            super.updateItem(folder, empty);
            if (empty || folder == null) {
                setGraphic(null);
                return;
            }
            boolean offline = model.offline().getValue().contains(folder.path());
            String name = PathText.nameOf(folder.path());
            Label label = Boxes.wide(Ui.label(offline ? Text.get("folders.offline", name) : name));
            label.setGraphic(Ui.icon(
                    switch (folder.role()) {
                        case SCANNED -> Feather.FOLDER;
                        case LIBRARY -> Feather.HOME;
                        case PROTECTED -> Feather.LOCK;
                        case EXCLUDED -> Feather.SLASH;
                    }));
            Ui.hinted(PathText.of(folder.path()) + "\n" + Text.detail(folder.role()), label);
            Ui.setState(this, "inactive", offline || folder.role() == Folder.Role.EXCLUDED);
            setAccessibleText(Text.join(label.getText(), Text.detail(folder.role())));
            setGraphic(Boxes.row(
                    0,
                    label,
                    Ui.menuButton(Text.get("folders.more", name), Feather.MORE_HORIZONTAL, () -> menu(folder))));
        }
    }
}
