package app.reprise.cleanup.disk;

import app.reprise.model.track.ContentHash;
import app.reprise.store.user.Change;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Path;

/** Every operation by which a clean-up changes or verifies a file, so that a test can fail each in turn. */
public interface Disk {
    /** The bytes for a file. */
    interface Source {
        void writeTo(OutputStream out) throws IOException;
    }

    static Disk local() {
        return new LocalDisk();
    }

    ContentHash hash(Path file) throws IOException;

    /** On the volume of that folder. */
    long usableBytes(Path folder) throws IOException;

    /**
     * Renames in one step, to a name that is free.
     *
     * @throws AtomicMoveNotSupportedException if the name is on another volume
     */
    void rename(Path from, Path to) throws IOException;

    /** Renames over {@code to} in one step: the name never stands for nothing, or for half a file. */
    void replace(Path from, Path to) throws IOException;

    /** Copies bytes and attributes to a name that is free, and syncs the copy. */
    void copy(Path from, Path to) throws IOException;

    void link(Path link, Path existing) throws IOException;

    /** For two files with the same bytes, on a volume that can. */
    void shareBlocks(Path keep, Path copy) throws IOException;

    /** Writes and syncs a file whose name is free. */
    void create(Path file, byte[] content) throws IOException;

    /** Writes and syncs new bytes in an existing file. */
    void overwrite(Path file, Source content) throws IOException;

    /** Sets the modification time, and the mode and owner as far as the volume and the user's rights allow. */
    void setAttributes(Path file, Change.Original original) throws IOException;

    /** Deletes a file or an empty folder, if it is there. */
    void delete(Path path) throws IOException;

    void createFolder(Path folder) throws IOException;

    /** Makes the folder, and those above it, for the user's eyes only. */
    void createPrivateFolders(Path folder) throws IOException;

    /** Makes the names in a folder safe from a power cut, where the system can. */
    void syncFolder(Path folder) throws IOException;
}
