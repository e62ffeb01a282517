package app.reprise.match.index;

import java.util.ArrayList;
import java.util.List;

/**
 * A stored fingerprint that can be searched for.
 *
 * @param id its content's; negative if it is only of a file's opening
 * @param check tells it from what had that id in another database
 */
public record PrintEntry(long id, long check, int itemCount) {
    /** Sorting takes 16 bytes a posting, and a search holds a few times as many that it has fetched. */
    private static final long POSTINGS_A_BATCH =
            Math.max(1_000_000, Math.min(8_000_000, Runtime.getRuntime().maxMemory() / 256));

    /** However short it is, so that a batch's strips leave room for merging. */
    private static final int LEAST_POSTINGS = 500;

    public static boolean isOpening(long id) {
        return id < 0;
    }

    /** In their order, as many at a time as fit in memory. */
    public static List<List<PrintEntry>> batches(List<PrintEntry> entries) {
        List<List<PrintEntry>> batches = new ArrayList<>();
        long postings = 0;
        for (int from = 0, to = 1; to <= entries.size(); to++) {
            postings += LEAST_POSTINGS + entries.get(to - 1).itemCount;
            if (postings >= POSTINGS_A_BATCH || to == entries.size()) {
                batches.add(entries.subList(from, to));
                from = to;
                postings = 0;
            }
        }
        return batches;
    }
}
