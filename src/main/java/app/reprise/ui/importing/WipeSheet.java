package app.reprise.ui.importing;

import app.reprise.importing.ImportChoice;
import app.reprise.importing.ImportItem;
import app.reprise.importing.WipeList;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Badge;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.PathMenu;
import app.reprise.ui.widget.ScreenServices;
import app.reprise.ui.widget.Sheets;
import app.reprise.ui.widget.Summary;
import app.reprise.ui.widget.SummaryList;
import app.reprise.ui.widget.Ui;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Answers "can I wipe it?" with all that only the source holds. */
final class WipeSheet {
    private WipeSheet() {}

    /** @param reviewPlan shows the plan of the import */
    static void show(ImportModel model, ScreenServices services, Runnable reviewPlan) {
        Sheets sheets = services.sheets();
        String source = ImportScreen.nameOf(model.sources());
        if (model.unheld().isEmpty()) {
            boolean isEmpty = model.items().findAny().isEmpty();
            sheets.show(
                    Text.get(isEmpty ? "wipe.empty" : "wipe.yes", source),
                    560,
                    Ui.paragraph(Text.get(isEmpty ? "wipe.empty.text" : "wipe.yes.text")),
                    sheets.doneButton());
            return;
        }
        List<ImportItem> items = model.onlyInSource();
        Map<Path, ImportItem> byPath = items.stream().collect(Collectors.toMap(ImportItem::path, item -> item));
        Function<WipeList.Entry, List<ImportItem>> itemsOf = entry -> entry.files().stream()
                .map(byPath::get)
                .filter(Objects::nonNull)
                .map(model::current)
                .toList();
        SummaryList<WipeList.Entry> list = Ui.styled(
                new SummaryList<>(
                        Text.get("plan.files"), services.covers(), entry -> summary(entry, itemsOf.apply(entry))),
                "lines",
                "paths");
        list.show(WipeList.of(model.sorted().orElseThrow(), model.unheld()).stream()
                .sorted(Comparator.comparing(entry -> allCome(itemsOf.apply(entry))))
                .toList());
        list.getSelectionModel().selectFirst();
        list.setPrefHeight(Math.min(list.getItems().size(), 8) * list.getFixedCellSize() + 4);
        PathMenu.attach(list, services.desktop(), WipeList.Entry::path);
        Button unneeded = Ui.named("unneeded", Ui.button(Text.get("wipe.unneeded"), () -> {
            model.exclude(list.getSelectionModel().getSelectedItem().path());
            sheets.close();
        }));
        Button elsewhere = Ui.named(
                "elsewhere",
                Ui.button(
                        Text.get("wipe.elsewhere"),
                        () -> services.desktop()
                                .chooseFolder(Text.get("wipe.elsewhere"))
                                .ifPresent(folder -> {
                                    model.copyElsewhere(
                                            itemsOf.apply(
                                                    list.getSelectionModel().getSelectedItem()),
                                            folder);
                                    list.update();
                                })));
        Stream.of(unneeded, elsewhere)
                .forEach(button -> button.disableProperty()
                        .bind(list.getSelectionModel().selectedItemProperty().isNull()));
        Button bring = Ui.named("bring", Ui.button(Text.get("wipe.bring"), () -> {
            model.bring(model.sorted().orElseThrow().items().stream()
                    .filter(item -> byPath.containsKey(item.path())
                            || model.sorted()
                                    .orElseThrow()
                                    .scope()
                                    .sources()
                                    .zipOf(item.path())
                                    .isPresent())
                    .toList());
            reviewPlan.run();
        }));
        sheets.show(
                Text.get("wipe.no", source),
                860,
                Boxes.tall(new VBox(
                        10,
                        Ui.paragraph(
                                Text.get("wipe.no.text", model.unheld().size()) + " " + Text.get("wipe.no.advice")),
                        list)),
                unneeded,
                elsewhere,
                bring,
                sheets.doneButton());
    }

    private static boolean allCome(List<ImportItem> items) {
        return !items.isEmpty() && items.stream().allMatch(item -> item.choice() != ImportChoice.LEAVE);
    }

    private static Summary summary(WipeList.Entry entry, List<ImportItem> items) {
        boolean comes = allCome(items);
        return Summary.of(
                        comes ? Feather.DOWNLOAD : entry.isFolder() ? Feather.FOLDER : Feather.ALERT_TRIANGLE,
                        Names.place(entry.path()),
                        Text.join(items.stream()
                                .map(ItemCell::reasonOf)
                                .distinct()
                                .limit(2)
                                .toArray(String[]::new)))
                .withFigure(entry.isFolder() ? Text.files(entry.files().size()) : "")
                .withBadge(comes ? Text.get("wipe.comes") : "", Badge.Tone.ACCENT);
    }
}
