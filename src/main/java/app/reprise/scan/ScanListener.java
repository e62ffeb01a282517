package app.reprise.scan;

import app.reprise.model.result.ScanResult;
import app.reprise.support.work.Progress;

/** Hears of a scan as it goes on. Every result has the user's decisions applied. */
public interface ScanListener {

    /** Comes from any thread. */
    void progressed(Progress progress);

    /** Whether to call {@link #found}, which costs the scan up to a tenth of one core. */
    default boolean wantsInterimResults() {
        return false;
    }

    /** All groups so far. Each is confirmed, but may yet gain files, and other marks with them. */
    default void found(ScanResult interim) {}

    /** What a quick scan ends with. It has been stored, and a clean-up may begin. */
    default void duplicatesComplete(ScanResult result) {}
}
