package app.reprise.store.user;

import app.reprise.model.CleanupSummary;
import app.reprise.store.sqlite.Database;
import app.reprise.support.DatabaseException;
import java.nio.file.Path;
import java.util.List;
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

    /** Returns the new entry's id, once the entry is safe from a power cut. */
    long intend(long cleanup, Change change);

    void mark(long entry, State state);

    /** For a move whose target is known only once it has been made. */
    void setTarget(long entry, Path target);

    Entry entry(long id);

    /** The entries of all clean-ups whose outcome is not known. */
    List<Long> intended();

    /** The entries that still stand, in the order in which to reverse them: copies come back before rewritten files. */
    List<Long> standing(long cleanup);

    /** Those that still stand. */
    List<Change.Moved> movesFrom(long cleanup, Path file);

    /** The moves of the clean-ups that did not reach their end, and so repaired no playlists. */
    List<Change.Moved> interruptedMoves();

    /** The clean-ups that changed anything, newest first. */
    List<CleanupSummary> history();
}
