package app.reprise.audio;

import app.reprise.support.Cause;
import app.reprise.support.Explained;
import app.reprise.support.system.Causes;
import java.io.IOException;

/** A file could not be read as audio. The message is the cause in plain words, without the path. */
public class AudioException extends IOException implements Explained {
    private static final long serialVersionUID = 1L;

    private final transient Cause why;
    private final boolean lasting;

    /** A fault of the file's content, which lasts until the file changes. */
    public AudioException(Cause cause) {
        this(cause, true);
    }

    public AudioException(Cause cause, boolean lasting) {
        super(cause.words());
        why = cause;
        this.lasting = lasting;
    }

    /** A fault in reaching the file, which may pass. */
    public AudioException(IOException failure) {
        super(Causes.of(failure).words(), failure);
        why = Causes.of(failure);
        this.lasting = false;
    }

    /** False if trying again may work although the file has not changed. */
    public boolean isLasting() {
        return lasting;
    }

    @Override
    public Cause why() {
        return why;
    }
}
