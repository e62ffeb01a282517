package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;

/**
 * A click, dropout or clipped peak that one copy has and the other lacks.
 *
 * @param seconds where it is in {@code a}
 */
public record Fault(Type type, Side side, double seconds) {
    /** The surest first: the edge of a dropout looks like a click. */
    public enum Type {
        DROPOUT,
        /** A dropout well under the notes before it, where a codec's smear in the other copy looks the same. */
        QUIET_DROPOUT,
        CLICK,
        CLIPPING,
        /** A spike in the difference that could belong to either copy. */
        UNCLEAR
    }
}
