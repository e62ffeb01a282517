package app.reprise.cli;

import app.reprise.report.VerdictText;
import app.reprise.report.Words;
import app.reprise.scan.Library;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "compare", description = "Gives the verdict for two files, and the evidence.")
final class CompareCommand extends Subcommand {

    @Parameters(index = "0", paramLabel = "A", description = "An audio file.")
    private Path a;

    @Parameters(index = "1", paramLabel = "B", description = "Another.")
    private Path b;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        try (Library library = database.open()) {
            VerdictText text = new VerdictText(library.compare(a, b), "A", "B");
            PrintWriter out = out();
            out.println(text.headline());
            out.println("  A  " + Words.path(a));
            out.println("  B  " + Words.path(b));
            text.evidence().forEach(line -> out.println("  " + line));
            return 0;
        }
    }
}
