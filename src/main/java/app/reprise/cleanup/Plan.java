package app.reprise.cleanup;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a clean-up will do, unless a file changes first. Making one changes nothing.
 *
 * @param spared the marked copies that failed a check
 * @param leftovers the folders that are left with no music, the deepest first; they go only if {@code removesLeftovers}
 * @param warnings playlists and tags that will be left alone, and the like
 */
public record Plan(
        Action action,
        Scope scope,
        List<Step> steps,
        List<RefusedRemoval> spared,
        List<PlaylistEdit> playlists,
        List<TagRescue> rescues,
        List<Notice> warnings,
        PlanOverview overview,
        List<Leftover> leftovers,
        boolean removesLeftovers) {
    /**
     * @param target where a move puts the copy; null for the other actions
     * @param bytesFreed 0 for a copy that has other hard links
     */
    public record Step(Removal removal, @Nullable Path target, long bytesFreed, List<Companion> companions) {}

    /** A lyrics file, and where it goes beside the kept file. */
    public record Companion(Path file, Path target) {}

    /** A folder, and the covers and logs that are left directly in it. */
    public record Leftover(Path folder, List<Path> files) {}

    /** The space freed, once the trash or the folder has been emptied. */
    public long bytesFreed() {
        return steps.stream().mapToLong(Step::bytesFreed).sum();
    }

    /** Whether running it would change nothing. */
    public boolean isEmpty() {
        return steps.isEmpty() && playlists.isEmpty();
    }
}
