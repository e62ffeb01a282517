package app.reprise.cli.cleanup;

import app.reprise.cleanup.Cleaner;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.report.CleanupText;
import app.reprise.scan.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "history", description = "Lists the clean-ups and imports, newest first.")
public final class HistoryCommand extends Subcommand {

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() {
        try (Engine engine = database.open()) {
            new CleanupText(out()).history(new Cleaner(engine).history());
            return 0;
        }
    }
}
