package app.reprise.match;

/** How much a fingerprint can say about a sound. */
public enum Matchability {
    /** Enough to be found by its fingerprint. */
    VARIED,
    /** Too short or too even for that, like a drum hit or a test tone: only its samples can group it. */
    PLAIN,
    /** Only equal bytes group it. */
    SILENT,
    /** Only its opening has been decoded, as equal bytes or packets grouped it. */
    OPENING_ONLY;

    /** Dither reaches this in 16-bit steps; anything audible goes far beyond it. */
    private static final int LOUDEST_SILENCE = 2;

    public static Matchability of(TrackFingerprint print, int peak) {
        if (peak <= LOUDEST_SILENCE) {
            return SILENT;
        }
        return print.isFindable() ? VARIED : PLAIN;
    }
}
