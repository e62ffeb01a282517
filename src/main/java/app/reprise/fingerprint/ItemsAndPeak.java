package app.reprise.fingerprint;

/**
 * What reading audio for its Test2 fingerprint gave.
 *
 * @param peak the largest absolute sample that was read, 0 to 32768
 */
public record ItemsAndPeak(int[] items, int peak) {}
