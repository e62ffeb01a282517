package app.reprise.cli.common;

import app.reprise.report.Words;
import app.reprise.scan.Engine;
import app.reprise.support.system.DataFolder;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --db} option of every command that uses the library. */
public final class DatabaseOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--db", paramLabel = "FILE", description = "The database, instead of the one in your data folder.")
    private @Nullable Path file;

    public Path file() {
        return file != null ? file : DataFolder.defaultDatabase();
    }

    public boolean isGiven() {
        return file != null;
    }

    public Engine open() {
        return Engine.open(
                file(), warning -> spec.commandLine().getErr().println("reprise: " + Words.printable(warning.words())));
    }
}
