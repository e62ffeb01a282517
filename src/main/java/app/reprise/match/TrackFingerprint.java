package app.reprise.match;

import java.util.Arrays;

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

    /** Where an opening ends in a full print: 30 s after the first sound, well past where a quick scan stops. */
    public static final int OPENING_ITEMS = 240;
    /** A few times the votes that a nomination needs. */
    private static final int FEWEST_KEYS = 12;

    public static TrackFingerprint ofItems(int[] items) {
        return new TrackFingerprint(items, new int[0], false);
    }

    /** The part that a quick scan would have read. */
    public TrackFingerprint opening() {
        return ofItems(Arrays.stream(items)
                .dropWhile(item -> item == FingerprintItems.SILENCE)
                .limit(OPENING_ITEMS)
                .toArray());
    }

    /** Whether there is enough in the items for a search to find their like. */
    public boolean isFindable() {
        return Arrays.stream(items)
                        .map(FingerprintItems::key)
                        .distinct()
                        .limit(FEWEST_KEYS)
                        .count()
                == FEWEST_KEYS;
    }
}
