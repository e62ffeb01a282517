package app.reprise.match.index;

import app.reprise.match.FingerprintItems;
import app.reprise.support.Cancellation;
import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An inverted index from keys to where they occur, in four bytes an occurrence. Fingerprints are laid end to end as
 * strips, so that one number, the place, names both a strip and a position in it.
 */
public final class KeyIndex {
    private static final int KEY_BITS = Integer.SIZE - FingerprintItems.DROPPED_BITS;
    /** A key that occurs more often leads only to its first occurrences, so 1,000 copies make no million pairs. */
    private static final int MOST_HITS_A_KEY = 48;
    /** Hours of a loop would give 14 million. Beyond this, only a part of the keys is looked up. */
    private static final int MOST_HITS = 1 << 19;

    /** Odd, so that multiplying permutes the keys while it spreads those that share their top bits. */
    private static final int SCRAMBLE = 0x9E3779B1;

    private final int[] stripStarts;
    /** The bits of a scrambled key that its bucket does not tell, kept under the place in each entry. */
    private final int restBits;

    private final int[] bucketStarts;
    private final int[] entries;

    /** A bit for each bucket that has an entry. Only where few do: then it fits the cache, and turns most keys away. */
    private final long @Nullable [] occupied;

    /** Hands over the keys of every strip with its number, from the last strip to the first. */
    public interface Strips {
        void lastToFirst(ObjIntConsumer<KeyList> sink);
    }

    /** An index of one fingerprint. */
    public static KeyIndex of(KeyList keys, int length) {
        return new KeyIndex(new int[] {length}, sink -> sink.accept(keys, 0));
    }

    /** Goes through the strips twice, once to count and once to fill, rather than hold all their keys. */
    public KeyIndex(int[] stripLengths, Strips strips) {
        stripStarts = new int[stripLengths.length + 1];
        for (int strip = 0; strip < stripLengths.length; strip++) {
            stripStarts[strip + 1] = Math.addExact(stripStarts[strip], stripLengths[strip]);
        }
        int placeBits = Integer.SIZE - Integer.numberOfLeadingZeros(stripStarts[stripLengths.length]);
        int bucketBits = Math.max(Math.min(placeBits + 1, 20), placeBits - FingerprintItems.DROPPED_BITS);
        restBits = KEY_BITS - bucketBits;
        bucketStarts = new int[(1 << bucketBits) + 1];
        strips.lastToFirst((keys, strip) -> count(keys));
        for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
            bucketStarts[bucket] += bucketStarts[bucket - 1];
        }
        entries = new int[bucketStarts[bucketStarts.length - 1] + 1];
        strips.lastToFirst((keys, strip) -> fill(keys, stripStarts[strip]));
        occupied = entries.length < bucketStarts.length / 2 ? occupiedBuckets(bucketStarts) : null;
    }

    private static long[] occupiedBuckets(int[] bucketStarts) {
        long[] bits = new long[bucketStarts.length / Long.SIZE + 1];
        for (int bucket = 0; bucket + 1 < bucketStarts.length; bucket++) {
            bits[bucket / Long.SIZE] |= bucketStarts[bucket] < bucketStarts[bucket + 1] ? 1L << bucket : 0;
        }
        return bits;
    }

    private KeyList inOccupiedBuckets(KeyList all, long[] bits) {
        int[] keys = new int[all.count() / 8 + 1];
        int[] positions = new int[keys.length];
        int count = 0;
        for (int i = 0; i < all.count(); i++) {
            if (count == keys.length) {
                keys = Arrays.copyOf(keys, 2 * count);
                positions = Arrays.copyOf(positions, 2 * count);
            }
            int bucket = scramble(all.keys()[i]) >>> restBits;
            keys[count] = all.keys()[i];
            positions[count] = all.positions()[i];
            count += (int) (bits[bucket / Long.SIZE] >>> bucket) & 1;
        }
        return new KeyList(keys, positions, count);
    }

    private void count(KeyList keys) {
        Cancellation.check();
        for (int i = 0; i < keys.count(); i++) {
            bucketStarts[scramble(keys.keys()[i]) >>> restBits]++;
        }
    }

    /** Fills each bucket from its end, which leaves its entries in order of place and its start in bucketStarts. */
    private void fill(KeyList keys, int stripStart) {
        Cancellation.check();
        int[] slots = new int[keys.count()];
        for (int i = keys.count() - 1; i >= 0; i--) {
            slots[i] = --bucketStarts[scramble(keys.keys()[i]) >>> restBits];
        }
        for (int i = 0; i < slots.length; i++) {
            entries[slots[i]] = (stripStart + keys.positions()[i]) << restBits | rest(scramble(keys.keys()[i]));
        }
    }

    /** Adds each occurrence of the keys to the hits, but for those in one strip (or none, for -1). */
    public void find(KeyList wanted, int ignoredStrip, OffsetVotes hits) {
        KeyList keys = occupied == null ? wanted : inOccupiedBuckets(wanted, occupied);
        int ignoredFrom = ignoredStrip < 0 ? 0 : stripStarts[ignoredStrip];
        int ignoredTo = ignoredStrip < 0 ? 0 : stripStarts[ignoredStrip + 1];
        // Short loops of their own let the processor wait for many of these scattered reads at once.
        int[] bounds = new int[2 * keys.count()];
        for (int i = 0; i < keys.count(); i++) {
            int bucket = scramble(keys.keys()[i]) >>> restBits;
            bounds[2 * i] = bucketStarts[bucket];
            bounds[2 * i + 1] = bucketStarts[bucket + 1];
        }
        int[] places = new int[MOST_HITS_A_KEY];
        for (int bound : bounds) {
            // Only fetches both ends of each bucket into the cache.
            places[0] += entries[bound];
        }
        for (int i = 0, step = stepFor(keys, bounds, places); i < keys.count(); i += step) {
            int found = placesOf(rest(scramble(keys.keys()[i])), bounds[2 * i], bounds[2 * i + 1], places);
            for (int hit = 0; hit < found; hit++) {
                if (places[hit] < ignoredFrom || places[hit] >= ignoredTo) {
                    hits.add(places[hit], keys.positions()[i]);
                }
            }
        }
    }

    /** Takes every so many keys, so that their hits fit in memory. They are then so many that no offset is missed. */
    private int stepFor(KeyList keys, int[] bounds, int[] places) {
        long hits = 0;
        for (int i = 0; keys.count() > MOST_HITS / MOST_HITS_A_KEY && i < keys.count(); i++) {
            hits += placesOf(rest(scramble(keys.keys()[i])), bounds[2 * i], bounds[2 * i + 1], places);
        }
        return 1 + (int) (hits / MOST_HITS);
    }

    /** Whether an entry has the key cannot be predicted, so each is written down, and counted without a branch. */
    private int placesOf(int rest, int from, int to, int[] places) {
        int found = 0;
        for (int at = from; at < to && found < MOST_HITS_A_KEY; at++) {
            places[found] = entries[at] >>> restBits;
            found += (rest(entries[at] ^ rest) - 1) >>> (Integer.SIZE - 1);
        }
        return found;
    }

    int stripAt(int place) {
        int found = Arrays.binarySearch(stripStarts, place);
        return found >= 0 ? found : -found - 2;
    }

    int startOf(int strip) {
        return stripStarts[strip];
    }

    private int rest(int value) {
        return value & ((1 << restBits) - 1);
    }

    private static int scramble(int key) {
        return key * SCRAMBLE & ((1 << KEY_BITS) - 1);
    }
}
