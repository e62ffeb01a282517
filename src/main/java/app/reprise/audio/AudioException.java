package app.reprise.audio;

import app.reprise.support.system.Causes;
import java.io.IOException;

/** A file could not be read as audio. The message is the cause in plain words, without the path. */
public class AudioException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean lasting;

    /** A fault of the file's content, which lasts until the file changes. */
    public AudioException(String cause) {
        this(cause, true);
    }

    public AudioException(String cause, boolean lasting) {
        super(cause);
        this.lasting = lasting;
    }

    /** A fault in reaching the file, which may pass. */
    public AudioException(IOException failure) {
        super(Causes.of(failure), failure);
        this.lasting = false;
    }

    /** False if trying again may work although the file has not changed. */
    public boolean isLasting() {
        return lasting;
    }
}
