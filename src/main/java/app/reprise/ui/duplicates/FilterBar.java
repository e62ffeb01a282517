package app.reprise.ui.duplicates;

import app.reprise.model.need.SpareCause;
import app.reprise.model.verdict.MatchKind;
import app.reprise.support.path.PathText;
import app.reprise.ui.common.Command;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.folders.FoldersModel;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.CjkFont;
import app.reprise.ui.widget.Ui;
import atlantafx.base.theme.Styles;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The menus that filter and sort the groups, and the count of those shown. */
final class FilterBar extends VBox {
    private final DuplicatesModel model;

    FilterBar(DuplicatesModel model, FoldersModel folders, Desktop desktop, Runnable twoFolders) {
        super(4);
        this.model = model;
        List<MatchKind> kinds =
                Arrays.stream(MatchKind.values()).filter(MatchKind::isDuplicate).toList();
        MenuButton kind = filter("filter.kind", () -> kinds, Text::of, GroupFilter::kind, GroupFilter::withKind);
        MenuButton format =
                filter("filter.format", model::formats, name -> name, GroupFilter::format, GroupFilter::withFormat);
        MenuButton folder =
                filter("filter.folder", folders::roots, PathText::nameOf, GroupFilter::folder, GroupFilter::withFolder);
        Runnable chooseFolder = () -> desktop.chooseFolder(Text.get("filter.folder"))
                .ifPresent(path -> model.change(filter -> filter.withFolder(Optional.of(path))));
        folder.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Ui.menuItem(Text.get("filter.otherFolder"), chooseFolder),
                        Ui.menuItem(Text.of(Command.TWO_FOLDERS), twoFolders));
        MenuButton cause = Ui.named(
                "cause",
                filter(
                        "filter.cause",
                        () -> List.of(SpareCause.values()),
                        Text::of,
                        GroupFilter::cause,
                        GroupFilter::withCause));
        Button overrule = Ui.named(
                "overrule",
                Ui.button(
                        Text.get("filter.overrule"),
                        () -> model.filter().getValue().cause().ifPresent(model::overruleShown),
                        Styles.SMALL));
        overrule.setMaxWidth(Double.MAX_VALUE);
        Ui.shownWhen(
                model.filter()
                        .map(chosen -> chosen.cause()
                                .filter(SpareCause::canBeOverruled)
                                .isPresent()),
                overrule);
        Label count = Boxes.wide(Ui.label(
                model.listing()
                        .shown()
                        .map(shown -> Text.get(
                                model.review().get().isWhole() ? "count.groups" : "count.groupsSoFar", shown.size())),
                "muted",
                "fine"));
        Button clear = Ui.named(
                "clear-filters",
                Ui.button(
                        "",
                        Feather.X,
                        () -> model.change(chosen -> GroupFilter.ALL.withOrder(chosen.order())),
                        Styles.SMALL));
        clear.setMinWidth(0);
        clear.setMaxWidth(Double.MAX_VALUE);
        clear.textProperty()
                .bind(model.filter()
                        .map(chosen -> chosen.otherFolder()
                                .map(other -> String.join(
                                        " ↔ ",
                                        Names.apart(List.of(chosen.folder().orElse(other), other))))
                                .orElse(Text.get("filter.clear"))));
        Ui.shownWhen(model.filter().map(chosen -> !chosen.equals(GroupFilter.ALL.withOrder(chosen.order()))), clear);
        Button more = Ui.menuButton(
                Text.get("filter.more"),
                Feather.MORE_HORIZONTAL,
                () -> List.of(
                        Ui.menuItem(Text.of(Command.MARK_SHOWN), () -> model.setShownMarked(true)),
                        Ui.menuItem(Text.of(Command.UNMARK_SHOWN), () -> model.setShownMarked(false)),
                        Ui.menuItem(Text.of(Command.TWO_FOLDERS), twoFolders)));
        getChildren()
                .addAll(
                        Boxes.row(6, kind, format),
                        Boxes.row(6, folder, cause),
                        clear,
                        overrule,
                        Boxes.row(0, count, order(), more));
    }

    private <V> MenuButton filter(
            String key,
            Supplier<List<V>> values,
            Function<V, String> name,
            Function<GroupFilter, Optional<V>> chosen,
            BiFunction<GroupFilter, Optional<V>, GroupFilter> with) {
        MenuButton button = Boxes.wide(Ui.styled(new MenuButton(), Styles.SMALL, "filter"));
        CjkFont.follow(button.textProperty(), button).setMnemonicParsing(false);
        Function<Optional<V>, MenuItem> item = value -> option(
                value.map(name).orElse(Text.get("filter.any")),
                value.equals(chosen.apply(model.filter().getValue())),
                filter -> with.apply(filter, value));
        button.addEventHandler(MenuButton.ON_SHOWING, event -> {
            button.getItems().removeIf(RadioMenuItem.class::isInstance);
            Stream<Optional<V>> options = Stream.concat(
                    Stream.of(Optional.empty()), values.get().stream().map(Optional::of));
            button.getItems().addAll(0, options.map(item).toList());
        });
        model.filter().map(chosen).subscribe(value -> {
            button.setText(value.map(name).orElse(Text.get(key)));
            button.setAccessibleText(Text.join(Text.get(key), value.map(name).orElse("")));
            Ui.setState(button, "chosen", value.isPresent());
        });
        return button;
    }

    private MenuButton order() {
        MenuButton button = Ui.styled(new MenuButton(), Styles.SMALL, Styles.FLAT, "order");
        model.filter().map(GroupFilter::order).subscribe(chosen -> {
            button.setText(Text.get("filter.order", Text.of(chosen)));
            button.getItems()
                    .setAll(Arrays.stream(GroupFilter.Order.values())
                            .map(order -> option(Text.of(order), order == chosen, filter -> filter.withOrder(order)))
                            .toList());
        });
        return button;
    }

    private MenuItem option(String text, boolean selected, UnaryOperator<GroupFilter> change) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setMnemonicParsing(false);
        item.setStyle(CjkFont.styleFor(text));
        item.setSelected(selected);
        item.setOnAction(event -> model.change(change));
        return item;
    }
}
