package app.reprise.model;

import app.reprise.match.Verdict;

/** Two files that share audio but cannot stand in for each other. For {@code CONTAINS}, {@code b} lies in {@code a}. */
public record Relation(Track a, Track b, Verdict verdict) {
    /** The relation with its files in the order that reports promise. */
    public static Relation of(Track first, Track second, Verdict verdict) {
        return verdict.bContainsA()
                ? new Relation(second, first, verdict.swapped())
                : new Relation(first, second, verdict);
    }
}
