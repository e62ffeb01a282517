package app.reprise.cleanup.plan;

import app.reprise.support.system.Causes;
import java.io.IOException;
import java.nio.file.Path;

/** Something that the user should know about one file, as a lower-case phrase. */
public record Notice(Path path, String text) {
    public static Notice of(Path path, String what, Exception failure) {
        return new Notice(path, what + ": " + causeOf(failure));
    }

    public static String causeOf(Exception failure) {
        return failure instanceof IOException io ? Causes.of(io) : String.valueOf(failure.getMessage());
    }
}
