package app.reprise.ui.widget;

import app.reprise.ui.common.Command;
import app.reprise.ui.common.Listing;
import app.reprise.ui.common.Text;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A searchable list beside the details of the item that is selected in it. */
public final class Browser<T> extends StackPane {
    private final Listing<T> listing;
    private final SummaryList<T> list;
    private final TextField search = Ui.named("search", new TextField());
    private boolean replacing;
    private int revealed = -1;

    /**
     * @param nothing what is shown instead of it all when there are no items
     * @param tools what stands below the search field
     */
    public Browser(Listing<T> listing, SummaryList<T> list, Region details, Node nothing, Node... tools) {
        this.listing = listing;
        this.list = list;
        VBox head = Ui.styled(new VBox(6, searchBox()), "list-head");
        head.getChildren().addAll(tools);
        VBox master = Ui.styled(new VBox(head, list), "master");
        master.prefWidthProperty().bind(widthProperty().map(width -> Math.min(440, width.doubleValue() * 0.31)));
        Boxes.rigid(master);
        details.visibleProperty().bind(listing.selected().map(Optional::isPresent));
        getChildren()
                .addAll(
                        Ui.shownWhen(listing.hasItems(), new HBox(master, Boxes.wide(details))),
                        Ui.shownWhen(Bindings.not(listing.hasItems()), nothing));
        list.setPlaceholder(Ui.label(Text.get("list.noMatch"), "muted"));
        connect();
    }

    public Map<Command, Runnable> commands() {
        return Map.of(
                Command.SEARCH, search::requestFocus,
                Command.NEXT_ITEM, () -> listing.move(1),
                Command.PREVIOUS_ITEM, () -> listing.move(-1));
    }

    private Node searchBox() {
        CjkFont.follow(search.textProperty(), search).setPromptText(Text.get("list.search"));
        search.setAccessibleText(Text.get("list.search"));
        search.textProperty().bindBidirectional(listing.search());
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
            if (Set.of(KeyCode.ESCAPE, KeyCode.ENTER, KeyCode.DOWN).contains(event.getCode())) {
                list.requestFocus();
                event.consume();
            }
        });
        FontIcon glass = Ui.icon(Feather.SEARCH);
        glass.setTranslateX(9);
        glass.setMouseTransparent(true);
        return Ui.styled(new StackPane(search, glass), "search-box");
    }

    private void connect() {
        listing.shown().subscribe(items -> {
            replacing = true;
            if (listing.keptOrder()) {
                list.showInPlace(items);
            } else {
                list.show(items);
                Platform.runLater(() -> list.reveal(listing.index()));
            }
            replacing = false;
        });
        listing.selected().subscribe(item -> {
            if (listing.index() == revealed) {
                list.getSelectionModel().select(revealed);
            } else {
                revealed = listing.index();
                list.reveal(revealed);
            }
        });
        list.getSelectionModel().selectedIndexProperty().addListener((property, before, index) -> {
            if (index.intValue() >= 0 && !replacing && index.intValue() != listing.index()) {
                listing.select(index.intValue());
            }
        });
    }
}
