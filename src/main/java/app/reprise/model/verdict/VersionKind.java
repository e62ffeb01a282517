package app.reprise.model.verdict;

import java.util.Locale;

/** How two versions of a recording differ. */
public enum VersionKind {
    MOMENTS,
    MIX,
    MASTERING,
    CHANNELS;

    /** The name used in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
