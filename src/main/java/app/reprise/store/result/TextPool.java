package app.reprise.store.result;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads texts that recur in one array, such as an album's name, as one string each. It remembers only recent ones. */
final class TextPool {
    private static final int SLOTS = 1 << 10;

    private final byte[] bytes;
    private final String[] texts = new String[SLOTS];
    private final int[] starts = new int[SLOTS];
    private final int[] ends = new int[SLOTS];

    TextPool(byte[] bytes) {
        this.bytes = bytes;
        Arrays.fill(texts, "");
    }

    String text(int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + bytes[i];
        }
        int slot = hash & (SLOTS - 1);
        if (!Arrays.equals(bytes, start, end, bytes, starts[slot], ends[slot])) {
            texts[slot] = new String(bytes, start, end - start, StandardCharsets.UTF_8);
            starts[slot] = start;
            ends[slot] = end;
        }
        return texts[slot];
    }
}
