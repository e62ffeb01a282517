package app.reprise.audio.demux;

/**
 * How a stream keeps time.
 *
 * @param tick seconds per unit of its timestamps
 * @param tolerance a jump of its timestamps by more seconds than this means that sound was lost
 * @param statedSeconds its length according to its header, or 0
 * @param trust how far that length can be believed
 * @param countsSamples whether a timestamp counts samples, even where their rate changes
 */
public record StreamTiming(double tick, double tolerance, double statedSeconds, Trust trust, boolean countsSamples) {

    StreamTiming(double tick, double tolerance, double statedSeconds, Trust trust) {
        this(tick, tolerance, statedSeconds, trust, false);
    }

    public enum Trust {
        ESTIMATED,
        /** Counted, but perhaps for the album that this track was copied out of. */
        MAYBE_STALE,
        COUNTED
    }

    /** For timestamps that count samples. */
    public static final double EXACT = 0.002;
    /** For timestamps from a clock. The sound track of a recording or a video may have small gaps by nature. */
    public static final double LOOSE = 0.5;

    StreamTiming withTolerance(double seconds) {
        return new StreamTiming(tick, seconds, statedSeconds, trust, countsSamples);
    }
}
