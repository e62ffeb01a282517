package app.reprise.cli.scan;

import app.reprise.cli.common.AudioArgument;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.report.VerdictText;
import app.reprise.report.Words;
import app.reprise.scan.Engine;
import app.reprise.scan.SearchHit;
import app.reprise.scan.SearchResult;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "find",
        description = "Tells whether a file or a clip of 15 s is in the scanned library. Adds nothing to it.")
public final class FindCommand extends Subcommand {

    @Parameters(paramLabel = "FILE", description = "An audio file, or - for standard input.")
    private Path file;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        try (Engine engine = database.open()) {
            SearchResult found =
                    new AudioArgument(file).isStandardInput() ? findStandardInput(engine) : engine.find(file);
            PrintWriter out = out();
            for (SearchHit hit : found.hits()) {
                VerdictText text = new VerdictText(hit.verdict(), "the track", "your file");
                out.println(Words.path(hit.track().path()));
                out.println("  " + text.headline());
                text.evidence().forEach(line -> out.println("  " + line));
            }
            found.unchecked()
                    .forEach(track -> err().println("reprise: could not compare " + Words.path(track.path()) + ": "
                            + Words.printable(track.reason())));
            if (found.capped()) {
                err().println("reprise: so many tracks resemble it that some may have been left out.");
            }
            if (found.hits().isEmpty()) {
                out.println(
                        engine.lastResult().isPresent()
                                ? "Not in the library."
                                : "Not in the library, which no scan has filled yet. Run 'reprise scan' first.");
            }
            return 0;
        }
    }

    /** Confirming reads the audio more than once, so the stream goes to a file first. */
    private static SearchResult findStandardInput(Engine engine) throws IOException {
        Path copy = Files.createTempFile("reprise-", ".input");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                System.in.transferTo(out);
            }
            return engine.find(copy);
        } catch (IOException e) {
            throw new IOException(String.valueOf(e.getMessage()).replace(copy.toString(), "standard input"), e);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
