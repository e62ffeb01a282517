package app.reprise.model.result;

import java.util.Locale;

/** What a clean-up does with a member of a group. */
public enum CopyRole {
    KEEP,
    PROTECTED,
    /** Only the sound was compared, so the file to keep stands in for a picture only if their bytes are equal. */
    VIDEO,
    /** The user wants it to stay. */
    UNMARKED,
    /** Something would go with it. */
    SPARED,
    COPY;

    /** The name used in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
