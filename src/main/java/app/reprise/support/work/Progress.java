package app.reprise.support.work;

import java.time.Duration;
import java.util.Optional;

/**
 * How far a scan has come.
 *
 * @param done the steps of this phase, which are files in all but matching and confirming
 * @param total 0 if it is not known yet
 * @param fraction of the whole scan, from 0 to 1; it never falls
 * @param remaining until the whole scan ends, once there is a rate to go by
 */
public record Progress(Phase phase, long done, long total, double fraction, Optional<Duration> remaining) {

    public static final Progress START = new Progress(Phase.WALKING, 0, 0, 0, Optional.empty());

    /** In the order in which they begin. Matching and confirming come again after the deep pass. */
    public enum Phase {
        WALKING,
        HASHING,
        PROBING,
        MATCHING,
        CONFIRMING,
        /** The deep pass. */
        READING,
        /** Not of a scan, but of a check of health. */
        CHECKING
    }
}
