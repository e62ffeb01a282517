package app.reprise.report;

import app.reprise.cleanup.plan.Addition;
import app.reprise.cleanup.plan.Arrivals;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.TagCarry;
import app.reprise.importing.ImportChoice;
import app.reprise.importing.ImportItem;
import app.reprise.importing.ImportReason;
import app.reprise.importing.ImportReport;
import app.reprise.importing.ImportStatus;
import app.reprise.importing.WipeList;
import app.reprise.support.path.PathText;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes an import's plan or result, in each format. Later releases may add fields, and never change or drop one. */
public final class ImportReports {
    private final ImportReport report;
    private final List<ImportReport.Row> rows;
    private final Set<Path> onlyInSource;
    private final Writer out;

    private ImportReports(ImportReport report, Writer out) {
        this.report = report;
        this.out = out;
        rows = report.rows();
        onlyInSource = Set.copyOf(report.onlyInSource());
    }

    /** Flushes {@code out}, and leaves it open. There is no report in JSON lines. */
    public static void write(ImportReport report, ReportFormat format, Writer out) throws IOException {
        Writer buffered = new BufferedWriter(out);
        ImportReports reports = new ImportReports(report, buffered);
        switch (format) {
            case TEXT -> reports.text();
            case JSON, JSONL -> JsonReport.writeObject(buffered, reports::json);
            case CSV -> reports.csv();
            case HTML -> reports.html();
        }
        buffered.flush();
    }

    private void json(JsonGenerator json, JsonFields fields) throws IOException {
        json.writeBooleanField("carriedOut", report.outcome().isPresent());
        fields.path("library", report.sorted().library());
        json.writeStringField("layout", report.sorted().layout().pattern());
        JsonFields.Part<ImportReport.Row> file = row -> {
            fields.path("path", pathOf(row));
            json.writeStringField("status", row.item().status().label());
            json.writeStringField("match", matchOf(row).map(PathText::of).orElse(null));
            json.writeStringField("target", row.target() == null ? null : PathText.of(row.target()));
            json.writeStringField("detail", row.detail());
        };
        fields.objects(
                "files", rows.stream().filter(row -> row.item().isAudio()).toList(), file);
        fields.objects(
                "otherFiles", rows.stream().filter(row -> !row.item().isAudio()).toList(), file);
        fields.array("playlists", report.listsOfLibraries(), list -> json.writeString(PathText.of(list.target())));
        fields.array("excluded", report.sorted().excluded(), path -> json.writeString(PathText.of(path)));
        fields.array("onlyInSource", report.onlyInSource(), path -> json.writeString(PathText.of(path)));
        if (undoId().isPresent()) {
            json.writeNumberField("undo", undoId().getAsLong());
        }
    }

    private void csv() throws IOException {
        out.write(CsvReport.BYTE_ORDER_MARK);
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.EXCEL);
        csv.printRecord("path", "status", "match", "target", "only in source", "detail");
        for (ImportReport.Row row : rows) {
            csv.printRecord(
                    CsvReport.text(PathText.of(pathOf(row))),
                    row.item().status().label(),
                    CsvReport.text(matchOf(row).map(PathText::of).orElse("")),
                    CsvReport.text(row.target() == null ? "" : PathText.of(row.target())),
                    onlyInSource.contains(row.item().path()) ? "yes" : "no",
                    CsvReport.text(row.detail()));
        }
    }

    private void html() throws IOException {
        HtmlPage page = new HtmlPage(out);
        page.open("import");
        page.print(
                "<h1>Import into %s</h1><p class=\"finding\">%s %s</p>",
                PathText.of(report.sorted().library()), finding(), answer());
        for (Map.Entry<ImportStatus, List<ImportReport.Row>> status : byStatus().entrySet()) {
            page.print(
                    "<article><header><h3>%s</h3><span class=\"note\">%s</span></header><table>",
                    status.getKey().label(), Words.count(status.getValue().size(), "file"));
            for (ImportReport.Row row : status.getValue()) {
                page.print(
                        "<tr><td>%s <span class=\"note\">%s</span></td><td>%s</td></tr>",
                        PathText.of(pathOf(row)),
                        row.detail(),
                        row.target() == null ? "" : "→ " + PathText.of(row.target()));
            }
            page.print("</table></article>");
        }
        if (!onlyInSource.isEmpty()) {
            page.print("<h2>Only in the source</h2>");
        }
        for (Path path : report.onlyInSource()) {
            page.print("<p class=\"skipped\">%s</p>", PathText.of(path));
        }
        page.close();
    }

    private void text() throws IOException {
        List<TagCarry> carries =
                report.outcome().map(Outcome::carries).orElse(report.plan().carries());
        List<Path> staying = new ArrayList<>();
        for (List<ImportReport.Row> ofOneStatus : byStatus().values()) {
            for (ImportReport.Row row : ofOneStatus) {
                Path path = row.item().path();
                line(String.format("%-10s %s", row.item().status().label(), PathText.of(pathOf(row))));
                if (row.item().reason() != ImportReason.NOT_IN_LIBRARY || row.target() == null) {
                    line("           " + row.detail());
                }
                if (matchOf(row).isPresent()) {
                    line((row.item().choice() == ImportChoice.REPLACE && row.target() != null
                                    ? "  replaces "
                                    : "  match    ")
                            + PathText.of(matchOf(row).get()));
                }
                if (row.target() != null) {
                    line("  to       " + PathText.of(row.target()));
                } else if (report.sorted().scope().sources().zipOf(path).isPresent()
                        ? !row.item().isNeedless() && !willBeHeld(row.item())
                        : onlyInSource.contains(path) && !willBeHeld(row.item())) {
                    staying.add(pathOf(row));
                }
            }
        }
        for (Addition list : report.listsOfLibraries()) {
            line("playlist   of " + PathText.of(report.sorted().shown(list.source())));
            line("  to       " + PathText.of(list.target()));
        }
        line("");
        CleanupText rest = new CleanupText(new PrintWriter(out));
        rest.repairs(
                report.outcome().map(Outcome::playlists).orElse(report.plan().playlists()), carries);
        rest.libraries(
                report.outcome().map(Outcome::libraries).orElse(report.plan().libraries()));
        rest.undecided(report.plan());
        List<Path> listed = report.outcome().isPresent() ? report.onlyInSource() : staying;
        if (!listed.isEmpty()) {
            line(report.outcome().isPresent() ? "Only in the source:" : "Would still be only in the source:");
            for (WipeList.Entry entry : WipeList.of(report.sorted(), listed)) {
                line("  " + PathText.of(entry.path())
                        + (entry.isFolder() ? "  (" + Words.count(entry.files().size(), "file") + ")" : ""));
            }
            line("To bring these too: --also all. If you do not need one: --exclude NAME");
            line("");
        }
        if (report.sorted().example().isPresent()) {
            line("Filed as " + report.sorted().layout().pattern() + ", for example "
                    + PathText.of(report.sorted().example().get()) + ". To change that: --layout PATTERN");
        }
        if (!report.sorted().excluded().isEmpty()) {
            line("Left out, as you do not need them or have them elsewhere: "
                    + Words.count(report.sorted().excluded().size(), "file") + ". To list them: --format json");
        }
        line(finding());
        line(answer());
        if (report.outcome().isEmpty() && !report.plan().isEmpty()) {
            line("Nothing has been changed. Add --yes to go ahead.");
        } else if (undoId().isPresent()) {
            line("To take this back: reprise undo " + undoId().getAsLong());
        }
    }

    private static boolean willBeHeld(ImportItem item) {
        return item.donation().left().isEmpty()
                && ((item.reason() == ImportReason.UNPACKED && item.failure() == null)
                        || (item.reason() == ImportReason.LIST_OWNED && item.isNeedless())
                        || item.choice() == ImportChoice.RESCUE
                        || (item.reason() == ImportReason.COPY_COMES
                                && item.donation().isEmpty()));
    }

    private String finding() {
        Arrivals arrivals = report.arrivals();
        int gaining = report.outcome()
                .map(Outcome::carries)
                .orElse(report.plan().carries())
                .size();
        return (report.outcome().isPresent() ? "Added " : "Would add ")
                + Words.count(arrivals.additions().size(), "file")
                + (report.outcome().isPresent() ? " and upgraded " : " and upgrade ")
                + arrivals.upgrades().size() + " (" + Words.size(arrivals.bytes()) + ")."
                + (gaining == 0
                        ? ""
                        : (report.outcome().isPresent() ? " Gave" : " Would give") + " tags to "
                                + Words.count(gaining, "file") + ".");
    }

    private String answer() {
        if (!onlyInSource.isEmpty()) {
            return "Do not wipe the source: the library lacks something of " + Words.count(onlyInSource.size(), "file")
                    + " in it.";
        }
        return !report.sorted().excluded().isEmpty()
                ? "The source holds nothing else that the library lacks."
                : rows.isEmpty()
                        ? "The source holds no files. If it is a drive, is it connected?"
                        : "The source holds nothing that the library lacks.";
    }

    private OptionalLong undoId() {
        return report.outcome().map(Outcome::id).orElse(OptionalLong.empty());
    }

    private Map<ImportStatus, List<ImportReport.Row>> byStatus() {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.item().status(), TreeMap::new, Collectors.toList()));
    }

    private static Optional<Path> matchOf(ImportReport.Row row) {
        return Optional.ofNullable(row.item().match())
                .map(match -> match.track().path())
                .or(() -> Optional.ofNullable(row.item().holder())
                        .filter(twin -> row.item().track() == null));
    }

    private void line(String text) throws IOException {
        out.write(Words.printable(text) + System.lineSeparator());
    }

    private Path pathOf(ImportReport.Row row) {
        return report.sorted().shown(row.item().path());
    }
}
