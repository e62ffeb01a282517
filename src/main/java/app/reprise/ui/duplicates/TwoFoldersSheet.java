package app.reprise.ui.duplicates;

import app.reprise.support.path.RealPath;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.widget.CjkFont;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.VBox;

/** Keeps one folder's copies and marks another's, or only lists what the two have in common. */
public final class TwoFoldersSheet {
    private final DuplicatesModel model;
    private final FoldersModel folders;
    private final ScreenServices services;
    private final Runnable showList;
    private final ObjectProperty<Optional<Path>> stays = new SimpleObjectProperty<>();
    private final ObjectProperty<Optional<Path>> goes = new SimpleObjectProperty<>();

    /** @param showList brings the list of duplicates to the front */
    public TwoFoldersSheet(DuplicatesModel model, FoldersModel folders, ScreenServices services, Runnable showList) {
        this.model = model;
        this.folders = folders;
        this.services = services;
        this.showList = showList;
        stays.set(Stream.concat(folders.mainFolders().stream(), folders.roots().stream())
                .findFirst());
        goes.set(folders.roots().stream()
                .filter(root -> !stays.get().equals(Optional.of(root)))
                .findFirst());
    }

    public void show() {
        Button list = Ui.button(Text.get("twoFolders.show"), () -> finish((one, other) -> {}));
        Button mark = Ui.named(
                "confirm",
                Ui.button(
                        Text.get("duplicates.markCopies"),
                        () -> finish((one, other) -> services.notices()
                                .inform(Text.get(
                                        "twoFolders.done", model.review().keepFolder(one, other)))),
                        Styles.ACCENT));
        BooleanBinding incomplete = Bindings.createBooleanBinding(
                () -> stays.get().isEmpty()
                        || goes.get().isEmpty()
                        || stays.get().equals(goes.get()),
                stays,
                goes);
        Stream.of(list, mark).forEach(button -> button.disableProperty().bind(incomplete));
        VBox body = new VBox(
                8,
                Ui.label(Text.get("twoFolders.keep"), "strong"),
                picker("twoFolders.keep", stays),
                Ui.label(Text.get("twoFolders.remove"), "strong"),
                Ui.named("remove-from", picker("twoFolders.remove", goes)),
                Ui.paragraph(Text.get("twoFolders.text"), "muted"));
        services.sheets()
                .show(
                        Text.get("twoFolders.title"),
                        620,
                        body,
                        Ui.button(Text.get("button.cancel"), services.sheets()::close),
                        list,
                        mark);
    }

    private void finish(BiConsumer<Path, Path> action) {
        services.sheets().close();
        action.accept(stays.get().orElseThrow(), goes.get().orElseThrow());
        model.showAcross(stays.get().orElseThrow(), goes.get().orElseThrow());
        showList.run();
    }

    private MenuButton picker(String key, ObjectProperty<Optional<Path>> chosen) {
        MenuButton button = Ui.described(Text.get(key), new MenuButton());
        button.setMnemonicParsing(false);
        button.setMaxWidth(Double.MAX_VALUE);
        button.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        button.textProperty().bind(chosen.map(folder -> folder.map(Names::place).orElse(Text.get("import.choose"))));
        // The folders of the selected group are the likely ones.
        Stream.concat(
                        folders.roots().stream(),
                        model.selected().stream()
                                .flatMap(entry -> entry.copies().stream().limit(8))
                                .map(Names::folderOf))
                .distinct()
                .forEach(folder ->
                        button.getItems().add(Ui.menuItem(Names.place(folder), () -> chosen.set(Optional.of(folder)))));
        button.getItems()
                .add(Ui.menuItem(
                        Text.get("filter.otherFolder"),
                        () -> services.desktop()
                                .chooseFolder(Text.get(key))
                                .ifPresent(folder -> chosen.set(Optional.of(RealPath.of(folder))))));
        return CjkFont.follow(button.textProperty(), button);
    }
}
