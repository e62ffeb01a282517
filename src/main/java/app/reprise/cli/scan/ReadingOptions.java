package app.reprise.cli.scan;

import app.reprise.audio.AudioExtensions;
import app.reprise.cli.common.Subcommand;
import app.reprise.scan.walk.Exclusions;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that read folders and write a report. */
final class ReadingOptions {

    private static final int MOST_THREADS = 256;

    interface Report {
        void writeTo(Writer out) throws IOException;
    }

    @Option(names = "--output", paramLabel = "FILE", description = "Writes the report there instead of printing it.")
    @Nullable
    Path output;

    @Option(
            names = "--exclude",
            paramLabel = "GLOB",
            description = "Leaves out files and folders whose name or path matches. May be repeated.")
    List<String> excludes = new ArrayList<>();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many files are read at once. The default is one a core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--retry", description = "Reads again the files that failed before.")
    boolean retry;

    @Option(
            names = "--download",
            description = "Also reads the files that are only in the cloud, which downloads them.")
    boolean download;

    /** Refuses wrong usage, and paths of which none exists. */
    void check(List<Path> paths, Subcommand command) throws IOException {
        try {
            Exclusions.parse(excludes);
        } catch (IllegalArgumentException e) {
            throw command.wrongUsage(String.valueOf(e.getMessage()));
        }
        if (threads < 1 || threads > MOST_THREADS) {
            throw command.wrongUsage("--threads takes a number from 1 to " + MOST_THREADS + ".");
        }
        if (output != null && AudioExtensions.hasAudioName(output)) {
            throw command.wrongUsage("--output would write the report over an audio file: " + PathText.of(output));
        }
        if (paths.stream().allMatch(Files::notExists)) {
            throw new IOException(PathText.of(paths.get(0)) + ": no such file or folder");
        }
    }

    void write(Writer standardOutput, Report report) throws IOException {
        if (output == null) {
            report.writeTo(standardOutput);
            return;
        }
        try (Writer writer = Files.newBufferedWriter(output)) {
            report.writeTo(writer);
        } catch (UncheckedIOException e) {
            throw cannotWrite(output, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw cannotWrite(output, e);
        }
    }

    private static IOException cannotWrite(Path file, IOException failure) {
        return new IOException(
                "cannot write " + PathText.of(file) + ": " + Causes.of(failure)
                        + ". What was read is stored, so running it again is quick.",
                failure);
    }
}
