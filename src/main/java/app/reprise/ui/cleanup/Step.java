package app.reprise.ui.cleanup;

import app.reprise.cleanup.plan.Outcome;
import app.reprise.cleanup.plan.Plan;
import app.reprise.cleanup.plan.UndoOutcome;
import app.reprise.model.CleanupSummary;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** Where the user is in a clean-up or an undo. */
public sealed interface Step {
    record Idle() implements Step {}

    record Reviewing(PlanModel plan) implements Step {}

    /** @param stop empty for an undo, which always runs to its end */
    record Working(ObservableValue<Count> progress, Optional<Runnable> stop) implements Step {}

    record Cleaned(Plan plan, Outcome outcome) implements Step {}

    record AskingToUndo(CleanupSummary cleanup) implements Step {}

    /** @param scannedSince whether the last scan came after the clean-up, and so never saw the files that are back */
    record Undone(UndoOutcome outcome, boolean scannedSince) implements Step {}

    /** A total of 0 means that it is not known. */
    record Count(int done, int total) {}
}
