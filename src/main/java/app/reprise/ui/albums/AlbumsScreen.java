package app.reprise.ui.albums;

import app.reprise.model.verdict.Side;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Figures;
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
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The albums that are there twice, and the tracks of the selected pair. */
public final class AlbumsScreen implements Screen {
    private final AlbumsModel model;
    private final Desktop desktop;
    private final Heading heading;
    private final List<FolderCard> cards;
    private final List<SharedTrackCell> cells = new ArrayList<>();
    private final ListView<List<Pairing.Half>> tracks = Boxes.tall(Ui.styled(new ListView<>(), "album-tracks"));
    private final Browser<Pairing> browser;
    private int current;

    public AlbumsScreen(AlbumsModel model, ScreenServices services) {
        this.model = model;
        desktop = services.desktop();
        Button both = Ui.button(Text.get("albums.keepBoth"), model::keepBoth, Styles.SMALL);
        heading = new Heading(services.covers(), Ui.hinted(Command.KEEP_ALL.hint(), both));
        cards = List.of(new FolderCard(model, Side.A, desktop), new FolderCard(model, Side.B, desktop));
        HBox folders = Ui.styled(new HBox(12, cards.get(0), cards.get(1)), "copy-table");
        folders.setMinHeight(Region.USE_PREF_SIZE);
        tracks.setFixedCellSize(46);
        tracks.setAccessibleText(Text.get("albums.tracks"));
        tracks.setCellFactory(view -> {
            cells.add(new SharedTrackCell(model));
            return cells.get(cells.size() - 1);
        });
        SummaryList<Pairing> list = new SummaryList<>(Text.of(Command.ALBUMS), services.covers(), this::summary);
        browser = new Browser<>(
                model.listing(),
                list,
                new VBox(heading, folders, tracks),
                Ui.placeholder(Feather.DISC, Text.get("albums.none"), Text.get("albums.none.text")));
        model.listing().selected().subscribe(selected -> {
            tracks.setItems(
                    FXCollections.observableList(selected.map(Pairing::rows).orElse(List.of())));
            tracks.scrollTo(0);
            update();
        });
        model.review().revision().subscribe(revision -> {
            list.update();
            update();
        });
        select(0);
    }

    @Override
    public Node view() {
        return browser;
    }

    @Override
    public Map<Command, Runnable> commands() {
        Map<Command, Runnable> commands = new EnumMap<>(browser.commands());
        commands.putAll(PathMenu.commands(desktop, () -> cards.get(current).folder()));
        commands.put(Command.NEXT_COPY, () -> select(1 - current));
        commands.put(Command.PREVIOUS_COPY, () -> select(1 - current));
        commands.put(Command.KEEP, () -> cards.get(current).keep());
        commands.put(Command.KEEP_ALL, model::keepBoth);
        return commands;
    }

    private void select(int card) {
        current = card;
        Ui.setState(cards.get(card), "current", true);
        Ui.setState(cards.get(1 - card), "current", false);
    }

    private void update() {
        model.selected().ifPresent(pair -> {
            heading.show(summary(pair), pair.explanation());
            cards.forEach(card -> card.show(pair));
            cells.forEach(SharedTrackCell::update);
        });
    }

    private Summary summary(Pairing pair) {
        long bytes = model.markedBytes(pair);
        return pair.summary().withFigure(bytes == 0 ? Text.get("duplicates.allKept") : Figures.size(bytes));
    }
}
