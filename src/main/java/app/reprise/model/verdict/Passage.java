package app.reprise.model.verdict;

/** A stretch that two files share: where it starts in each, and how long it lasts in {@code a}, in seconds. */
public record Passage(double aStart, double bStart, double seconds) {}
