package app.reprise.model.track;

/**
 * What the first seconds of a file show.
 *
 * @param audio with an estimate of its length and bitrate, and no knowledge of later damage
 * @param items the first of its fingerprint
 */
public record Probe(AudioProperties audio, Tags tags, int[] items) {}
