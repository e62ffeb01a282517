package app.reprise.model;

import app.reprise.support.Cause;
import java.nio.file.Path;

/** A file or folder that could not be read. */
public record SkippedFile(Path path, Cause cause) {
    /** The cause in words that a person can act on. */
    public String reason() {
        return cause.words();
    }
}
