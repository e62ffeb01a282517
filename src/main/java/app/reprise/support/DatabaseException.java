package app.reprise.support;

import org.jspecify.annotations.Nullable;

/** The database cannot be used just now. The message is a sentence for the user. */
public final class DatabaseException extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1L;

    private final transient Cause why;

    public DatabaseException(Cause why) {
        this(why, null);
    }

    public DatabaseException(Cause why, @Nullable Throwable origin) {
        super(why.words(), origin);
        this.why = why;
    }

    @Override
    public Cause why() {
        return why;
    }
}
