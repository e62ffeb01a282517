package app.reprise.support;

import java.time.Duration;
import java.util.Optional;

/** How far a scan has come in one phase. A total of 0 means that it is not known yet. */
public record Progress(Phase phase, long done, long total, Duration elapsed) {
    public enum Phase {
        WALKING,
        SAMPLING,
        READING,
        MATCHING,
        CONFIRMING
    }

    public double perSecond() {
        return done * 1000.0 / Math.max(1, elapsed.toMillis());
    }

    /** The time left in this phase at the rate so far, once there is a rate. */
    public Optional<Duration> remaining() {
        return done == 0 || total == 0
                ? Optional.empty()
                : Optional.of(elapsed.multipliedBy(total - done).dividedBy(done));
    }
}
