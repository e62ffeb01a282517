package app.reprise.store.index;

import app.reprise.match.index.Posting;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Keeps the segments few, while each posting is rewritten only about once for each quadrupling of the library. */
final class MergePolicy {
    /** Four of about one size make one. */
    private static final double GROWTH = 3.5;

    /** Of about 20 tracks. Smaller segments cost no less to search. */
    private static final long LEAST_POSTINGS = 50_000;

    private static final double LEAST_LIVE_SHARE = 0.5;

    private MergePolicy() {}

    /** The segments to rewrite as one, in their order; none if all can stay. */
    static List<Segment> next(List<Segment> segments) {
        Optional<Segment> mostlyGone = segments.stream()
                .filter(segment -> segment.liveShare() < LEAST_LIVE_SHARE)
                .findFirst();
        if (mostlyGone.isPresent()) {
            return List.of(mostlyGone.get());
        }
        List<Segment> bySize = segments.stream()
                .sorted(Comparator.comparingDouble(MergePolicy::size))
                .toList();
        int chosen = 0;
        double size = 0;
        for (int i = 0, strips = 0; i < bySize.size(); i++) {
            strips += bySize.get(i).live().cardinality();
            size += size(bySize.get(i));
            chosen = strips <= Posting.MOST_STRIPS && size >= GROWTH * size(bySize.get(i)) ? i + 1 : chosen;
        }
        return segments.stream().filter(bySize.subList(0, chosen)::contains).toList();
    }

    private static double size(Segment segment) {
        return Math.max(LEAST_POSTINGS, segment.postings() * segment.liveShare());
    }
}
