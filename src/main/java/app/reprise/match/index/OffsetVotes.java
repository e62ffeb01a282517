package app.reprise.match.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects where an index holds the keys of one fingerprint, and finds the offsets on which several agree. */
public final class OffsetVotes {
    /** An offset that won votes, given by one of its hits: a position in the indexed strip and one in the probe. */
    public record Tally(int strip, int stripPosition, int probePosition, int votes) {}

    private static final int BIN_SHIFT = 4;
    private static final int BINS = 1 << 16;

    private final byte[] crowding = new byte[BINS];
    /** Each is a place minus the probe's position, above that position: equal offsets sort together. */
    private long[] hits = new long[1024];

    private int count;

    void add(int place, int probePosition) {
        if (count == hits.length) {
            hits = Arrays.copyOf(hits, 2 * count);
        }
        hits[count++] = (long) (place - probePosition) << Integer.SIZE | probePosition;
    }

    /** The offsets with enough votes within {@code slack} items of each other, which is at most 16. Forgets the hits. */
    public List<Tally> tally(KeyIndex index, int slack, int fewestVotes) {
        List<Tally> tallies = tallyAndKeep(index, slack, fewestVotes);
        count = 0;
        return tallies;
    }

    public List<Tally> tallyAndKeep(KeyIndex index, int slack, int fewestVotes) {
        int crowded = dropLoners(fewestVotes);
        Arrays.sort(hits, 0, crowded);
        List<Tally> tallies = new ArrayList<>();
        int from = 0;
        while (from < crowded) {
            int to = windowEnd(from, crowded, slack);
            if (to - from < fewestVotes || (from + 1 < to && windowEnd(from + 1, crowded, slack) - 1 > to)) {
                from++;
                continue;
            }
            long middle = hits[(from + to) >>> 1];
            int place = offset(middle) + (int) middle;
            int strip = index.stripAt(place);
            tallies.add(new Tally(strip, place - index.startOf(strip), (int) middle, to - from));
            from = to;
        }
        return tallies;
    }

    private int windowEnd(int from, int limit, int slack) {
        int to = from + 1;
        while (to < limit && offset(hits[to]) - offset(hits[from]) <= slack) {
            to++;
        }
        return to;
    }

    /** Most hits are chance and stand alone. Counting them in coarse bins is far cheaper than sorting them. */
    private int dropLoners(int fewestVotes) {
        for (int i = 0; i < count; i++) {
            int bin = bin(hits[i], 0);
            crowding[bin] = (byte) Math.min(Byte.MAX_VALUE, crowding[bin] + 1);
        }
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long hit = hits[i];
            if (crowding[bin(hit, -1)] + crowding[bin(hit, 0)] + crowding[bin(hit, 1)] >= fewestVotes) {
                hits[i] = hits[kept];
                hits[kept++] = hit;
            }
        }
        for (int i = 0; i < count; i++) {
            crowding[bin(hits[i], 0)] = 0;
        }
        return kept;
    }

    private static int bin(long hit, int neighbour) {
        return ((offset(hit) >> BIN_SHIFT) + neighbour) & (BINS - 1);
    }

    private static int offset(long hit) {
        return (int) (hit >> Integer.SIZE);
    }
}
