package app.reprise.match.index;

import app.reprise.match.TrackFingerprint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Looks fingerprints up in an index: their items among its items and its speed keys, and their speed keys among its items.
 * One thread at a time may use it.
 */
public final class OffsetFinder {
    private static final int SAME_SPEED_SLACK = 1;

    /** Half a minute. */
    private static final int SHORT_ITEMS = 256;

    /** How far votes for one speed may scatter: half a layer's step over four minutes. */
    public static final int SPEED_SLACK = 10;

    /** How many keys must agree on an offset. */
    public record Quorum(int sameSpeed, int otherSpeed) {
        public static final Quorum FEW_TRACKS = new Quorum(3, 3);

        /** About 4,000 tracks. */
        private static final long ITEMS_A_STEP = 8_000_000;

        /** Chance votes grow with the library. A 15 s excerpt gets 17 or more. */
        public static Quorum among(List<PrintEntry> library) {
            long steps = library.stream().mapToLong(PrintEntry::itemCount).sum() / ITEMS_A_STEP;
            return new Quorum(3 + (int) Math.min(4, steps), steps < 3 ? 3 : 4);
        }

        /** An opening or an excerpt has few keys to vote with, and as few to meet by chance. */
        Quorum forShort() {
            return new Quorum(otherSpeed, otherSpeed);
        }
    }

    private final Postings index;
    private final Quorum quorum;
    private final OffsetVotes hits = new OffsetVotes(Posting.POSITION_BITS);

    public OffsetFinder(Postings index, Quorum quorum) {
        this.index = index;
        this.quorum = quorum;
    }

    /** Most votes first, and none of the fingerprint itself. */
    public List<CandidateOffset> find(long id, TrackFingerprint print) {
        List<CandidateOffset> offsets = new ArrayList<>();
        Quorum own = print.items().length < SHORT_ITEMS ? quorum.forShort() : quorum;
        KeyList items = SpeedKeys.keysOf(print, 0);
        vote(items, 0, false, own.sameSpeed, offsets);
        vote(items, 0, true, own.otherSpeed, offsets);
        for (int layer = 1; layer <= SpeedKeys.LAYERS; layer++) {
            vote(SpeedKeys.keysOf(print, layer), layer, false, own.otherSpeed, offsets);
        }
        offsets.removeIf(offset -> offset.otherId() == id);
        offsets.sort(Comparator.comparingInt(CandidateOffset::votes).reversed());
        return offsets;
    }

    private void vote(
            KeyList keys, int ownLayer, boolean amongSpeedKeys, int fewestVotes, List<CandidateOffset> offsets) {
        addHits(keys, amongSpeedKeys ? 1 : 0);
        boolean sameSpeed = ownLayer == 0 && !amongSpeedKeys;
        for (OffsetVotes.Tally tally : hits.tally(sameSpeed ? SAME_SPEED_SLACK : SPEED_SLACK, fewestVotes)) {
            int stripAndLayer = (int) (tally.offset() >> OffsetVotes.OFFSET_BITS);
            int offset = (int) (tally.offset() & ((1 << OffsetVotes.OFFSET_BITS) - 1)) - OffsetVotes.BIAS;
            Strip strip = index.strips().get(stripAndLayer >> Posting.LAYER_BITS);
            offsets.add(new CandidateOffset(
                    strip.id(),
                    ownLayer,
                    tally.position() - offset,
                    amongSpeedKeys ? 1 + (stripAndLayer & ((1 << Posting.LAYER_BITS) - 1)) : 0,
                    strip.start() + tally.position(),
                    tally.votes(),
                    tally.first() - offset,
                    tally.last() - offset));
        }
    }

    private void addHits(KeyList keys, int kind) {
        int[] starts = new int[keys.count()];
        int[] ends = new int[keys.count()];
        // Short loops of their own let the processor wait for many of these scattered reads at once.
        for (int i = 0; i < starts.length; i++) {
            starts[i] = index.bucketOf(Posting.itemTerm(keys.keys()[i]) + kind);
        }
        for (int i = 0; i < starts.length; i++) {
            ends[i] = starts[i] < index.count() ? Posting.term(index.get(starts[i])) : 0;
        }
        long total = 0;
        for (int i = 0; i < starts.length; i++) {
            int term = Posting.itemTerm(keys.keys()[i]) + kind;
            starts[i] = ends[i] < term ? index.skipTo(term, starts[i]) : starts[i];
            ends[i] = Math.min(index.skipTo(term + 1, starts[i]), starts[i] + Posting.MOST_A_TERM);
            total += ends[i] - starts[i];
        }
        // Hits that do not fit in memory are so many that no offset is missed without some.
        for (int i = 0; i < starts.length; i += 1 + (int) (total / OffsetVotes.MOST_HITS)) {
            for (int at = starts[i]; at < ends[i]; at++) {
                long posting = index.get(at);
                int position = Posting.position(posting);
                hits.add(
                        ((long) Posting.stripAndLayer(posting) << OffsetVotes.OFFSET_BITS)
                                + OffsetVotes.BIAS
                                + position
                                - keys.positions()[i],
                        position);
            }
        }
    }
}
