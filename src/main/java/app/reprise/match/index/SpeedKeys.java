package app.reprise.match.index;

import app.reprise.match.FingerprintItems;
import app.reprise.match.TrackFingerprint;
import java.util.List;

/**
 * The stored form of the fingerprints at other speeds: layer after layer, one value for each stride of items. A value holds the
 * steadiest key from the start of its stride, and in the dropped bits where in the stride that stood.
 */
public final class SpeedKeys {
    /**
     * Steps of 1 % to 5 % either way. Both ways are needed: notes at concert pitch lie on the edges of Chromaprint's
     * bands, so only the exact rate brings a copy back to them, while any near rate takes them to the copy.
     */
    public static final int LAYERS = 10;

    private static final double STEP = 0.01;
    /** All layers of this many take 2.5 KB. */
    private static final int KEYS_A_LAYER = 64;

    private static final int LONGEST_STRIDE = 32;
    private static final int WINDOW = 1 << FingerprintItems.DROPPED_BITS;

    private SpeedKeys() {}

    public static double rate(int layer) {
        return 1 + (layer <= LAYERS / 2 ? layer : LAYERS / 2 - layer) * STEP;
    }

    public static int[] pack(List<int[]> layers, int itemCount) {
        int stride = stride(itemCount);
        int perLayer = itemCount / stride;
        int[] packed = new int[LAYERS * perLayer];
        for (int layer = 0; layer < LAYERS; layer++) {
            int[] items = layers.get(layer);
            for (int i = 0; i < perLayer; i++) {
                int at = FingerprintItems.steadiest(items, i * stride, i * stride + Math.min(stride, WINDOW));
                packed[layer * perLayer + i] = at < 0
                        ? FingerprintItems.SILENCE
                        : FingerprintItems.key(items[at]) << FingerprintItems.DROPPED_BITS | (at - i * stride);
            }
        }
        return packed;
    }

    /** The keys of a layer from 1 to {@link #LAYERS}. */
    public static KeyList unpack(TrackFingerprint print, int layer) {
        int stride = stride(print.items().length);
        int perLayer = print.speedKeys().length / LAYERS;
        KeyList.Builder keys = new KeyList.Builder(perLayer);
        for (int i = 0; i < perLayer; i++) {
            int value = print.speedKeys()[(layer - 1) * perLayer + i];
            if (FingerprintItems.key(value) != FingerprintItems.key(FingerprintItems.SILENCE)) {
                keys.add(FingerprintItems.key(value), i * stride + (value & (WINDOW - 1)));
            }
        }
        return keys.build();
    }

    private static int stride(int itemCount) {
        return Math.min(LONGEST_STRIDE, 1 + itemCount / KEYS_A_LAYER);
    }
}
