package app.reprise.model.verdict;

/** A place where two aligned files differ: where it starts in each, and how long it lasts, in seconds. */
public record Moment(double aStart, double bStart, double seconds) {}
