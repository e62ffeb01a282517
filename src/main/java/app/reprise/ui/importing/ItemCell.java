package app.reprise.ui.importing;

import app.reprise.importing.ImportChoice;
import app.reprise.importing.ImportItem;
import app.reprise.importing.ImportReason;
import app.reprise.importing.ImportStatus;
import app.reprise.scan.Survey;
import app.reprise.support.Cause;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.EngineText;
import app.reprise.ui.common.Figures;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** One file of a source: why it is sorted so, and what is to become of it. */
final class ItemCell extends ListCell<ImportItem> {
    private final ImportModel model;
    private final Label name = Ui.withFullText(Ui.label("", "strong"));
    private final Label format = Boxes.wide(Ui.label("", "muted", "fine"));
    private final Label reason = Ui.withFullText(Ui.label("", "muted", "fine", "two-lines"));
    private final MenuButton choice = Boxes.rigid(Ui.styled(new MenuButton(), Styles.SMALL, "choice"));
    private final HBox content = Boxes.row(10, Boxes.lines(Boxes.row(10, name, format), reason), choice);

    ItemCell(ImportModel model) {
        this.model = model;
        setPrefWidth(0);
        // The keys for the selected row do the same.
        choice.setFocusTraversable(false);
    }

    static String reasonOf(ImportItem item) {
        Cause failure = item.failure();
        Stream<String> own = Stream.concat(
                Stream.of(failure != null ? EngineText.of(failure) : Text.of(item.reason())),
                Stream.of(Text.of(ImportReason.SAME_BYTES))
                        .filter(any -> item.status() == ImportStatus.UNREADABLE && item.holder() != null));
        return Notices.sentence(
                Stream.concat(own, item.donation().lacking().stream().map(EngineText::of))
                        .collect(Collectors.joining("; ")));
    }

    void update() {
        updateItem(getItem(), isEmpty());
    }

    @Override
    protected void updateItem(@Nullable ImportItem item, boolean empty) {
        super.updateItem(item, empty);
        setGraphic(empty ? null : content);
        if (item == null) {
            return;
        }
        ImportChoice chosen = model.current(item).choice();
        Survey.Match match = item.match();
        name.setText(PathText.nameOf(item.path()));
        format.setText(Text.join(
                item.track() == null ? Figures.size(item.stamp().bytes()) : Names.encoding(item.track()),
                match == null ? "" : Text.get("import.inLibrary", Names.encoding(match.track()))));
        reason.setText(reasonOf(item));
        choice.setText(Text.of(chosen));
        choice.getItems()
                .setAll(item.options().stream()
                        .sorted()
                        .map(option -> Ui.menuItem(
                                Text.detail(option), () -> model.choose(List.of(item), one -> one.choosing(option))))
                        .toList());
        Ui.setState(choice, "chosen", chosen != ImportChoice.LEAVE);
        setAccessibleText(Text.join(name.getText(), reason.getText(), choice.getText()));
    }
}
