package app.reprise.match;

import app.reprise.fingerprint.Algorithm;
import java.util.Arrays;

/** Facts about Chromaprint items. */
public final class FingerprintItems {
    public static final double SECONDS = Algorithm.TEST2.itemSeconds();
    /** An item describes this much audio beyond its own share. */
    public static final double TAIL_SECONDS = Algorithm.TEST2.delaySeconds();
    /** What silence turns into. It is never evidence. */
    public static final int SILENCE = 627964279;
    /** The low bits that a key leaves out: unrelated tracks share 0.15 keys of 28 bits, but 4.5 of 20. */
    public static final int DROPPED_BITS = 4;

    private FingerprintItems() {}

    public static int key(int item) {
        return item >>> DROPPED_BITS;
    }

    /** Whether the items have at least that many different keys. */
    public static boolean hasKeys(int[] items, int fewest) {
        return Arrays.stream(items)
                        .map(FingerprintItems::key)
                        .distinct()
                        .limit(fewest)
                        .count()
                == fewest;
    }

    public static int countAudible(int[] items) {
        return countAudible(items, 0, items.length);
    }

    public static int countAudible(int[] items, int from, int to) {
        int count = 0;
        for (int i = Math.max(0, from); i < Math.min(to, items.length); i++) {
            count += items[i] == SILENCE ? 0 : 1;
        }
        return count;
    }

    /**
     * The position in the range whose key differs least from its neighbours', and so is likeliest to survive in a
     * copy; -1 if all are silent.
     */
    public static int steadiest(int[] items, int from, int to) {
        int best = -1;
        int leastChange = Integer.MAX_VALUE;
        for (int i = from; i < Math.min(to, items.length); i++) {
            int before = items[i == 0 ? Math.min(1, items.length - 1) : i - 1];
            int after = items[i == items.length - 1 ? Math.max(0, i - 1) : i + 1];
            int change = Integer.bitCount(key(items[i] ^ before)) + Integer.bitCount(key(items[i] ^ after));
            if (change < leastChange && items[i] != SILENCE) {
                leastChange = change;
                best = i;
            }
        }
        return best;
    }
}
