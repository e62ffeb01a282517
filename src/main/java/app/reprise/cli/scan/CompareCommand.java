package app.reprise.cli.scan;

import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.report.VerdictText;
import app.reprise.report.Words;
import app.reprise.scan.Engine;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Gives the verdict for two files, and the evidence.")
public final class CompareCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "A", description = "An audio file.")
    private Path a;

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private Path b;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        try (Engine engine = database.open()) {
            VerdictText text = new VerdictText(engine.compare(a, b), "A", "B");
            PrintWriter out = out();
            out.println(text.headline());
            out.println("  A  " + Words.path(a));
            out.println("  B  " + Words.path(b));
            text.evidence().forEach(line -> out.println("  " + line));
            return 0;
        }
    }
}
