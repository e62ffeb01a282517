package app.reprise.support.system;

import app.reprise.support.Cause;
import app.reprise.support.Explained;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Plain words for file errors, whose own messages are often only a path. */
public final class Causes {
    private Causes() {}

    /** The cause as a lower-case phrase that does not name the file. */
    public static Cause of(IOException failure) {
        if (failure instanceof Explained explained) {
            return explained.why();
        } else if (failure instanceof AccessDeniedException) {
            return Failure.DENIED.with();
        } else if (failure instanceof NoSuchFileException) {
            return Failure.MISSING.with();
        } else if (failure instanceof FileAlreadyExistsException) {
            return Failure.EXISTS.with();
        } else if (failure instanceof NotDirectoryException) {
            return Failure.NOT_A_FOLDER.with();
        } else if (failure instanceof DirectoryNotEmptyException) {
            return Failure.NOT_EMPTY.with();
        } else if (failure instanceof FileSystemLoopException) {
            return Failure.LINK_LOOP.with();
        } else if (WindowsFiles.saysHeldOpen(failure)) {
            return Failure.HELD_OPEN.with();
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null || reason.isBlank()
                ? Failure.INPUT_OUTPUT.with()
                : Failure.VERBATIM.with(asPhrase(reason.strip()));
    }

    private static String asPhrase(String sentence) {
        boolean capitalised = sentence.length() > 1 && Character.isLowerCase(sentence.charAt(1));
        return capitalised ? Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1) : sentence;
    }

    /** For a failure that is no fault of a file, in work such as "reading it". */
    public static Cause ofUnexpected(String doing, Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? Failure.NO_MEMORY.with(doing)
                : Failure.UNEXPECTED.with(doing, failure);
    }
}
