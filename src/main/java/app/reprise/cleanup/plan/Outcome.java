package app.reprise.cleanup.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;

/**
 * What a clean-up did.
 *
 * @param id its number in the history; empty if it changed nothing
 * @param refused the copies that the plan refused, and those that failed a later check
 * @param failures the planned repairs and tags that could not be written
 * @param foldersRemoved the folders that were left with no music, and went
 * @param stopped whether an interrupt ended it before its last step
 */
public record Outcome(
        OptionalLong id,
        List<Plan.Step> done,
        List<RefusedRemoval> refused,
        List<PlaylistEdit> playlists,
        List<LibraryEdit> libraries,
        List<TagCarry> carries,
        List<Notice> failures,
        List<Path> foldersRemoved,
        boolean stopped,
        Arrivals arrived) {
    public long bytesFreed() {
        return done.stream().mapToLong(Plan.Step::bytesFreed).sum();
    }

    public boolean isComplete() {
        return refused.isEmpty() && failures.isEmpty() && !stopped;
    }
}
