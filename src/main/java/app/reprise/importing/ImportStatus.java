package app.reprise.importing;

import java.util.Locale;

/** How a file of a source stands to the library. */
public enum ImportStatus {
    NEW,
    /** It holds all of a library file's sound, and more. */
    BETTER,
    OWNED,
    /** Another edit, mix or part of a recording in the library. */
    VERSION,
    /** The same recording, and nothing shows which copy holds more. */
    UNDECIDED,
    UNREADABLE,
    /** Not audio, and not in the library. */
    OTHER;

    /** The name used in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
