package app.reprise.match.search;

import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.OffsetVotes;
import app.reprise.match.index.SpeedKeys;
import app.reprise.support.Cancellation;
import app.reprise.support.work.ParallelRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the pairs worth comparing on their audio without looking at all pairs. A pair is nominated when a sample of one's keys, or
 * its speed keys, meet the other's keys at one offset. Only pairs with a new fingerprint in them are looked for.
 */
public final class CandidateSearch {
    /** A fingerprint is linked to at most this many others; many copies then hang together through the first few. */
    public static final int MOST_LINKS = 24;

    /** Up to this many items in all, every key is looked up; beyond it, ever fewer. */
    private static final long ITEMS_A_STRIDE = 8_000_000;
    /** Leaves a 20 s passage 20 keys. */
    private static final int LONGEST_STRIDE = 8;
    /** 400 MB of index, or a third of the heap if that is less. */
    private static final long MOST_PLACES =
            Math.min(100_000_000, Runtime.getRuntime().maxMemory() / 3 / Integer.BYTES);

    private static final int PROBES_A_JOB = 32;

    /** A fingerprint that can be loaded by its id. */
    public record Entry(long id, int itemCount) {}

    private final LongFunction<TrackFingerprint> prints;
    private final ParallelRunner parallel;
    private final boolean lenient;

    public CandidateSearch(LongFunction<TrackFingerprint> prints, ParallelRunner parallel) {
        this(prints, parallel, false);
    }

    /** Links whatever agrees for a few seconds at one speed. The extents of such links mean nothing. */
    public static CandidateSearch ofOpenings(LongFunction<TrackFingerprint> prints, ParallelRunner parallel) {
        return new CandidateSearch(prints, parallel, true);
    }

    private CandidateSearch(LongFunction<TrackFingerprint> prints, ParallelRunner parallel, boolean lenient) {
        this.lenient = lenient;
        this.prints = prints;
        this.parallel = parallel;
    }

    /** The links among the fresh entries, and between those and the known ones, in order of their ids. */
    public List<CandidateLink> links(List<Entry> fresh, List<Entry> known, BiConsumer<Long, Long> doneOfTotal) {
        List<Entry> all = Stream.concat(fresh.stream(), known.stream()).toList();
        long items = all.stream().mapToLong(Entry::itemCount).sum();
        int stride = (int) Math.min(LONGEST_STRIDE, 1 + items / ITEMS_A_STRIDE);
        List<Pass> passes = passes(fresh, known, all);
        long total = passes.stream().mapToLong(pass -> pass.probes().size()).sum();
        AtomicLong done = new AtomicLong();
        CandidateFilter filter = new CandidateFilter(prints, lenient);
        EqualLengthSearch byLength = new EqualLengthSearch();
        for (Pass pass : passes) {
            run(pass, stride, filter, (id, print) -> {
                if (!lenient) {
                    byLength.add(id, print.items());
                }
                doneOfTotal.accept(done.incrementAndGet(), total);
            });
        }
        byLength.links(fresh.stream().map(Entry::id).collect(Collectors.toSet()), prints)
                .forEach(filter::addUnlessLinked);
        return filter.links();
    }

    /**
     * One reading of the probes.
     *
     * @param byAllKeys the batch whose every key is indexed, or none
     * @param bySample the batch whose sample and speed keys are indexed, or none
     */
    private record Pass(List<Entry> byAllKeys, List<Entry> bySample, List<Entry> probes) {}

    /** Reading the known fingerprints takes most of a pass, so a few fresh ones meet them both ways in one. */
    private static List<Pass> passes(List<Entry> fresh, List<Entry> known, List<Entry> all) {
        List<List<Entry>> sampled = known.isEmpty() ? List.of() : batches(fresh, 1 + SpeedKeys.LAYERS);
        if (sampled.size() == 1) {
            return List.of(new Pass(fresh, List.of(), fresh), new Pass(fresh, fresh, known));
        }
        return Stream.concat(
                        batches(fresh, 1).stream().map(batch -> new Pass(batch, List.of(), all)),
                        sampled.stream().map(batch -> new Pass(List.of(), batch, known)))
                .toList();
    }

    private void run(Pass pass, int stride, CandidateFilter filter, BiConsumer<Long, TrackFingerprint> onProbed) {
        List<BatchIndex> indexes = new ArrayList<>();
        if (!pass.byAllKeys().isEmpty()) {
            indexes.add(new BatchIndex(pass.byAllKeys(), true, stride, prints, parallel));
        }
        if (!pass.bySample().isEmpty()) {
            indexes.add(new BatchIndex(pass.bySample(), false, stride, prints, parallel));
        }
        parallel.forEachBatch(pass.probes(), PROBES_A_JOB, probes -> {
            OffsetVotes hits = new OffsetVotes();
            for (Entry probe : probes) {
                Cancellation.check();
                TrackFingerprint print = prints.apply(probe.id());
                for (BatchIndex index : indexes) {
                    filter.check(probe.id(), print, index.lookUp(probe.id(), print, hits));
                }
                onProbed.accept(probe.id(), print);
            }
        });
    }

    private static List<List<Entry>> batches(List<Entry> entries, int stripsEach) {
        List<List<Entry>> batches = new ArrayList<>();
        long places = MOST_PLACES;
        for (Entry entry : entries) {
            if (places >= MOST_PLACES) {
                batches.add(new ArrayList<>());
                places = 0;
            }
            batches.get(batches.size() - 1).add(entry);
            places += (long) stripsEach * entry.itemCount();
        }
        return batches;
    }
}
