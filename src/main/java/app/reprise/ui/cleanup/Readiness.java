package app.reprise.ui.cleanup;

/** Whether the marks can be acted on now. */
public enum Readiness {
    READY,
    /** A scan is still finding duplicates, or its result is being loaded. */
    BUSY,
    /** The folders have changed since the scan, so it may have marked what is now protected. */
    OUTDATED
}
