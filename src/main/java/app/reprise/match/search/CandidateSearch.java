package app.reprise.match.search;

import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.OffsetFinder;
import app.reprise.match.index.PostingSource;
import app.reprise.match.index.Postings;
import app.reprise.match.index.PrintEntry;
import app.reprise.support.Cancellation;
import app.reprise.support.work.ParallelRunner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;

/**
 * Finds the pairs worth comparing on their audio without looking at all pairs. A pair is nominated when the keys or the speed
 * keys of one meet the other's keys at one offset.
 */
public final class CandidateSearch {
    /** A passage is linked to at most this many others in a piece of the index; many copies then hang together through the first few. */
    public static final int MOST_LINKS = 24;

    private static final int PRINTS_A_JOB = 32;

    private final LongFunction<TrackFingerprint> prints;
    private final ParallelRunner parallel;

    public CandidateSearch(LongFunction<TrackFingerprint> prints, ParallelRunner parallel) {
        this.prints = prints;
        this.parallel = parallel;
    }

    /** The links among a few fingerprints, in order of their ids. */
    public List<CandidateLink> among(List<PrintEntry> entries) {
        return links(entries, (wanted, runner, piece) -> piece.accept(wanted), OffsetFinder.Quorum.FEW_TRACKS);
    }

    /** The links between one batch and all that the index holds, in order of their ids. */
    public List<CandidateLink> links(List<PrintEntry> batch, PostingSource index, OffsetFinder.Quorum quorum) {
        Map<Long, TrackFingerprint> own = new HashMap<>();
        Postings wanted = Postings.of(batch, id -> own.computeIfAbsent(id, prints::apply));
        CandidateFilter filter =
                new CandidateFilter(id -> own.containsKey(id) ? Objects.requireNonNull(own.get(id)) : prints.apply(id));
        index.withKeysOf(
                wanted,
                parallel,
                piece -> parallel.forEachBatch(batch, PRINTS_A_JOB, entries -> {
                    OffsetFinder finder = new OffsetFinder(piece, quorum);
                    for (PrintEntry entry : entries) {
                        Cancellation.check();
                        TrackFingerprint print = Objects.requireNonNull(own.get(entry.id()));
                        filter.check(entry.id(), print, finder.find(entry.id(), print));
                    }
                }));
        return filter.links();
    }
}
