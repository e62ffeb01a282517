package app.reprise.cli.cleanup;

import app.reprise.audio.decode.AudioReader;
import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Action;
import app.reprise.cleanup.plan.Notice;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.RefusedRemoval;
import app.reprise.cleanup.plan.Transfer;
import app.reprise.cli.common.CodePageOption;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.IgnoreLibraryOption;
import app.reprise.cli.common.LibraryOption;
import app.reprise.cli.common.RelinkOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.cli.console.InterruptOnExit;
import app.reprise.cli.console.ProgressBar;
import app.reprise.cli.console.Terminal;
import app.reprise.importing.Import;
import app.reprise.importing.ImportItem;
import app.reprise.importing.ImportOptions;
import app.reprise.importing.ImportReport;
import app.reprise.importing.Importer;
import app.reprise.importing.Layout;
import app.reprise.report.CleanupText;
import app.reprise.report.ImportReports;
import app.reprise.report.ReportFormat;
import app.reprise.scan.Engine;
import app.reprise.scan.walk.Exclusions;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Brings into a library what is new or better in other folders, and lists what only they hold. Only prints the plan unless --yes is given.",
        sortOptions = false)
public final class ImportCommand extends Subcommand {
    private enum Rest {
        UNDECIDED,
        VERSION,
        EXTRAS,
        UNREADABLE,
        OTHER,
        ALL;

        boolean takes(ImportItem item) {
            return this == ALL
                    || (this == EXTRAS
                            ? !item.donation().isEmpty()
                            : name().equals(item.status().name()));
        }
    }

    @Parameters(paramLabel = "SOURCE", arity = "1..*", description = "Folders, searched recursively, and files.")
    private List<Path> sources = new ArrayList<>();

    @Option(names = "--into", paramLabel = "DIR", required = true, description = "Your library.")
    private Path library = Path.of("");

    @Option(
            names = "--move",
            description = "Takes the files that come out of the source. Without it the source is not changed.")
    private boolean move;

    @Option(
            names = "--link",
            description = "Makes hard links in place of copies, where the source is on the library's volume.")
    private boolean link;

    @Option(
            names = "--layout",
            paramLabel = "auto|source|PATTERN",
            description =
                    "How to file what comes: as the library is filed (the default), as the source is, or by a pattern such as '{albumartist}/{year} {album}/{track} {title}'.")
    private String layout = Layout.AUTO;

    @Option(
            names = "--exclude",
            paramLabel = "GLOB",
            description =
                    "Files or folders of the source that you do not need. It is remembered for that source; 'none' forgets all. May be repeated.")
    private List<String> excludes = new ArrayList<>();

    @Option(
            names = "--also",
            paramLabel = "KIND",
            split = ",",
            description =
                    "Also brings, beside what the library has: undecided, version (excerpts), extras (what tags cannot carry), unreadable, other (not audio), or all.")
    private List<Rest> also = new ArrayList<>();

    @Option(
            names = "--rescue-tags",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description =
                    "Gives the library's files the tags, pictures, ratings and lyrics of the copies that it owns; the default.")
    private boolean rescueTags;

    @Mixin
    private CodePageOption codePage;

    @Mixin
    private RelinkOption relink;

    @Mixin
    private LibraryOption libraries;

    @Mixin
    private IgnoreLibraryOption ignored;

    @Option(
            names = "--replaced-to",
            paramLabel = "DIR",
            description = "Puts the files that are replaced there instead of in the trash.")
    private @Nullable Path destination;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or html.")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(names = "--yes", description = "Carries out the plan.")
    private boolean yes;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        if (format == ReportFormat.JSONL) {
            throw wrongUsage("--format takes text, json, csv or html here.");
        }
        if (move && link) {
            throw wrongUsage("--move and --link do not go together.");
        }
        ImportOptions options = options();
        AudioReader.preload();
        try (Engine engine = database.open()) {
            codePage.applyTo(engine, this);
            ignored.applyTo(engine, this);
            Cleaner cleaner = new Cleaner(engine);
            Importer importer = new Importer(engine, cleaner);
            try {
                return run(importer, cleaner, options);
            } finally {
                importer.release();
            }
        }
    }

    private ImportOptions options() {
        try {
            Objects.requireNonNull(Exclusions.parse(excludes));
            return new ImportOptions(Layout.parse(layout).orElse(null), excludes, libraries.checked(this));
        } catch (RefusedException e) {
            throw wrongUsage("--layout: " + e.why().words() + ".");
        } catch (IllegalArgumentException e) {
            throw wrongUsage(String.valueOf(e.getMessage()));
        }
    }

    private int run(Importer importer, Cleaner cleaner, ImportOptions options) throws IOException {
        Import sorted;
        try (ProgressBar bar = new ProgressBar(err(), Terminal.showsErrors())) {
            sorted = importer.sort(sources, library, options, bar::progressed)
                    .with(item -> rescueTags ? item : item.withoutCarrying())
                    .with(item -> also.stream().anyMatch(rest -> rest.takes(item)) ? item.brought() : item);
        }
        Plan plan = importer.plan(
                sorted,
                new Importer.Choices(
                        move ? Transfer.MOVE : link ? Transfer.LINK : Transfer.COPY,
                        destination == null ? new Action.Trash() : new Action.Move(destination),
                        rescueTags,
                        relink.isOn()));
        InterruptOnExit exit = InterruptOnExit.ofThisThread();
        try (exit) {
            Optional<Outcome> outcome =
                    yes ? Optional.of(cleaner.run(plan, new StepProgress("Importing", err()))) : Optional.empty();
            // The report is due also after Ctrl+C.
            Thread.interrupted();
            outcome.filter(Outcome::isComplete)
                    .ifPresent(done -> importer.memory().noteImported(sorted, Instant.now()));
            return report(ImportReport.of(sorted, plan, outcome));
        }
    }

    private int report(ImportReport report) throws IOException {
        ImportReports.write(report, format, out());
        CleanupText err = new CleanupText(err());
        err.notices("Note", report.plan().warnings());
        report.refused().forEach(old -> err.notices("Not upgraded", List.of(new Notice(old.path(), old.why()))));
        if (report.refused().stream().anyMatch(RefusedRemoval::lacksTrash)) {
            err().println("To move the replaced files to a folder: --replaced-to DIR");
        }
        report.outcome().ifPresent(outcome -> err.notices("Failed", outcome.failures()));
        return !yes || report.isComplete() ? 0 : 1;
    }
}
