package app.reprise.match.index;

import app.reprise.match.FingerprintItems;

/** Keys of one fingerprint with their positions in it. Only the first {@code count} places of the arrays are used. */
public record KeyList(int[] keys, int[] positions, int count) {
    /** Every key but those of silence. */
    public static KeyList all(int[] items) {
        Builder keys = new Builder(items.length);
        for (int i = 0; i < items.length; i++) {
            if (items[i] != FingerprintItems.SILENCE) {
                keys.add(FingerprintItems.key(items[i]), i);
            }
        }
        return keys.build();
    }

    /** Leaves out a key that repeats one of the last two: a held note is one piece of evidence, not many. */
    static final class Builder {
        private final int[] keys;
        private final int[] positions;
        private int count;
        private int last = -1;
        private int beforeLast = -1;

        Builder(int capacity) {
            keys = new int[capacity];
            positions = new int[capacity];
        }

        void add(int key, int position) {
            if (key != last && key != beforeLast) {
                keys[count] = key;
                positions[count++] = position;
                beforeLast = last;
                last = key;
            }
        }

        KeyList build() {
            return new KeyList(keys, positions, count);
        }
    }
}
