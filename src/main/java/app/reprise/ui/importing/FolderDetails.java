package app.reprise.ui.importing;

import app.reprise.importing.ImportChoice;
import app.reprise.importing.ImportItem;
import app.reprise.model.track.Track;
import app.reprise.scan.Survey;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.compare.AlignedTrack;
import app.reprise.ui.compare.ComparisonModel;
import app.reprise.ui.compare.SoundPanel;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Heading;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;

/** The files of the selected album or folder, and the sound of the selected file beside the library's. */
final class FolderDetails extends VBox {
    private final ImportModel model;
    private final ComparisonModel comparison;
    private final ScreenServices services;
    private final Heading heading;
    private final List<ItemCell> cells = new ArrayList<>();
    private final ListView<ImportItem> files = Boxes.tall(Ui.styled(new ListView<>(), "copy-list", "import-files"));
    private final Label whereabouts = Ui.pathLabel(this::whereabouts, "muted", "fine", "whereabouts");
    private final SoundPanel sound;

    FolderDetails(ImportModel model, ComparisonModel comparison, ScreenServices services) {
        this.model = model;
        this.comparison = comparison;
        this.services = services;
        heading = new Heading(
                services.covers(),
                Ui.button(Text.get("import.all"), () -> bring(files.getItems()), Styles.SMALL),
                Ui.button(Text.get("import.none"), () -> leave(files.getItems()), Styles.SMALL));
        sound = SoundPanel.following(comparison);
        files.setFixedCellSize(56);
        files.setPrefHeight(0);
        files.setFocusTraversable(false);
        files.setCellFactory(view -> {
            cells.add(new ItemCell(model));
            return cells.get(cells.size() - 1);
        });
        getChildren().addAll(heading, files, whereabouts, sound);
        setMinHeight(0);
        model.listing().selected().subscribe(selected -> {
            files.setItems(FXCollections.observableList(
                    selected.map(SourceFolder::items).orElse(List.of())));
            files.scrollTo(0);
            files.getSelectionModel().selectFirst();
            selected.ifPresent(folder -> heading.show(folder.summary(), Text.detail(folder.tab())));
        });
        files.getSelectionModel().selectedItemProperty().subscribe(item -> showSelected());
        model.revision().subscribe(revision -> {
            cells.forEach(ItemCell::update);
            showSelected();
        });
    }

    Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = new EnumMap<>(PathMenu.attach(files, services.desktop(), ImportItem::path));
        commands.putAll(sound.commands());
        commands.put(Command.NEXT_COPY, () -> step(1));
        commands.put(Command.PREVIOUS_COPY, () -> step(-1));
        commands.put(Command.OTHER_COPY, () -> comparison.step(1));
        commands.put(Command.TOGGLE_MARK, () -> selected().ifPresent(item -> toggle(List.of(item))));
        commands.put(
                Command.KEEP,
                () -> selected()
                        .ifPresent(item -> model.choose(List.of(item), one -> one.choosing(ImportChoice.REPLACE))));
        commands.put(Command.KEEP_ALL, () -> toggle(files.getItems()));
        return commands;
    }

    private void toggle(List<ImportItem> items) {
        if (areLeft(items)) {
            bring(items);
        } else {
            leave(items);
        }
    }

    private boolean areLeft(List<ImportItem> items) {
        return items.stream().allMatch(item -> model.current(item).choice() == ImportChoice.LEAVE);
    }

    private void bring(List<ImportItem> items) {
        model.bring(items);
        // Asked for by name, even what the library has comes.
        if (areLeft(items)) {
            model.choose(items, item -> item.choosing(ImportChoice.ADD));
        }
    }

    private void leave(List<ImportItem> items) {
        model.choose(items, item -> item.choosing(ImportChoice.LEAVE));
    }

    private void step(int steps) {
        if (!files.getItems().isEmpty()) {
            int next = Math.floorMod(
                    files.getSelectionModel().getSelectedIndex() + steps,
                    files.getItems().size());
            files.getSelectionModel().select(next);
            files.scrollTo(Math.max(0, next - 1));
        }
    }

    private Optional<ImportItem> selected() {
        return Optional.ofNullable(files.getSelectionModel().getSelectedItem());
    }

    private String whereabouts() {
        return selected()
                .map(model::current)
                .map(item -> item.choice() == ImportChoice.ADD
                        ? Text.get("plan.target", Names.place(item.place()))
                        : item.match() == null
                                ? ""
                                : Text.get(
                                        "import.match",
                                        Names.place(item.match().track().path())))
                .orElse("");
    }

    private void showSelected() {
        Track track = selected().map(ImportItem::track).orElse(null);
        Survey.Match match = selected().map(ImportItem::match).orElse(null);
        whereabouts.setText(whereabouts());
        Ui.show(sound, track != null);
        comparison.show(
                track == null
                        ? List.of()
                        : match == null
                                ? AlignedTrack.unrelated(List.of(track))
                                : AlignedTrack.of(
                                        track, match.track(), match.verdict().swapped()));
    }
}
