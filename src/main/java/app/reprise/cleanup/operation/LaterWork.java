package app.reprise.cleanup.operation;

import app.reprise.cleanup.plan.Notice;
import app.reprise.model.CleanupSummary;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.Failure;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the later runs that rest on a file which an earlier one put in place, as a clean-up does that kept an imported file. */
final class LaterWork {
    private LaterWork() {}

    /** A notice for each such file, which names the latest run that needs it. */
    static List<Notice> restingOn(long cleanup, List<Long> entries, Journal journal) {
        Map<Path, Long> used = journal.usedAfter(cleanup);
        Map<Long, CleanupSummary> runs = used.isEmpty()
                ? Map.of()
                : journal.history().stream().collect(Collectors.toMap(CleanupSummary::id, run -> run));
        List<Notice> resting = new ArrayList<>();
        for (long entry : used.isEmpty() ? List.<Long>of() : entries) {
            placedBy(journal.entry(entry).change()).filter(used::containsKey).ifPresent(file -> {
                CleanupSummary later = Objects.requireNonNull(runs.get(used.get(file)));
                Failure failure = later.action().equals(CleanupSummary.IMPORT)
                        ? Failure.IMPORT_RESTS_ON
                        : Failure.CLEANUP_RESTS_ON;
                resting.add(new Notice(
                        file, failure.with(later.id(), LocalDate.ofInstant(later.started(), ZoneId.systemDefault()))));
            });
        }
        return resting;
    }

    private static Optional<Path> placedBy(Change change) {
        if (change instanceof Change.Moved moved) {
            boolean arrives = moved.role() == Change.Moved.Role.IMPORTED || moved.role() == Change.Moved.Role.RENAMED;
            return Optional.of(moved.target()).filter(any -> arrives);
        }
        return Optional.of(change.path()).filter(any -> change instanceof Change.Added);
    }
}
