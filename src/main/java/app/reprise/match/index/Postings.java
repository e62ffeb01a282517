package app.reprise.match.index;

import app.reprise.match.TrackFingerprint;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;

/** An inverted index in memory: {@link Posting}s in order, and the strips that they are of. */
public final class Postings {
    private static final int DIGIT_BITS = 10;

    private final long[] values;
    private final int count;
    private final List<Strip> strips;
    private final int bucketShift;
    private final int[] bucketStarts;

    private Postings(long[] values, int count, List<Strip> strips) {
        this.values = values;
        this.count = count;
        this.strips = strips;
        int bucketBits = Math.max(1, Integer.SIZE - 2 - Integer.numberOfLeadingZeros(count));
        bucketShift = Posting.TERM_BITS - bucketBits;
        bucketStarts = new int[(1 << bucketBits) + 1];
        for (int i = 0; i < count; i++) {
            bucketStarts[(Posting.term(values[i]) >> bucketShift) + 1]++;
        }
        accumulate(bucketStarts);
    }

    /** Of all keys and speed keys of the fingerprints. */
    public static Postings of(List<PrintEntry> entries, LongFunction<TrackFingerprint> prints) {
        Builder postings = new Builder();
        List<Strip> strips = new ArrayList<>();
        for (PrintEntry entry : entries) {
            Cancellation.check();
            TrackFingerprint print = prints.apply(entry.id());
            for (int layer = 0; layer <= SpeedKeys.LAYERS; layer++) {
                KeyList keys = SpeedKeys.keysOf(print, layer);
                for (int i = 0; i < keys.count(); i++) {
                    postings.add(Posting.of(keys.keys()[i], strips.size(), layer, keys.positions()[i]));
                }
            }
            for (int strip = 0; strip < Strip.countFor(print.items().length); strip++) {
                strips.add(new Strip(entry.id(), strip * Strip.ITEMS));
            }
        }
        return new Postings(sortedByTerm(postings.values, postings.count), postings.count, strips);
    }

    /** A radix sort, which is six times as fast as comparing, and leaves the postings of a term in order of strip. */
    private static long[] sortedByTerm(long[] unsorted, int count) {
        long[] from = unsorted;
        long[] to = new long[count];
        for (int shift = Posting.PLACE_BITS; shift < Long.SIZE; shift += DIGIT_BITS) {
            Cancellation.check();
            distribute(from, to, count, shift);
            long[] filled = to;
            to = from;
            from = filled;
        }
        return from;
    }

    private static void distribute(long[] from, long[] to, int count, int shift) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] starts = new int[mask + 2];
        for (int i = 0; i < count; i++) {
            starts[((int) (from[i] >>> shift) & mask) + 1]++;
        }
        accumulate(starts);
        for (int i = 0; i < count; i++) {
            to[starts[(int) (from[i] >>> shift) & mask]++] = from[i];
        }
    }

    private static void accumulate(int[] counts) {
        for (int i = 1; i < counts.length; i++) {
            counts[i] += counts[i - 1];
        }
    }

    public int count() {
        return count;
    }

    public long get(int index) {
        return values[index];
    }

    public List<Strip> strips() {
        return strips;
    }

    /** Where the search for a term begins. */
    int bucketOf(int term) {
        return bucketStarts[term >> bucketShift];
    }

    /** The first index from there on with that term or a later one. */
    int skipTo(int term, int from) {
        int at = from;
        while (at < count && Posting.term(values[at]) < term) {
            at++;
        }
        return at;
    }

    /** Collects postings. */
    public static final class Builder {
        private long[] values = new long[1 << 12];
        private int count;

        public void add(long posting) {
            if (count == values.length) {
                values = Arrays.copyOf(values, count + count / 2);
            }
            values[count++] = posting;
        }

        public void addAll(Builder other) {
            if (count + other.count > values.length) {
                values = Arrays.copyOf(values, Math.max(count + other.count, count + count / 2));
            }
            System.arraycopy(other.values, 0, values, count, other.count);
            count += other.count;
        }

        /** Of those added since the last call, which came in order of term. It is valid until the next is added. */
        public Postings take(List<Strip> strips) {
            Postings taken = new Postings(values, count, strips);
            count = 0;
            return taken;
        }
    }
}
