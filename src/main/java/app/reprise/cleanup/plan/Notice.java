package app.reprise.cleanup.plan;

import app.reprise.support.Cause;
import app.reprise.support.Explained;
import app.reprise.support.Failure;
import app.reprise.support.system.Causes;
import java.io.IOException;
import java.nio.file.Path;

/** Something that the user should know about one file. */
public record Notice(Path path, Cause cause) {
    /** @param outcome takes the failure's cause as its value */
    public static Notice of(Path path, Failure outcome, Exception failure) {
        return new Notice(path, outcome.with(causeOf(failure)));
    }

    public static Cause causeOf(Exception failure) {
        return failure instanceof IOException io ? Causes.of(io) : ((Explained) failure).why();
    }

    /** A lower-case phrase. */
    public String text() {
        return cause.words();
    }
}
