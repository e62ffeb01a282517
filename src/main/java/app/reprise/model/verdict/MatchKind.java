package app.reprise.model.verdict;

import java.util.Locale;

/** How two files stand to each other, from the closest to the loosest. */
public enum MatchKind {
    IDENTICAL,
    SAME_AUDIO,
    SAME_RECORDING,
    CONTAINS,
    OVERLAPS,
    VERSION,
    SPEED,
    UNRELATED;

    /** Whether either file can stand in for the other. */
    public boolean isDuplicate() {
        return compareTo(SAME_RECORDING) <= 0;
    }

    public boolean isRelated() {
        return !isDuplicate() && this != UNRELATED;
    }

    /** The name used in reports , such as {@code same-audio}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
