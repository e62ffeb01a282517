package app.reprise.model;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;

/**
 * One clean-up.
 *
 * @param action its name on the command line
 * @param files the copies that it took or the files that it imported, and {@code bytes} their size
 * @param restored how many of them have been put back
 * @param undoable whether any of its changes still stands
 * @param interrupted whether it has not reached its end
 * @param unfinished the copies whose fate is not known and the playlists that it could not repair, as their drive was gone
 * @param upgrades how many files it replaced with better copies
 */
public record CleanupSummary(
        long id,
        Instant started,
        String action,
        int files,
        long bytes,
        int restored,
        boolean undoable,
        boolean interrupted,
        List<Path> unfinished,
        int upgrades) {
    public static final String IMPORT = "import";

    public Status status() {
        if (!undoable) {
            return Status.UNDONE;
        }
        return restored > 0 ? Status.PARTLY_UNDONE : interrupted ? Status.INTERRUPTED : Status.DONE;
    }

    /** What has become of a clean-up. */
    public enum Status {
        DONE,
        INTERRUPTED,
        PARTLY_UNDONE,
        UNDONE
    }
}
