package app.reprise.cleanup;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a clean-up will do, unless a file changes first. Making one changes nothing.
 *
 * @param warnings playlists and tags that will be left alone, and the like
 */
public record Plan(
        Action action,
        Scope scope,
        List<Step> steps,
        List<RefusedRemoval> spared,
        List<PlaylistEdit> playlists,
        List<TagRescue> rescues,
        List<Notice> warnings) {
    /**
     * @param target where a move puts the copy; null for the other actions
     * @param bytesFreed 0 for a copy that has other hard links
     */
    public record Step(Removal removal, @Nullable Path target, long bytesFreed) {}

    /** The space freed, once the trash or the folder has been emptied. */
    public long bytesFreed() {
        return steps.stream().mapToLong(Step::bytesFreed).sum();
    }

    /** Whether running it would change nothing. */
    public boolean isEmpty() {
        return steps.isEmpty() && playlists.isEmpty();
    }
}
