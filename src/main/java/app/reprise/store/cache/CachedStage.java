package app.reprise.store.cache;

/**
 * The stages whose output is stored. Raise a version with any change that can alter that output, and what was stored is
 * worked out again. {@code StageVersionsTest} fails if that is forgotten.
 */
public enum CachedStage {
    TAGS(4),
    MEASUREMENTS(3),
    LINKS(2),
    VERDICTS(5),
    HEALTH(1);

    private final int version;

    CachedStage(int version) {
        this.version = version;
    }

    public int version() {
        return version;
    }
}
