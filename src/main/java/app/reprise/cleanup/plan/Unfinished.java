package app.reprise.cleanup.plan;

import app.reprise.model.CleanupSummary;
import app.reprise.store.user.Change;
import app.reprise.store.user.Journal;
import app.reprise.support.work.StalledVolumes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What earlier clean-ups left undone.
 *
 * @param moves their moves, for which playlists may not have been repaired
 * @param imports likewise, their moves into a library
 * @param files the playlists, libraries and copies that they could not reach
 */
public record Unfinished(List<Change.Moved> moves, List<Change.Moved> imports, List<Path> files) {
    public static Unfinished in(Journal journal) {
        return new Unfinished(
                journal.interruptedMoves(Change.Moved.Role.COPY),
                journal.interruptedMoves(Change.Moved.Role.IMPORTED),
                journal.history().stream()
                        .filter(CleanupSummary::undoable)
                        .flatMap(cleanup -> cleanup.unfinished().stream())
                        .distinct()
                        .toList());
    }

    /** The copies that those moves took, as far as nothing has come in their place. */
    public List<Path> gone() {
        return moves.stream()
                .map(Change.Moved::path)
                .filter(file -> !StalledVolumes.SYSTEM.hold(file) && Files.notExists(file))
                .toList();
    }
}
