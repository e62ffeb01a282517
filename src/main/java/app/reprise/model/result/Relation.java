package app.reprise.model.result;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Two files that share audio but cannot stand in for each other. For {@code CONTAINS}, {@code b} lies in {@code a}.
 *
 * @param marked the one of them that the user marked in favour of the other, if any
 */
public record Relation(
        Track a, Track b, Verdict verdict, @Nullable Track marked) {
    public Relation(Track a, Track b, Verdict verdict) {
        this(a, b, verdict, null);
    }

    /** The relation with its files in the order that reports promise. */
    public static Relation of(Track first, Track second, Verdict verdict) {
        return verdict.bContainsA()
                ? new Relation(second, first, verdict.swapped())
                : new Relation(first, second, verdict);
    }

    public Relation marking(@Nullable Track file) {
        return new Relation(a, b, verdict, file);
    }

    public Track other(Track file) {
        return file.equals(a) ? b : a;
    }
}
