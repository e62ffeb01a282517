package app.reprise.match.align;

import app.reprise.match.FingerprintItems;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.KeyIndex;
import app.reprise.match.index.KeyList;
import app.reprise.match.index.OffsetFinder;
import app.reprise.match.index.SpeedKeys;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A straight line along which the speed keys of one fingerprint agree with the items of another.
 *
 * @param ratio how many times faster the second plays
 * @param length of the stretch that agrees, in items of the second
 */
public record SpeedAlignment(double ratio, int sourceStart, int targetStart, int length, int score) {

    private static final int SLOPE_STEPS = 6;
    private static final double SLOPE_STEP = 0.001;
    private static final int SHIFTS = 2;
    /** Beyond this many items from the anchor, a slope is too coarse to follow. */
    private static final int REACH = 1500;
    /** Of a key's 28 bits. */
    private static final int BREAK_EVEN_BITS = 8;

    private static final int LOWEST_SCORE = 100;
    private static final int OFFSETS_TRIED = 4;

    /** The best line over all layers, if the second may be the first at another speed. */
    public static Optional<SpeedAlignment> search(TrackFingerprint source, int[] target) {
        KeyIndex index = new KeyIndex(KeyList.all(target));
        return IntStream.rangeClosed(1, SpeedKeys.LAYERS)
                .boxed()
                .flatMap(layer -> index.find(SpeedKeys.keysOf(source, layer), OffsetFinder.SPEED_SLACK, 1).stream()
                        .limit(OFFSETS_TRIED)
                        .flatMap(match ->
                                through(source, layer, match.wantedPosition(), target, match.position()).stream()))
                .max(Comparator.comparingInt(SpeedAlignment::score));
    }

    /** The best line near one shared key, if it covers at least half of the shorter fingerprint. */
    public static Optional<SpeedAlignment> through(
            TrackFingerprint source, int layer, int layerPosition, int[] target, int targetPosition) {
        KeyList keys = SpeedKeys.keysOf(source, layer);
        SpeedAlignment best = new SpeedAlignment(1, 0, 0, 0, 0);
        for (int step = -SLOPE_STEPS; step <= SLOPE_STEPS; step++) {
            for (int shift = -SHIFTS; shift <= SHIFTS; shift++) {
                SpeedAlignment fit = along(
                        keys,
                        SpeedKeys.rate(layer),
                        layerPosition,
                        target,
                        targetPosition + shift,
                        1 + step * SLOPE_STEP);
                best = fit.score > best.score ? fit : best;
            }
        }
        int shorter = Math.min(
                REACH, Math.min(FingerprintItems.countAudible(source.items()), FingerprintItems.countAudible(target)));
        double sparseness = SpeedKeys.sparseness(layer);
        // Fewer keys score less, and agree by chance more easily.
        boolean holds = best.score * Math.sqrt(sparseness) >= LOWEST_SCORE && 2 * best.length >= shorter;
        return holds
                ? Optional.of(new SpeedAlignment(
                        best.ratio, best.sourceStart, best.targetStart, best.length, (int) (best.score * sparseness)))
                : Optional.empty();
    }

    private static SpeedAlignment along(
            KeyList keys, double rate, int anchor, int[] target, int targetAnchor, double slope) {
        int sum = 0;
        int start = 0;
        int best = 0;
        int bestStart = 0;
        int bestEnd = 0;
        for (int i = 0; i < keys.count(); i++) {
            int distance = keys.positions()[i] - anchor;
            int at = (int) (targetAnchor + distance * slope + 0.5);
            if (Math.abs(distance) > REACH || at < 0 || at >= target.length) {
                continue;
            }
            start = sum == 0 ? distance : start;
            sum = Math.max(
                    0, sum + BREAK_EVEN_BITS - Integer.bitCount(keys.keys()[i] ^ FingerprintItems.key(target[at])));
            if (sum > best) {
                best = sum;
                bestStart = start;
                bestEnd = distance;
            }
        }
        return new SpeedAlignment(
                rate / slope,
                (int) ((anchor + bestStart) * rate),
                (int) (targetAnchor + bestStart * slope),
                bestEnd - bestStart,
                best);
    }
}
