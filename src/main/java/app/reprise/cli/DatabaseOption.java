package app.reprise.cli;

import app.reprise.report.Words;
import app.reprise.scan.Library;
import app.reprise.support.DataFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --db} option of every command that uses the library. */
final class DatabaseOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--db", paramLabel = "FILE", description = "The database, instead of the one in your data folder.")
    private @Nullable Path file;

    Path file() {
        return file != null ? file : DataFolder.defaultDatabase();
    }

    boolean isGiven() {
        return file != null;
    }

    Library open() {
        return Library.open(
                file(), warning -> spec.commandLine().getErr().println("reprise: " + Words.printable(warning)));
    }
}
