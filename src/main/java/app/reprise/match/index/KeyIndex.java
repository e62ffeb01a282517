package app.reprise.match.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The keys of one fingerprint, for lining another up with it. One thread at a time may use it. */
public final class KeyIndex {
    private static final int POSITION_BITS = 22;

    /** An offset that won votes, given by one of its hits: a position in the indexed keys and one in those looked up. */
    public record Match(int position, int wantedPosition, int votes) {}

    /** Each is a key above its position. */
    private final long[] entries;

    private final OffsetVotes hits = new OffsetVotes(POSITION_BITS);

    public KeyIndex(KeyList keys) {
        entries = new long[keys.count()];
        Arrays.setAll(entries, i -> (long) keys.keys()[i] << Integer.SIZE | keys.positions()[i]);
        Arrays.sort(entries);
    }

    /** The offsets with enough votes within {@code slack} items of each other, most votes first. */
    public List<Match> find(KeyList wanted, int slack, int fewestVotes) {
        int[] starts = new int[wanted.count()];
        int[] ends = new int[wanted.count()];
        long total = 0;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = firstFrom(wanted.keys()[i]);
            ends[i] = Math.min(firstFrom(wanted.keys()[i] + 1), starts[i] + Posting.MOST_A_TERM);
            total += ends[i] - starts[i];
        }
        for (int i = 0; i < starts.length; i += 1 + (int) (total / OffsetVotes.MOST_HITS)) {
            int position = wanted.positions()[i];
            for (int at = starts[i]; at < ends[i]; at++) {
                hits.add((long) OffsetVotes.BIAS + (int) entries[at] - position, position);
            }
        }
        return hits.tally(slack, fewestVotes).stream()
                .map(tally -> new Match(
                        (int) tally.offset() - OffsetVotes.BIAS + tally.position(), tally.position(), tally.votes()))
                .sorted(Comparator.comparingInt(Match::votes).reversed())
                .toList();
    }

    private int firstFrom(int key) {
        int found = Arrays.binarySearch(entries, (long) key << Integer.SIZE);
        return found >= 0 ? found : -found - 1;
    }
}
