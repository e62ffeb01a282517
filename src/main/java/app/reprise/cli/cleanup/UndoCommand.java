package app.reprise.cli.cleanup;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.cli.common.DatabaseOption;
import app.reprise.cli.common.Subcommand;
import app.reprise.model.CleanupSummary;
import app.reprise.report.CleanupText;
import app.reprise.scan.Engine;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "undo",
        description = "Takes back a clean-up or an import: its files, playlists and tags. Overwrites no newer file.")
public final class UndoCommand extends Subcommand {

    @Parameters(
            paramLabel = "ID",
            arity = "0..1",
            description = "As 'reprise history' lists it. The default is the last that is not undone.")
    private @Nullable Long id;

    @Mixin
    private DatabaseOption database;

    @Override
    public Integer call() throws IOException {
        try (Engine engine = database.open()) {
            Cleaner cleaner = new Cleaner(engine);
            Optional<CleanupSummary> chosen = cleaner.history().stream()
                    .filter(cleanup -> id == null ? cleanup.undoable() : cleanup.id() == id)
                    .findFirst();
            if (id != null && chosen.isEmpty()) {
                throw new IOException("there is no clean-up " + id + ". 'reprise history' lists them.");
            }
            if (chosen.isEmpty() || !chosen.get().undoable()) {
                out().println(
                                id == null
                                        ? "There is nothing to undo."
                                        : "Clean-up " + id + " has been undone already.");
                return 0;
            }
            UndoOutcome outcome = cleaner.undo(chosen.get().id());
            new CleanupText(err()).notices("Not restored", outcome.failures());
            new CleanupText(out()).undone(chosen.get().id(), outcome);
            return outcome.failures().isEmpty() ? 0 : 1;
        }
    }
}
