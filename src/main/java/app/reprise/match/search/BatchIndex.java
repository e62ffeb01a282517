package app.reprise.match.search;

import app.reprise.match.TrackFingerprint;
import app.reprise.match.align.SpeedAlignment;
import app.reprise.match.index.KeyIndex;
import app.reprise.match.index.KeyList;
import app.reprise.match.index.OffsetVotes;
import app.reprise.match.index.SpeedKeys;
import app.reprise.support.Cancellation;
import app.reprise.support.work.ParallelRunner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * An index over one batch of fingerprints. It holds either all their keys, and is asked with a sample and the speed
 * keys of each other fingerprint, or the other way round.
 */
final class BatchIndex {
    private static final int FEWEST_VOTES = 3;
    /** Among 100,000 tracks, three votes come by chance three times a track; a 15 s excerpt gets 17 or more. */
    private static final int FEWEST_VOTES_IN_A_CROWD = 4;
    /** The sampling of about 12,000 tracks. */
    private static final int CROWD_STRIDE = 4;
    /** A short fingerprint is sampled more closely, to leave it this many keys. */
    private static final int FEWEST_SAMPLED_KEYS = 128;

    private static final int SAME_SPEED_SLACK = 1;

    private static final int PRINTS_AT_ONCE = 256;

    private final long[] ids;
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final boolean indexesAllKeys;
    private final int stripsEach;
    private final int stride;
    private final KeyIndex index;

    BatchIndex(
            List<CandidateSearch.Entry> batch,
            boolean indexesAllKeys,
            int stride,
            LongFunction<TrackFingerprint> prints,
            ParallelRunner parallel) {
        this.indexesAllKeys = indexesAllKeys;
        this.stride = stride;
        ids = batch.stream().mapToLong(CandidateSearch.Entry::id).toArray();
        stripsEach = indexesAllKeys ? 1 : 1 + SpeedKeys.LAYERS;
        for (int number = 0; number < ids.length; number++) {
            numbers.put(ids[number], number);
        }
        int[] lengths = new int[ids.length * stripsEach];
        Arrays.setAll(
                lengths, strip -> Math.max(1, batch.get(strip / stripsEach).itemCount()));
        index = new KeyIndex(lengths, sink -> feed(sink, prints, parallel));
    }

    /** One job loads the next fingerprints while another indexes those before; the two take about equally long. */
    private void feed(ObjIntConsumer<KeyList> sink, LongFunction<TrackFingerprint> prints, ParallelRunner parallel) {
        List<KeyList> loaded = List.of();
        int nextStrip = ids.length * stripsEach - 1;
        for (int end = ids.length; nextStrip >= 0; end -= PRINTS_AT_ONCE) {
            int last = end - 1;
            int firstStrip = nextStrip;
            List<KeyList> ready = loaded;
            List<KeyList> loading = new ArrayList<>();
            parallel.forEach(2, job -> {
                if (job == 0) {
                    IntStream.range(0, ready.size()).forEach(i -> sink.accept(ready.get(i), firstStrip - i));
                } else {
                    IntStream.range(0, Math.min(PRINTS_AT_ONCE, last + 1))
                            .forEach(i -> addStrips(prints.apply(ids[last - i]), loading));
                }
            });
            nextStrip -= ready.size();
            loaded = loading;
        }
    }

    private void addStrips(TrackFingerprint print, List<KeyList> lastToFirst) {
        Cancellation.check();
        for (int layer = stripsEach - 1; layer >= 0; layer--) {
            lastToFirst.add(indexesAllKeys ? KeyList.all(print.items()) : sparse(print, layer));
        }
    }

    /** Most votes first. */
    List<CandidateOffset> lookUp(long id, TrackFingerprint print, OffsetVotes hits) {
        List<CandidateOffset> offsets = new ArrayList<>();
        int fewestVotes = stride >= CROWD_STRIDE ? FEWEST_VOTES_IN_A_CROWD : FEWEST_VOTES;
        if (indexesAllKeys) {
            for (int layer = 0; layer <= SpeedKeys.LAYERS; layer++) {
                index.find(sparse(print, layer), numbers.getOrDefault(id, -1), hits);
                add(
                        hits.tally(index, layer == 0 ? SAME_SPEED_SLACK : SpeedAlignment.SLACK, fewestVotes),
                        layer,
                        strip -> true,
                        offsets);
            }
        } else {
            index.find(KeyList.all(print.items()), -1, hits);
            add(hits.tallyAndKeep(index, SAME_SPEED_SLACK, fewestVotes), 0, strip -> strip % stripsEach == 0, offsets);
            add(hits.tally(index, SpeedAlignment.SLACK, fewestVotes), 0, strip -> strip % stripsEach != 0, offsets);
        }
        offsets.sort(Comparator.comparingInt(CandidateOffset::votes).reversed());
        return offsets;
    }

    private void add(
            List<OffsetVotes.Tally> tallies, int ownLayer, IntPredicate wantedStrips, List<CandidateOffset> offsets) {
        for (OffsetVotes.Tally tally : tallies) {
            if (wantedStrips.test(tally.strip())) {
                offsets.add(new CandidateOffset(
                        ids[tally.strip() / stripsEach],
                        ownLayer,
                        tally.probePosition(),
                        tally.strip() % stripsEach,
                        tally.stripPosition(),
                        tally.votes()));
            }
        }
    }

    private KeyList sparse(TrackFingerprint print, int layer) {
        if (layer > 0) {
            return SpeedKeys.unpack(print, layer);
        }
        return KeyList.sample(print.items(), Math.max(1, Math.min(stride, print.items().length / FEWEST_SAMPLED_KEYS)));
    }
}
