package app.reprise.ui.importing;

import app.reprise.importing.ImportChoice;
import app.reprise.importing.ImportItem;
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
import java.util.Optional;
import java.util.stream.Collectors;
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
        SummaryList<Path> list = Ui.styled(
                new SummaryList<>(
                        Text.get("plan.files"),
                        services.covers(),
                        path -> summary(
                                path, Optional.ofNullable(byPath.get(path)).map(model::current))),
                "lines",
                "paths");
        list.show(model.unheld().stream()
                .sorted(Comparator.comparing(path -> byPath.containsKey(path)
                        && model.current(byPath.get(path)).choice() != ImportChoice.LEAVE))
                .toList());
        list.setPrefHeight(Math.min(model.unheld().size(), 8) * list.getFixedCellSize() + 4);
        PathMenu.attach(list, services.desktop(), path -> path);
        Button bring = Ui.named("bring", Ui.button(Text.get("wipe.bring"), () -> {
            model.bring(items);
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
                bring,
                sheets.doneButton());
    }

    private static Summary summary(Path path, Optional<ImportItem> item) {
        boolean comes =
                item.filter(known -> known.choice() != ImportChoice.LEAVE).isPresent();
        return Summary.of(
                        comes ? Feather.DOWNLOAD : Feather.ALERT_TRIANGLE,
                        Names.place(path),
                        item.map(ItemCell::reasonOf).orElse(""))
                .withBadge(comes ? Text.get("wipe.comes") : "", Badge.Tone.ACCENT);
    }
}
