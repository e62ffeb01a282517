package app.reprise.cleanup.plan;

import app.reprise.model.CleanupSummary;
import app.reprise.support.Failure;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that a clean-up will do, unless a file changes first. Making one changes nothing.
 *
 * @param refused the marked copies that failed a check
 * @param leftovers the folders that are left with no music, the deepest first; they go only if {@code removesLeftovers}
 * @param warnings playlists that will be left alone, and the like
 */
public record Plan(
        Action action,
        Scope scope,
        List<Step> steps,
        List<RefusedRemoval> refused,
        List<PlaylistEdit> playlists,
        List<LibraryEdit> libraries,
        List<TagCarry> carries,
        List<Notice> warnings,
        PlanOverview overview,
        List<Leftover> leftovers,
        boolean removesLeftovers,
        Arrivals arrivals,
        boolean relinks,
        boolean isImport) {
    /**
     * @param target where a move puts the copy; null for the other actions
     * @param bytesFreed 0 for a copy that has other hard links, or shares its blocks
     */
    public record Step(Removal removal, @Nullable Path target, long bytesFreed, List<Companion> companions) {
        public Step with(Companion further) {
            return new Step(
                    removal,
                    target,
                    bytesFreed,
                    Stream.concat(companions.stream(), Stream.of(further)).toList());
        }
    }

    /**
     * A lyrics file that goes beside the kept file, or a CUE sheet or playlist that goes as its album does.
     *
     * @param target null for the trash
     * @param named the files that must all have gone first; none for lyrics
     */
    public record Companion(Path file, @Nullable Path target, Set<Path> named) {}

    /** A folder, and the covers and logs that are left directly in it. */
    public record Leftover(Path folder, List<Path> files) {}

    /** The space freed, once the trash or the folder has been emptied. */
    public long bytesFreed() {
        return steps.stream().mapToLong(Step::bytesFreed).sum();
    }

    /** Whether running it would change nothing. */
    public boolean isEmpty() {
        return size() == 0 && playlists.isEmpty() && libraries.isEmpty() && carries.isEmpty();
    }

    /** The encrypted libraries that keep files outside their media folders, until the user says that they need none. */
    public List<Path> undecidedLibraries() {
        return warnings.stream()
                .filter(notice -> notice.cause().failure() == Failure.NEEDS_EXPORT)
                .map(Notice::path)
                .distinct()
                .toList();
    }

    /** The number of steps by which progress is counted. */
    public int size() {
        return steps.size() + arrivals.size();
    }

    /** Its name in the history. */
    public String label() {
        return isImport ? CleanupSummary.IMPORT : action.label();
    }

    /** For an import, with further warnings and the folders that go if it empties them. */
    public Plan with(List<Notice> notes, List<Leftover> emptied) {
        return new Plan(
                action,
                scope,
                steps,
                refused,
                playlists,
                libraries,
                carries,
                Stream.concat(warnings.stream(), notes.stream()).toList(),
                overview,
                emptied,
                removesLeftovers,
                arrivals,
                relinks,
                isImport);
    }
}
