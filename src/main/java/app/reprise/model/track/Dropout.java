package app.reprise.model.track;

/**
 * A place where sound could not be decoded. The sound within about 0.2 s of it may be wrong too.
 *
 * @param seconds of silence that stand in for it; 0 if its length is unknown
 */
public record Dropout(double start, double seconds) {}
