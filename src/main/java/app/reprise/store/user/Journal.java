package app.reprise.store.user;

import app.reprise.model.CleanupSummary;
import app.reprise.model.track.ContentHash;
import app.reprise.store.sqlite.Database;
import app.reprise.support.DatabaseException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lasting record of what clean-ups are about to do and have done. Any call may throw {@link DatabaseException}. */
public interface Journal {
    enum State {
        /** Written ahead of the change, which may or may not have been made. */
        INTENDED,
        DONE,
        /** The change was not made, and left no trace. */
        ABANDONED,
        /** Written ahead of reversing the change. */
        UNDOING,
        UNDONE
    }

    record Entry(long id, State state, Change change) {}

    record Rewrite(Path path, ContentHash was, ContentHash now) {}

    static Journal of(Database database) {
        return new SqlJournal(database);
    }

    /** Returns the new clean-up's id. The destination is the folder of a move. */
    long begin(String action, @Nullable Path destination);

    /** The folders that still hold copies which a clean-up moved there. */
    Set<Path> destinations();

    /** @param unfinished the files that it could not reach; with any, it has not come to its end */
    void end(long cleanup, List<Path> unfinished);

    /** Notes that the clean-up changes files on the volume which begins at that folder. */
    void addVolume(long cleanup, Path top);

    List<Path> volumes(long cleanup);

    /**
     * Returns the new entry's id, once the entry is safe from a power cut.
     *
     * @param pending whether it is one of several changes that must all be made, or none
     */
    long intend(long cleanup, Change change, boolean pending);

    /** Notes that the step of these pending entries is whole. */
    void complete(List<Long> entries);

    /** For each clean-up, the entries that still stand of the steps that are not whole, the newest first. */
    Map<Long, List<Long>> pending();

    void mark(long entry, State state);

    /** For a move whose target is known only once it has been made. */
    void setTarget(long entry, Path target);

    Entry entry(long id);

    /** The entries of all clean-ups whose outcome is not known. */
    List<Long> intended();

    /** The entries that still stand, the newest first. */
    List<Long> standing(long cleanup);

    /** The files that moves which still stand have taken away, in one clean-up or else in all. */
    Set<Path> movedAway(OptionalLong cleanup);

    /** Those of all clean-ups that still stand, the oldest first. */
    List<Rewrite> rewrites();

    /** The files that later clean-ups have kept, changed, moved or copied, each with the latest of those that still stands. */
    Map<Path, Long> usedAfter(long cleanup);

    /** Those that still stand. */
    List<Change.Moved> movesFrom(long cleanup, Path file);

    /** The moves of the clean-ups that did not reach their end, and so repaired no playlists, the newest first. */
    List<Change.Moved> interruptedMoves(Change.Moved.Role role);

    /** The clean-ups that changed anything, newest first. */
    List<CleanupSummary> history();
}
