package app.reprise.support.system;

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
    public static String of(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file of that name already exists";
        } else if (failure instanceof NotDirectoryException) {
            return "not a folder";
        } else if (failure instanceof DirectoryNotEmptyException) {
            return "the folder is not empty";
        } else if (failure instanceof FileSystemLoopException) {
            return "its links form a loop";
        } else if (WindowsFiles.saysHeldOpen(failure)) {
            return "it is open in another program";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null || reason.isBlank() ? "an input or output error" : asPhrase(reason.strip());
    }

    private static String asPhrase(String sentence) {
        boolean capitalised = sentence.length() > 1 && Character.isLowerCase(sentence.charAt(1));
        return capitalised ? Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1) : sentence;
    }

    /** For a failure that is no fault of a file, to follow a subject such as "reading it". */
    public static String ofUnexpected(Throwable failure) {
        return failure instanceof OutOfMemoryError
                ? "needs more memory than Java was given"
                : "failed unexpectedly: " + failure;
    }
}
