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
     * Steps of 1 % to 16 % either way, the range of a turntable's pitch fader. Both ways are needed: notes at concert pitch lie on the edges of Chromaprint's
     * bands, so only the exact rate brings a copy back to them, while any near rate takes them to the copy.
     */
    public static final int LAYERS = 32;

    /** Those up to 5 % come first, and have more keys. A fingerprint of schema 2 has no others. */
    private static final int NEAR_LAYERS = 10;

    private static final double FAR_STRIDE_FACTOR = 2.25;

    private static final double STEP = 0.01;
    /** In a near layer. All layers together take 4.9 KB. */
    private static final int KEYS_A_LAYER = 64;

    private static final int LONGEST_STRIDE = 32;
    private static final int WINDOW = 1 << FingerprintItems.DROPPED_BITS;

    private SpeedKeys() {}

    public static double rate(int layer) {
        int half = (layer <= NEAR_LAYERS ? NEAR_LAYERS : LAYERS - NEAR_LAYERS) / 2;
        int place = layer <= NEAR_LAYERS ? layer - 1 : layer - 1 - NEAR_LAYERS;
        int steps = place % half + 1 + (layer <= NEAR_LAYERS ? 0 : NEAR_LAYERS / 2);
        return 1 + (place < half ? steps : -steps) * STEP;
    }

    /** How many keys of a near layer each of this one's stands for. */
    public static double sparseness(int layer) {
        return layer <= NEAR_LAYERS ? 1 : FAR_STRIDE_FACTOR;
    }

    public static int[] pack(List<int[]> layers, int itemCount) {
        int[] packed = new int[start(LAYERS + 1, itemCount)];
        for (int layer = 1; layer <= LAYERS; layer++) {
            int[] items = layers.get(layer - 1);
            int stride = stride(layer, itemCount);
            for (int i = 0, start = start(layer, itemCount); i < itemCount / stride; i++) {
                int at = FingerprintItems.steadiest(items, i * stride, i * stride + Math.min(stride, WINDOW));
                packed[start + i] = at < 0
                        ? FingerprintItems.SILENCE
                        : FingerprintItems.key(items[at]) << FingerprintItems.DROPPED_BITS | (at - i * stride);
            }
        }
        return packed;
    }

    /** The keys of a layer from 1 to {@link #LAYERS}, or for 0 those of the items. */
    public static KeyList keysOf(TrackFingerprint print, int layer) {
        if (layer == 0) {
            return KeyList.all(print.items());
        }
        int itemCount = print.items().length;
        int stride = stride(layer, itemCount);
        int start = start(layer, itemCount);
        int count = Math.max(0, Math.min(itemCount / stride, print.speedKeys().length - start));
        KeyList.Builder keys = new KeyList.Builder(count);
        for (int i = 0; i < count; i++) {
            int value = print.speedKeys()[start + i];
            if (FingerprintItems.key(value) != FingerprintItems.key(FingerprintItems.SILENCE)) {
                keys.add(FingerprintItems.key(value), i * stride + (value & (WINDOW - 1)));
            }
        }
        return keys.build();
    }

    private static int start(int layer, int itemCount) {
        int near = Math.min(NEAR_LAYERS, layer - 1);
        return near * (itemCount / stride(1, itemCount)) + (layer - 1 - near) * (itemCount / stride(LAYERS, itemCount));
    }

    private static int stride(int layer, int itemCount) {
        return (int) Math.round(sparseness(layer) * Math.min(LONGEST_STRIDE, 1 + itemCount / KEYS_A_LAYER));
    }
}
