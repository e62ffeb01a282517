package app.reprise.cli.common;

import app.reprise.support.path.PathText;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What Reprise's own commands share: their help, their output and their refusal of wrong usage. */
public abstract class Subcommand implements Callable<Integer> {
    private static final int LISTED_LAST = 99;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            order = LISTED_LAST,
            description = "Shows this help.")
    boolean help;

    protected final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    protected final PrintWriter err() {
        return spec.commandLine().getErr();
    }

    public final ParameterException wrongUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    /** A misspelt folder would protect nothing. */
    protected final void requireProtectable(List<Path> folders) {
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw wrongUsage("Cannot protect " + PathText.of(folder) + ": no such folder.");
            }
        }
    }
}
