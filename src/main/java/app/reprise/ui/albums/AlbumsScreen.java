package app.reprise.ui.albums;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Browser;
import app.reprise.ui.widget.Heading;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.Screen;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The albums that are there more than once, and the copies of the selected one side by side. */
public final class AlbumsScreen implements Screen {
    static final double GAP = 10;
    private static final double LEAST_CARD_WIDTH = 165;

    private final AlbumsModel model;
    private final Desktop desktop;
    private final Heading heading;
    private final List<FolderCard> cards = new ArrayList<>();
    private final HBox folders = Ui.styled(new HBox(GAP), "copy-table");
    private final List<SharedTrackCell> cells = new ArrayList<>();
    private final ListView<List<AlbumEntry.Part>> tracks = Boxes.tall(Ui.styled(new ListView<>(), "album-tracks"));
    private final Browser<AlbumEntry> browser;
    private int current;

    public AlbumsScreen(AlbumsModel model, ScreenServices services) {
        this.model = model;
        desktop = services.desktop();
        Button both = Ui.button(Text.get("duplicates.keepAll"), model::keepAll, Styles.SMALL);
        heading = new Heading(services.covers(), Ui.hinted(Command.KEEP_ALL.hint(), both));
        VBox table = new VBox(folders, tracks);
        table.minWidthProperty().bind(Bindings.size(folders.getChildren()).multiply(LEAST_CARD_WIDTH));
        ScrollPane sideways = Boxes.tall(new ScrollPane(table));
        sideways.setFitToWidth(true);
        sideways.setFitToHeight(true);
        folders.setMinHeight(Region.USE_PREF_SIZE);
        tracks.setFixedCellSize(56);
        tracks.setAccessibleText(Text.get("albums.tracks"));
        tracks.setCellFactory(view -> {
            cells.add(new SharedTrackCell(model));
            return cells.get(cells.size() - 1);
        });
        SummaryList<AlbumEntry> list = new SummaryList<>(Text.of(Command.ALBUMS), services.covers(), this::summary);
        browser = new Browser<>(
                model.listing(),
                list,
                new VBox(heading, sideways),
                Ui.placeholder(Feather.DISC, Text.get("albums.none"), Text.get("albums.none.text")));
        model.listing().selected().subscribe(selected -> {
            tracks.setItems(
                    FXCollections.observableList(selected.map(AlbumEntry::rows).orElse(List.of())));
            tracks.scrollTo(0);
            current = 0;
            update();
        });
        model.review().revision().subscribe(revision -> {
            list.update();
            update();
        });
    }

    @Override
    public Node view() {
        return browser;
    }

    @Override
    public Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = new EnumMap<>(browser.commands());
        commands.putAll(PathMenu.commands(desktop, () -> currentCard().flatMap(FolderCard::folder)));
        commands.put(Command.NEXT_COPY, () -> step(1));
        commands.put(Command.PREVIOUS_COPY, () -> step(-1));
        commands.put(Command.KEEP, () -> currentCard().ifPresent(FolderCard::keep));
        commands.put(Command.KEEP_ALL, model::keepAll);
        return commands;
    }

    private Optional<FolderCard> currentCard() {
        return model.selected().map(album -> cards.get(current));
    }

    private void step(int steps) {
        model.selected()
                .ifPresent(album -> current =
                        Math.floorMod(current + steps, album.identity().size()));
        update();
    }

    private void update() {
        model.selected().ifPresent(album -> {
            heading.show(summary(album), album.explanation());
            List<AlbumEntry.Card> shown = album.cards();
            List<String> names = Names.apart(album.identity());
            while (cards.size() < shown.size()) {
                cards.add(new FolderCard(model, cards.size(), desktop));
            }
            if (folders.getChildren().size() != shown.size()) {
                folders.getChildren().setAll(cards.subList(0, shown.size()));
            }
            for (int i = 0; i < shown.size(); i++) {
                cards.get(i).show(shown.get(i), names.get(i));
                Ui.setState(cards.get(i), "current", i == current);
            }
            cells.forEach(SharedTrackCell::update);
        });
    }

    private Summary summary(AlbumEntry album) {
        long bytes = model.markedBytes(album);
        return album.summary().withFigure(bytes == 0 ? Text.get("duplicates.allKept") : Figures.size(bytes));
    }
}
