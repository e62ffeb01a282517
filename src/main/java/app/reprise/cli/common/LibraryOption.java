package app.reprise.cli.common;

import app.reprise.collection.references.ReferenceIndex;
import app.reprise.report.Words;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag that names libraries which do not lie in their usual places. */
public final class LibraryOption {
    @Option(
            names = "--library",
            paramLabel = "FILE",
            description =
                    "Another program's library or project, or MPD's mpd.conf. Its entries follow their files, or spare them. May be repeated.")
    private List<Path> libraries = new ArrayList<>();

    /** Refuses one that is not there, and warns of one that cannot be read. */
    public List<Path> checked(Subcommand command) {
        for (Path library : libraries) {
            try {
                ReferenceIndex.requireReadable(library.toAbsolutePath());
            } catch (IOException e) {
                if (Files.notExists(library)) {
                    throw command.wrongUsage(
                            "Cannot read the library " + PathText.of(library) + ": " + Causes.of(e) + ".");
                }
                command.err().println("reprise: " + Words.printable(PathText.of(library) + ": " + Causes.of(e)));
            }
        }
        return libraries;
    }
}
