package app.reprise.cli.scan;

import app.reprise.audio.decode.AudioReader;
import app.reprise.cleanup.Cleaner;
import app.reprise.cli.common.CodePageOption;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.IgnoreLibraryOption;
import app.reprise.cli.common.LibraryOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.cli.console.ProgressBar;
import app.reprise.cli.console.StandardOutput;
import app.reprise.cli.console.Terminal;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.report.JsonLinesReport;
import app.reprise.report.ReportFormat;
import app.reprise.report.Words;
import app.reprise.scan.Engine;
import app.reprise.scan.ScanListener;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scan",
        description = "Finds the duplicates in folders and files. Changes none of them.",
        sortOptions = false)
public final class ScanCommand extends Subcommand {

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders, searched recursively, and files.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json, csv, html, or jsonl for results as they are found.")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(
            names = "--quick",
            description = "Stops when the duplicates are complete, before the search for excerpts and other relations.")
    private boolean quick;

    @Option(
            names = "--protect",
            paramLabel = "DIR",
            description = "Never marks a file in this folder. May be repeated.")
    private List<Path> protectedFolders = new ArrayList<>();

    @Option(
            names = "--main",
            paramLabel = "DIR",
            description = "Your library, which is scanned too. No copy leaves it for one elsewhere. May be repeated.")
    private List<Path> mainFolders = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "RULE",
            split = ",",
            description =
                    "Rules for the copy to keep, ahead of the usual order: undamaged, complete, channels, lossless, bandwidth, bitrate, protected, place, album, needed, name, played, tags. Also smallest, oldest, newest, format:EXT, folder:DIR.")
    private List<String> keepRules = new ArrayList<>();

    @Mixin
    private LibraryOption libraries;

    @Mixin
    private IgnoreLibraryOption ignored;

    @Mixin
    private CodePageOption codePage;

    @Mixin
    private ReadingOptions reading;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        checkUsage();
        reading.check(paths, this);
        AudioReader.preload();
        if (format == ReportFormat.JSONL) {
            reading.write(out(), this::stream);
            return 0;
        }
        ScanResult result = scan(bar -> bar);
        reading.write(out(), writer -> format.write(result, writer));
        if (format != ReportFormat.TEXT || reading.output != null) {
            warn(result, err());
        }
        return 0;
    }

    private ScanResult scan(UnaryOperator<ScanListener> around) {
        List<Path> named = libraries.checked(this);
        // Lines that come meanwhile on the same terminal would tear the bar.
        boolean showsBar = Terminal.showsErrors()
                && !(format == ReportFormat.JSONL && reading.output == null && Terminal.hasConsole());
        try (Engine engine = database.open();
                ProgressBar bar = new ProgressBar(err(), showsBar)) {
            codePage.applyTo(engine, this);
            ignored.applyTo(engine, this);
            new Cleaner(engine).recover();
            return engine.scan(
                    new ScanRequest(
                            roots(),
                            protectedFolders,
                            reading.excludes,
                            keepRules,
                            quick,
                            reading.retry,
                            reading.threads,
                            named,
                            reading.download,
                            mainFolders),
                    around.apply(bar));
        }
    }

    /** A library of which a part is scanned is not scanned whole. */
    private List<Path> roots() {
        List<Path> named = paths.stream().map(RealPath::of).toList();
        return Stream.concat(
                        paths.stream(),
                        mainFolders.stream()
                                .map(RealPath::of)
                                .filter(main -> named.stream()
                                        .noneMatch(path -> path.startsWith(main) || main.startsWith(path))))
                .toList();
    }

    private void stream(Writer writer) throws IOException {
        JsonLinesReport report = new JsonLinesReport(writer);
        ScanResult result =
                scan(bar -> new StreamingListener(report, bar, () -> StandardOutput.wasClosedByReader(out())));
        report.finish(result);
        warn(result, err());
    }

    private void checkUsage() {
        try {
            KeepRuleChain.parse(keepRules);

        } catch (IllegalArgumentException e) {
            throw wrongUsage(String.valueOf(e.getMessage()));
        }

        requireProtectable(protectedFolders);
        for (Path main : mainFolders) {
            if (!Files.isDirectory(main)) {
                throw wrongUsage("--main cannot take " + PathText.of(main) + ": no such folder.");
            }
        }
    }

    /** What the text report would have said to the person at the terminal. */
    private static void warn(ScanResult result, PrintWriter err) {
        if (result.quick()) {
            err.println("reprise: a quick scan does not look for excerpts; a full scan completes the work.");
        }
        if (!result.skipped().isEmpty()) {
            err.println("reprise: skipped " + Words.count(result.skipped().size(), "file")
                    + "; the report gives the causes.");
        }
    }
}
