package app.reprise.store.index;

import app.reprise.match.index.Postings;
import app.reprise.support.work.ParallelRunner;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Reads the wanted postings of a segment in several ranges of terms at once, as most of the time goes to waiting for pages. */
final class SegmentSearch {
    /** A thread for fewer blocks would cost more than it saves. */
    private static final int LEAST_BLOCKS_A_RANGE = 100;

    private static final int MOST_RANGES = 32;
    /** What these find is held twice for a moment. */
    private static final int RANGES_AT_ONCE = 8;

    /** With a key for each so many blocks, it is quicker to read them all in a row. */
    private static final int BLOCKS_A_KEY = 8;

    private SegmentSearch() {}

    static void fetch(
            SegmentFolder folder, Segment segment, Postings wanted, ParallelRunner parallel, Postings.Builder found)
            throws IOException {
        int ranges =
                Math.min(MOST_RANGES, 1 + Math.min(wanted.count(), segment.firstTerms().length) / LEAST_BLOCKS_A_RANGE);
        int atOnce = wanted.count() > segment.firstTerms().length / BLOCKS_A_KEY ? SegmentFile.BLOCKS_IN_A_ROW : 1;
        AtomicReference<IOException> failure = new AtomicReference<>();
        for (int first = 0; first < ranges; first += RANGES_AT_ONCE) {
            List<Integer> some = IntStream.range(first, Math.min(ranges, first + RANGES_AT_ONCE))
                    .boxed()
                    .toList();
            parallel.mapInBatches(some, 1, range -> {
                        Postings.Builder own = new Postings.Builder();
                        try (SegmentFile file = folder.open(segment.number(), atOnce)) {
                            new SegmentReader(segment, file)
                                    .fetch(wanted, start(wanted, range, ranges), start(wanted, range + 1, ranges), own);
                        } catch (IOException e) {
                            failure.set(e);
                        }
                        return own;
                    })
                    .forEach(found::addAll);
            IOException failed = failure.get();
            if (failed != null) {
                throw failed;
            }
        }
    }

    private static int start(Postings wanted, int range, int ranges) {
        return (int) ((long) wanted.count() * range / ranges);
    }
}
