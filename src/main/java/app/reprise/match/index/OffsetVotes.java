package app.reprise.match.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects the places where two fingerprints share a key, and finds the offsets on which several agree. */
final class OffsetVotes {
    /** The bits of an offset within one fingerprint. Higher ones tell which fingerprint it is. */
    static final int OFFSET_BITS = 23;

    /** Added to an offset, which is then never negative. 48 hours have fewer items. */
    static final int BIAS = 1 << 21;

    /** Hours of a loop would give 14 million hits. Beyond this, only a part of the keys is looked up. */
    static final int MOST_HITS = 1 << 19;

    private static final int BIN_SHIFT = 4;
    private static final int BINS = 1 << 16;
    private static final int SCATTER = 40_503;

    /** An offset that won votes, with the position of its middle hit, and of its first and last. */
    record Tally(long offset, int position, int first, int last, int votes) {}

    private final int positionBits;
    private final byte[] crowding = new byte[BINS];

    /** Each is an offset above a position, so that equal offsets sort together. */
    private long[] hits = new long[1024];

    private int count;

    OffsetVotes(int positionBits) {
        this.positionBits = positionBits;
    }

    void add(long offset, int position) {
        if (count == hits.length) {
            hits = Arrays.copyOf(hits, 2 * count);
        }
        hits[count++] = offset << positionBits | position;
    }

    /** The offsets with enough votes within {@code slack} items of each other, which is at most 16. Forgets the hits. */
    List<Tally> tally(int slack, int fewestVotes) {
        int crowded = dropLoners(fewestVotes);
        Arrays.sort(hits, 0, crowded);
        List<Tally> tallies = new ArrayList<>();
        int from = 0;
        while (from < crowded) {
            int to = windowEnd(from, crowded, slack);
            if (to - from < fewestVotes || (from + 1 < to && windowEnd(from + 1, crowded, slack) - 1 > to)) {
                from++;
            } else {
                tallies.add(tallyOf(from, to));
                from = to;
            }
        }
        count = 0;
        return tallies;
    }

    private Tally tallyOf(int from, int to) {
        int first = Integer.MAX_VALUE;
        int last = 0;
        for (int i = from; i < to; i++) {
            first = Math.min(first, position(i));
            last = Math.max(last, position(i));
        }
        int middle = (from + to) >>> 1;
        return new Tally(offset(middle), position(middle), first, last, to - from);
    }

    private int windowEnd(int from, int limit, int slack) {
        int to = from + 1;
        while (to < limit && offset(to) - offset(from) <= slack) {
            to++;
        }
        return to;
    }

    /** Most hits are chance and stand alone. Counting them in coarse bins is far cheaper than sorting them. */
    private int dropLoners(int fewestVotes) {
        for (int i = 0; i < count; i++) {
            int bin = bin(i, 0);
            crowding[bin] = (byte) Math.min(Byte.MAX_VALUE, crowding[bin] + 1);
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (crowding[bin(i, -1)] + crowding[bin(i, 0)] + crowding[bin(i, 1)] >= fewestVotes) {
                long hit = hits[i];
                hits[i] = hits[kept];
                hits[kept++] = hit;
            }
        }
        for (int i = 0; i < count; i++) {
            crowding[bin(i, 0)] = 0;
        }
        return kept;
    }

    private int bin(int hit, int neighbour) {
        long offset = offset(hit);
        return (int) ((offset >> BIN_SHIFT) + (offset >> OFFSET_BITS) * SCATTER + neighbour) & (BINS - 1);
    }

    private long offset(int hit) {
        return hits[hit] >> positionBits;
    }

    private int position(int hit) {
        return (int) hits[hit] & ((1 << positionBits) - 1);
    }
}
