package app.reprise.store.index;

import app.reprise.match.index.Postings;
import app.reprise.support.work.ParallelRunner;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Reads the wanted postings of a segment in several ranges of terms at once, as most of the time goes to waiting for pages. */
final class SegmentSearch {
    /** Each range opens the file anew, which costs as much as reading this many blocks. */
    private static final int LEAST_BLOCKS_A_RANGE = 100;

    private static final int MOST_RANGES = 32;
    /** What these find is held twice for a moment. */
    private static final int RANGES_AT_ONCE = 8;

    private SegmentSearch() {}

    /** Nothing may write to the file meanwhile. */
    static void fetch(Path file, Segment segment, Postings wanted, ParallelRunner parallel, Postings.Builder found)
            throws SQLException {
        int ranges =
                Math.min(MOST_RANGES, 1 + Math.min(wanted.count(), segment.firstTerms().length) / LEAST_BLOCKS_A_RANGE);
        AtomicReference<SQLException> failure = new AtomicReference<>();
        for (int first = 0; first < ranges; first += RANGES_AT_ONCE) {
            List<Integer> some = IntStream.range(first, Math.min(ranges, first + RANGES_AT_ONCE))
                    .boxed()
                    .toList();
            parallel.mapInBatches(some, 1, range -> {
                        Postings.Builder own = new Postings.Builder();
                        try (SegmentTables tables = SegmentTables.forReading(file)) {
                            tables.reader(segment)
                                    .fetch(wanted, start(wanted, range, ranges), start(wanted, range + 1, ranges), own);
                        } catch (SQLException e) {
                            failure.set(e);
                        }
                        return own;
                    })
                    .forEach(found::addAll);
            SQLException failed = failure.get();
            if (failed != null) {
                throw failed;
            }
        }
    }

    private static int start(Postings wanted, int range, int ranges) {
        return (int) ((long) wanted.count() * range / ranges);
    }
}
