package app.reprise.ui.export;

import app.reprise.model.result.ScanResult;
import app.reprise.report.ReportFormat;
import app.reprise.ui.cleanup.Readiness;
import app.reprise.ui.common.Background;
import app.reprise.ui.common.Desktop;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Notices;
import app.reprise.ui.common.Text;
import app.reprise.ui.review.ReviewModel;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Saves the result as a report, with the files to keep that the user chose. */
public record Exporter(ReviewModel review, Background background, Desktop desktop, Notices notices) {
    public void export(ReportFormat format) {
        if (!review.get().isWhole()) {
            notices.inform(Text.of(Readiness.BUSY));
            return;
        }
        String name = Text.get("export.name", format.name().toLowerCase(Locale.ROOT));
        desktop.chooseFileToSave(Text.get("export.title"), name).ifPresent(file -> {
            ScanResult result = review.get().current();
            background.call(
                    () -> write(result, format, file), written -> notices.inform(Text.get("export.done", written)));
        });
    }

    private static String write(ScanResult result, ReportFormat format, Path file) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            format.write(result, out);
        }
        return Names.place(file);
    }
}
