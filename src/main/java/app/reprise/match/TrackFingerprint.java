package app.reprise.match;

/**
 * What the search knows of a sound without decoding it.
 *
 * @param items its Chromaprint items
 * @param speedKeys a sample of the items that it would have at other speeds
 * @param firstChannel whether the items come from the first channel alone, as the channels cancel when mixed
 */
public record TrackFingerprint(int[] items, int[] speedKeys, boolean firstChannel) {
    /** Names all that shapes a print. Change it with any of that, and stored prints are made again. */
    public static final String SETTINGS = "test2/11025/speed1";

    /** A few times the votes that a nomination needs. */
    private static final int FEWEST_KEYS = 12;

    public static TrackFingerprint ofItems(int[] items) {
        return new TrackFingerprint(items, new int[0], false);
    }

    /** Whether there is enough in the items for a search to find their like. */
    public boolean isFindable() {
        return FingerprintItems.hasKeys(items, FEWEST_KEYS);
    }
}
