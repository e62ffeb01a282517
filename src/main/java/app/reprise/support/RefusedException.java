package app.reprise.support;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Going on would not be safe, or is not possible. */
public class RefusedException extends IOException implements Explained {
    private static final long serialVersionUID = 1L;

    private final transient Cause why;

    public RefusedException(Cause why) {
        this(why, null);
    }

    public RefusedException(Cause why, @Nullable Throwable origin) {
        super(why.words(), origin);
        this.why = why;
    }

    @Override
    public Cause why() {
        return why;
    }
}
