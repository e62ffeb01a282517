package app.reprise.report;

import app.reprise.model.SkippedFile;
import app.reprise.model.health.HealthReport;
import app.reprise.model.health.Problem;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes what a check found, in each format. */
public final class HealthReports {

    private final HealthReport report;
    private final Writer out;

    private HealthReports(HealthReport report, Writer out) {
        this.report = report;
        this.out = out;
    }

    /** Flushes {@code out}, and leaves it open. There is no report in JSON lines. */
    public static void write(HealthReport report, ReportFormat format, Writer out) throws IOException {
        Writer buffered = new BufferedWriter(out);
        HealthReports reports = new HealthReports(report, buffered);
        switch (format) {
            case TEXT -> reports.text();
            case JSON, JSONL -> HealthJson.write(report, buffered);
            case CSV -> reports.csv();
            case HTML -> reports.html();
        }
        buffered.flush();
    }

    private void text() throws IOException {
        for (HealthReport.CheckedFile file : report.withProblems()) {
            line(PathText.of(file.track().path()));
            for (Problem problem : file.health().problems()) {
                line("  " + label(problem) + ": " + problem.detail());
            }
            if (file.soundCopy() != null) {
                line("  A good copy:  " + PathText.of(file.soundCopy().path()));
            }
        }
        if (!report.albums().isEmpty()) {
            line("");
            line("By folder");
            for (HealthReport.Album album : report.albums()) {
                line("  " + summary(album) + ": " + PathText.of(album.folder()));
            }
            line("");
        }
        for (SkippedFile skipped : report.skipped()) {
            line("Skipped " + PathText.of(skipped.path()) + ": " + skipped.reason());
        }
        line(finding());
    }

    private void csv() throws IOException {
        out.write(CsvReport.BYTE_ORDER_MARK);
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.EXCEL);
        csv.printRecord("path", "kind", "detail", "sound copy");
        for (HealthReport.CheckedFile file : report.files()) {
            String path = CsvReport.text(PathText.of(file.track().path()));
            String copy = file.soundCopy() == null
                    ? ""
                    : CsvReport.text(PathText.of(file.soundCopy().path()));
            if (file.health().problems().isEmpty()) {
                csv.printRecord(path, "", "", "");
            }
            for (Problem problem : file.health().problems()) {
                csv.printRecord(path, problem.kind().label(), problem.detail(), copy);
            }
        }
        for (SkippedFile skipped : report.skipped()) {
            csv.printRecord(
                    CsvReport.text(PathText.of(skipped.path())), "skipped", CsvReport.text(skipped.reason()), "");
        }
    }

    private void html() throws IOException {
        HtmlPage page = new HtmlPage(out);
        page.open("health of audio files");
        page.print("<h1>Health of audio files</h1><p class=\"finding\">%s</p>", finding());
        Map<Path, List<HealthReport.CheckedFile>> byFolder = report.withProblems().stream()
                .collect(Collectors.groupingBy(
                        file -> FileNames.folderOf(file.track().path())));
        for (HealthReport.Album album : report.albums()) {
            page.print(
                    "<article><header><h3>%s</h3><span class=\"note\">%s</span></header><table>",
                    PathText.of(album.folder()), summary(album));
            for (HealthReport.CheckedFile file : byFolder.getOrDefault(album.folder(), List.of())) {
                for (Problem problem : file.health().problems()) {
                    page.print(
                            "<tr><td class=\"format\">%s</td><td>%s <span class=\"warning\">%s</span> <span class=\"note\">%s</span></td><td class=\"format\">%s</td></tr>",
                            label(problem),
                            PathText.nameOf(file.track().path()),
                            problem.detail(),
                            file.soundCopy() == null
                                    ? ""
                                    : "A good copy:  "
                                            + PathText.of(file.soundCopy().path()),
                            Words.format(file.track().audio()));
                }
            }
            page.print("</table></article>");
        }
        for (SkippedFile skipped : report.skipped()) {
            page.print(
                    "<p class=\"skipped\">%s <span class=\"warning\">%s</span></p>",
                    PathText.of(skipped.path()), skipped.reason());
        }
        page.close();
    }

    private static String label(Problem problem) {
        return problem.isSuspicion() ? "only a suspicion" : problem.kind().label();
    }

    private static String summary(HealthReport.Album album) {
        return album.problems().entrySet().stream()
                .map(kind -> kind.getValue() + " " + kind.getKey().label())
                .collect(Collectors.joining(", ", "", " of " + Words.count(album.files(), "file")));
    }

    private String finding() {
        long bad = report.files().stream()
                .filter(file -> !file.health().proven().isEmpty())
                .count();
        long suspected = report.withProblems().size() - bad;
        return "Checked " + Words.count(report.files().size(), "file") + ": " + (bad == 0 ? "none" : bad)
                + " with problems" + (suspected == 0 ? "" : ", and " + suspected + " with only a suspicion") + ".";
    }

    private void line(String text) throws IOException {
        out.write(Words.printable(text) + System.lineSeparator());
    }
}
