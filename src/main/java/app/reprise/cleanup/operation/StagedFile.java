package app.reprise.cleanup.operation;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * Builds a file under a temporary name beside its place. The name follows from the journal, so that the remains of a
 * crash can be found.
 *
 * @param was the file that the change is about
 */
record StagedFile(Path place, Change.Original was, Disk disk) {
    private static final int HASH_DIGITS = 16;

    Path temporary() {
        return place.resolveSibling(".reprise-" + was.hash().hex().substring(0, HASH_DIGITS) + ".tmp");
    }

    void clear() throws IOException {
        disk.delete(temporary());
    }

    /** Stages a verified copy of the original, with its times and mode. */
    void copyOriginal(Path source) throws IOException {
        clear();
        disk.copy(source, temporary());
        finishOriginal();
    }

    void finishOriginal() throws IOException {
        verify(was.hash());
        disk.setAttributes(temporary(), was);
    }

    void verify(ContentHash expected) throws IOException {
        if (!disk.hash(temporary()).equals(expected)) {
            throw new RefusedException(Failure.BAD_WRITE.with());
        }
    }

    /** Puts the staged file over the one in its place, unless that has been touched since it had this stamp. */
    void swapIn(FileStamp expected) throws IOException {
        requireUntouched(place, expected);
        disk.replace(temporary(), place);
    }

    static void requireUntouched(Path file, FileStamp expected) throws IOException {
        if (!FileStampReader.of(file).equals(expected)) {
            throw new RefusedException(Failure.BEING_CHANGED.with());
        }
    }

    /** Whether the place holds an ordinary file, not a link, with these bytes. */
    boolean holds(ContentHash hash) throws IOException {
        return FileFacts.exists(place)
                && FileKind.isFile(place, LinkOption.NOFOLLOW_LINKS)
                && disk.hash(place).equals(hash);
    }

    boolean holdsOriginal() throws IOException {
        return holds(was.hash());
    }

    /** Why the place's file cannot be taken back to the original. */
    RefusedException notAsLeft() throws IOException {
        return new RefusedException(
                FileFacts.exists(place) ? Failure.CHANGED_SINCE_CLEANUP.with() : Failure.GONE.with());
    }
}
