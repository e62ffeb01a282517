package app.reprise.cli;

import app.reprise.cleanup.Cleaner;
import app.reprise.report.CleanupText;
import app.reprise.scan.Library;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "history", description = "Lists the clean-ups, newest first.")
final class HistoryCommand extends Subcommand {

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() {
        try (Library library = database.open()) {
            new CleanupText(out()).history(new Cleaner(library).history());
            return 0;
        }
    }
}
