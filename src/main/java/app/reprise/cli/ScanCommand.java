package app.reprise.cli;

import app.reprise.audio.AudioExtensions;
import app.reprise.audio.decode.AudioReader;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.model.ScanRequest;
import app.reprise.model.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.report.JsonLinesReport;
import app.reprise.report.ReportFormat;
import app.reprise.report.Words;
import app.reprise.scan.Library;
import app.reprise.scan.ScanListener;
import app.reprise.scan.walk.Exclusions;
import app.reprise.support.Causes;
import app.reprise.support.PathText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scan",
        description = "Finds the duplicates in folders and files. Changes none of them.",
        sortOptions = false)
final class ScanCommand extends Subcommand {
    private static final int MOST_THREADS = 256;

    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Folders, searched recursively, and files.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "text (the default), json, csv, html, or jsonl for results as they are found.")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Writes the report there instead of printing it.")
    private @Nullable Path output;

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
            names = "--exclude",
            paramLabel = "GLOB",
            description = "Leaves out files and folders whose name or path matches. May be repeated.")
    private List<String> excludes = new ArrayList<>();

    @Option(
            names = "--keep",
            paramLabel = "RULE",
            split = ",",
            description =
                    "Rules for the copy to keep, ahead of the usual order: undamaged, complete, channels, lossless, bandwidth, bitrate, protected, place, album, needed, played, tags, name. Also smallest, oldest, newest, format:EXT, folder:DIR.")
    private List<String> keepRules = new ArrayList<>();

    @Option(
            names = "--library",
            paramLabel = "FILE",
            description =
                    "Another program's library or project, whose ratings, cue points and playlists spare a copy. May be repeated.")
    private List<Path> libraries = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many files are read at once. The default is one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--retry", description = "Reads again the files that failed before.")
    private boolean retry;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        checkUsage();
        if (paths.stream().allMatch(Files::notExists)) {
            throw new IOException(PathText.of(paths.get(0)) + ": no such file or folder");
        }
        AudioReader.preload();

        ScanResult result;
        if (format == ReportFormat.JSONL) {
            result = stream();
        } else {
            result = scan(bar -> bar);
            write(result);
        }
        if (format != ReportFormat.TEXT || output != null) {
            warn(result, err());
        }
        return 0;
    }

    private ScanResult scan(UnaryOperator<ScanListener> around) {
        // Lines that come meanwhile on the same terminal would tear the bar.
        boolean showsBar =
                Terminal.showsErrors() && !(format == ReportFormat.JSONL && output == null && System.console() != null);
        try (Library library = database.open();
                ProgressBar bar = new ProgressBar(err(), showsBar)) {
            return library.scan(
                    new ScanRequest(paths, protectedFolders, excludes, keepRules, quick, retry, threads, libraries),
                    around.apply(bar));
        }
    }

    private ScanResult stream() throws IOException {
        try (Writer file = output == null ? Writer.nullWriter() : Files.newBufferedWriter(output)) {
            JsonLinesReport report = new JsonLinesReport(output == null ? out() : file);
            ScanResult result =
                    scan(bar -> new StreamingListener(report, bar, () -> StandardOutput.wasClosedByReader(out())));
            report.finish(result);
            return result;
        } catch (UncheckedIOException e) {
            throw cannotWrite(Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    private IOException cannotWrite(IOException failure) {
        return new IOException(
                "cannot write " + (output == null ? "the report" : PathText.of(output)) + ": " + Causes.of(failure)
                        + ". What was read is stored, so running it again is quick.",
                failure);
    }

    private void checkUsage() {
        try {
            KeepRuleChain.parse(keepRules);
            Exclusions.parse(excludes);
        } catch (IllegalArgumentException e) {
            throw wrongUsage(String.valueOf(e.getMessage()));
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw wrongUsage("--threads takes a number from 1 to " + MOST_THREADS + ".");
        }
        requireProtectable(protectedFolders);
        for (Path library : libraries) {
            try {
                ReferenceIndex.requireReadable(library.toAbsolutePath());
            } catch (IOException e) {
                if (Files.notExists(library)) {
                    throw wrongUsage("Cannot read the library " + PathText.of(library) + ": " + Causes.of(e) + ".");
                }
                err().println("reprise: " + Words.printable(PathText.of(library) + ": " + Causes.of(e)));
            }
        }
        if (output != null && AudioExtensions.hasAudioName(output)) {
            throw wrongUsage("--output would write the report over an audio file: " + PathText.of(output));
        }
    }

    private void write(ScanResult result) throws IOException {
        if (output == null) {
            format.write(result, out());
            return;
        }
        try (Writer writer = Files.newBufferedWriter(output)) {
            format.write(result, writer);
        } catch (IOException e) {
            throw cannotWrite(e);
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
