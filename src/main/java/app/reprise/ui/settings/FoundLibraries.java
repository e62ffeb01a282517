package app.reprise.ui.settings;

import app.reprise.collection.references.ReferenceFormat;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.ScanResult;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.system.Causes;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.widget.Boxes;
import app.reprise.ui.widget.Ui;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The libraries and projects of other programs that the last scan met, those that it could not read first. */
final class FoundLibraries extends VBox {
    private static final int MOST_ROWS = 40;

    /** @param problem empty if it was read */
    record Found(Path file, String program, String problem) {}

    FoundLibraries(ScanResult result, Background background) {
        super(4);
        background.call(
                () -> in(result),
                found -> getChildren()
                        .setAll(
                                found.isEmpty()
                                        ? List.of(Ui.paragraph(Text.get("settings.libraries.none"), "fine"))
                                        : found.stream()
                                                .map(FoundLibraries::row)
                                                .toList()));
    }

    static List<Found> in(ScanResult result) {
        Map<Path, Cause> skipped = result.skipped().stream()
                .collect(Collectors.toMap(SkippedFile::path, SkippedFile::cause, (first, second) -> first));
        return result.referringFiles().stream()
                .filter(ReferenceFormat::mayRefer)
                .sorted(Comparator.comparing(file -> !skipped.containsKey(file)))
                .flatMap(file -> {
                    Cancellation.check();
                    try {
                        return skipped.containsKey(file)
                                ? Stream.of(new Found(file, "", Notices.cause(skipped.get(file))))
                                : ReferenceIndex.programOf(file).map(program -> new Found(file, program, "")).stream();
                    } catch (IOException e) {
                        return Stream.of(new Found(file, "", Notices.cause(Causes.of(e))));
                    }
                })
                .limit(MOST_ROWS)
                .toList();
    }

    private static Node row(Found found) {
        Label path = Boxes.wide(Ui.pathLabel(() -> Names.place(found.file), "fine"));
        path.setText(Names.place(found.file));
        VBox row = Ui.styled(
                new VBox(
                        2,
                        Boxes.row(
                                8,
                                Ui.icon(found.problem.isEmpty() ? Feather.CHECK : Feather.ALERT_TRIANGLE),
                                Boxes.rigid(Ui.label(found.program, "strong", "fine")),
                                path)),
                "rule");
        if (!found.problem.isEmpty()) {
            row.getChildren().add(Ui.paragraph(found.problem, "problem", "fine"));
        }
        return row;
    }
}
