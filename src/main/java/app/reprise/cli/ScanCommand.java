package app.reprise.cli;

import app.reprise.audio.AudioExtensions;
import app.reprise.audio.decode.AudioReader;
import app.reprise.collection.references.ReferenceIndex;
import app.reprise.model.ScanRequest;
import app.reprise.model.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.report.ReportFormat;
import app.reprise.report.Words;
import app.reprise.scan.Library;
import app.reprise.scan.walk.Exclusions;
import app.reprise.support.Causes;
import app.reprise.support.PathText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, csv or html.")
    private ReportFormat format = ReportFormat.TEXT;

    @Option(names = "--output", paramLabel = "FILE", description = "Writes the report there instead of printing it.")
    private @Nullable Path output;

    @Option(
            names = "--quick",
            description = "Reads in full only files whose opening resembles another's. Does not look for excerpts.")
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
        try (Library library = database.open();
                ProgressBar bar = new ProgressBar(err(), Terminal.showsErrors())) {
            result = library.scan(
                    new ScanRequest(paths, protectedFolders, excludes, keepRules, quick, retry, threads, libraries),
                    bar);
        }
        write(result);
        if (format != ReportFormat.TEXT || output != null) {
            warn(result, err());
        }
        return 0;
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
            throw new IOException(
                    "cannot write " + PathText.of(output) + ": " + Causes.of(e)
                            + ". The scan is stored, so running it again is quick.",
                    e);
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
