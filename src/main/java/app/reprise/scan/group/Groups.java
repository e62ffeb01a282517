package app.reprise.scan.group;

import app.reprise.match.group.ClusterSplitter;
import app.reprise.match.group.DuplicateSet;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import java.util.List;

/**
 * The contents of a scan, sorted by sound alone.
 *
 * @param clusters each cluster of likely copies, split into sets of duplicates; a set may be of one content
 * @param related the pairs of references that share audio
 */
public record Groups(List<List<DuplicateSet<ContentFiles>>> clusters, List<PairVerifier.Pair> related) {
    public static final Groups NONE = new Groups(List.of(), List.of());

    public static Groups of(List<Groups> parts) {
        return new Groups(
                parts.stream().flatMap(part -> part.clusters.stream()).toList(),
                parts.stream().flatMap(part -> part.related.stream()).toList());
    }

    public List<DuplicateSet<ContentFiles>> sets() {
        return clusters.stream().flatMap(List::stream).toList();
    }

    /** Those that were left out of a cluster with too many different recordings. */
    public List<ContentFiles> uncompared() {
        return clusters.stream()
                .flatMap(sets -> sets.stream().skip(ClusterSplitter.MOST_ROUNDS + 1))
                .map(DuplicateSet::reference)
                .toList();
    }
}
