package app.reprise.store.user;

import app.reprise.model.track.ContentHash;
import app.reprise.store.rows.Relinking;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One change that a clean-up makes to the user's files, with all that it takes to reverse it. */
public sealed interface Change {
    Path path();

    /** All files that making or reversing it touches. */
    default List<Path> paths() {
        return List.of(path());
    }

    /** A file as it was before the change. Mode, owner and group are -1 where the system has none. */
    record Original(ContentHash hash, long bytes, long modifiedNanos, int mode, int owner, int group) {}

    /** The small file in which a trash notes where an item came from. */
    record Receipt(Path path, byte[] content) {}

    /**
     * A file goes to the trash or to a folder.
     *
     * @param heir the file that takes its place in playlists
     */
    record Moved(
            Path path,
            Original was,
            Path keep,
            Path heir,
            Path target,
            @Nullable Receipt receipt,
            Role role) implements Change {
        public Moved(Path path, Original was, Path keep, Path target, @Nullable Receipt receipt, Role role) {
            this(path, was, keep, keep, target, receipt, role);
        }

        @Override
        public List<Path> paths() {
            return List.of(path, target);
        }

        public enum Role {
            COPY,
            /** What goes along with the copies: lyrics, covers and logs. */
            ALONG,
            /** Into the library. */
            IMPORTED,
            /** An upgrade takes the name that the file which it replaces has just left. */
            RENAMED
        }
    }

    /**
     * A file is made from another, which stays.
     *
     * @param made the new file
     * @param replaces the file whose place it takes, if any
     */
    record Added(
            Path path,
            Original made,
            Path source,
            ContentHash sourceHash,
            @Nullable Path replaces) implements Change {
        @Override
        public List<Path> paths() {
            return List.of(path, source);
        }
    }

    /** A copy becomes a hard link to the file to keep. */
    record Linked(Path path, Original was, Path keep) implements Change {}

    /** A copy comes to share the blocks of the file to keep. */
    record Shared(Path path, Original was, Path keep) implements Change {}

    /**
     * A playlist or a kept file gets other bytes.
     *
     * @param copies the removed files on whose account it changed
     * @param patch what turns the new bytes back into the old
     */
    record Rewritten(Path path, Original was, List<Path> copies, ContentHash now, byte[] patch) implements Change {}

    /**
     * Entries of another program's library follow their files.
     *
     * @param kind which program's file it is
     */
    record Relinked(Path path, String kind, List<Relinking> relinkings) implements Change {}

    record FolderMade(Path path) implements Change {}

    /** @param was its times, mode and owner; the hash is empty */
    record FolderRemoved(Path path, Original was) implements Change {}
}
