package app.reprise.scan.verify;

import app.reprise.match.Matchability;
import app.reprise.match.group.ClusterSplitter;
import app.reprise.match.group.CommonPassageFilter;
import app.reprise.match.group.IdClusters;
import app.reprise.match.index.SpectrumHash;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.Verdict;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the contents of a scan into sets of duplicates, and finds how the sets are related. */
public final class DuplicateGrouper {
    private final TracksByContent contents;

    private final PairVerifier verifier;
    private final KeeperSelector keepers;
    private final List<CandidateLink> links;
    private final IdClusters clusters = new IdClusters();
    private final ShortSoundJoiner shortSounds;
    private Map<Long, List<ClusterSplitter.DuplicateSet<Long>>> setsByCluster = Map.of();
    private Set<PairVerifier.Pair> neighbours = Set.of();

    public DuplicateGrouper(
            TracksByContent contents, PairVerifier verifier, KeeperSelector keepers, List<CandidateLink> links) {

        this.contents = contents;
        this.verifier = verifier;
        this.keepers = keepers;
        this.links = links;
        shortSounds = new ShortSoundJoiner(contents, verifier, clusters);
    }

    /** The contents that may end up in a group: those with several files, a link, equal packets, or the length of a sound too plain to link. */
    public static Set<Long> candidates(TracksByContent contents, List<CandidateLink> links) {
        Set<Long> ids = new HashSet<>(sameDimensions(contents, links));
        links.forEach(link -> ids.addAll(List.of(link.a(), link.b())));
        ids.retainAll(contents.ids());
        contents.ids().stream()
                .filter(id ->
                        contents.tracks(id).size() > 1 || contents.stored(id).packetDigest() != null)
                .forEach(ids::add);
        return ids;
    }

    /** Short sounds with equal samples have a link, so the thousands of one length that have none are left out. */
    private static List<Long> sameDimensions(TracksByContent contents, List<CandidateLink> links) {
        Set<Long> linked = links.stream()
                .filter(link -> link.extent() == CandidateLink.Extent.SHORT)
                .flatMap(link -> Stream.of(link.a(), link.b()))
                .collect(Collectors.toSet());
        Function<Long, SampleDimensions> dimensions =
                id -> SampleDimensions.of(contents.first(id).audio());
        Set<SampleDimensions> wanted = contents.ids().stream()
                .filter(id -> contents.stored(id).matchability() == Matchability.PLAIN)
                .map(dimensions)
                .collect(Collectors.toSet());
        return wanted.isEmpty()
                ? List.of()
                : contents.ids().stream()
                        .filter(id -> wanted.contains(dimensions.apply(id)))
                        .filter(id -> linked.contains(id)
                                || contents.first(id).audio().seconds() > SpectrumHash.LONGEST_SECONDS)
                        .collect(Collectors.groupingBy(dimensions))
                        .values()
                        .stream()
                        .filter(ids -> ids.size() > 1)
                        .flatMap(List::stream)
                        .toList();
    }

    public void run() {
        links.stream()
                .filter(link -> link.extent() == CandidateLink.Extent.BOTH && !shortSounds.decides(link.a(), link.b()))
                .forEach(link -> clusters.join(link.a(), link.b()));
        joinEqualPackets();
        joinEqualSamples();
        shortSounds.join(links);
        do {
            formSets();
            findNeighbours();
            verifier.prepare(neighbours);
        } while (joinUnexpectedDuplicates());
    }

    public List<ClusterSplitter.DuplicateSet<Long>> sets() {
        return setsByCluster.values().stream().flatMap(List::stream).toList();
    }

    /** The pairs of keepers that share audio. */
    public List<PairVerifier.Pair> related() {
        return neighbours.stream()
                .filter(pair -> verifier.verdict(pair).kind().isRelated())
                .toList();
    }

    /** Those that were left out of a cluster with too many different recordings. */
    public Set<Long> uncompared() {
        return setsByCluster.values().stream()
                .flatMap(sets -> sets.stream().skip(ClusterSplitter.MOST_ROUNDS + 1))
                .map(ClusterSplitter.DuplicateSet::keeper)
                .collect(Collectors.toSet());
    }

    private void joinEqualPackets() {
        Map<String, Long> byDigest = new HashMap<>();
        for (long id : contents.ids()) {
            Optional.ofNullable(contents.stored(id).packetDigest())
                    .ifPresent(digest -> clusters.join(id, byDigest.computeIfAbsent(digest, key -> id)));
        }
    }

    private void joinEqualSamples() {
        List<Long> lookalikes = sameDimensions(contents, links);
        verifier.inspect(lookalikes);
        Map<String, Long> byDigest = new HashMap<>();
        for (long id : lookalikes) {
            Inspection inspection = contents.first(id).content().inspection();
            if (inspection != null) {
                clusters.join(id, byDigest.computeIfAbsent(inspection.sampleDigest(), digest -> id));
            }
        }
    }

    private void formSets() {
        Map<Long, List<Long>> members = contents.ids().stream().sorted().collect(Collectors.groupingBy(clusters::of));
        Map<Long, List<ClusterSplitter.DuplicateSet<Long>>> sets = new ConcurrentHashMap<>();
        List<List<Long>> copies = new ArrayList<>();
        members.values().forEach(ids -> {
            if (ids.size() > 1) {
                copies.add(ids);
            } else {
                sets.put(ids.get(0), List.of(new ClusterSplitter.DuplicateSet<>(ids.get(0), Map.of())));
            }
        });
        copies.sort(Comparator.comparing(ids -> contents.first(ids.get(0)).path()));
        verifier.eachCluster(copies, (ids, own) -> {
            own.inspect(ids);
            sets.put(ids.get(0), new ClusterSplitter<>(new Comparer(own)).split(ids));
        });
        setsByCluster = new HashMap<>();
        sets.forEach((first, found) -> setsByCluster.put(clusters.of(first), found));
    }

    private void findNeighbours() {
        neighbours = new LinkedHashSet<>();
        setsByCluster.forEach((cluster, sets) -> {
            if (sets.size() > 1) {
                addNeighbours(cluster, cluster);
            }
        });
        CommonPassageFilter common = new CommonPassageFilter(
                links.stream()
                        .filter(link -> contents.ids().contains(link.a())
                                && contents.ids().contains(link.b()))
                        .toList(),
                clusters);
        for (CandidateLink link : links) {
            Cancellation.check();
            long first = clusters.of(link.a());
            long second = clusters.of(link.b());
            boolean settled = link.extent() == CandidateLink.Extent.SHORT && shortSounds.decides(link.a(), link.b());
            if (first != second && !settled && !common.isCommon(link)) {
                addNeighbours(first, second);
            }
        }
    }

    private void addNeighbours(long first, long second) {
        for (long a : keepers(first)) {
            for (long b : keepers(second)) {
                if (a != b) {
                    boolean inOrder =
                            contents.first(a).path().compareTo(contents.first(b).path()) < 0;
                    neighbours.add(inOrder ? new PairVerifier.Pair(a, b) : new PairVerifier.Pair(b, a));
                }
            }
        }
    }

    private List<Long> keepers(long cluster) {
        return setsByCluster.getOrDefault(cluster, List.of()).stream()
                .limit(ClusterSplitter.MOST_ROUNDS)
                .map(ClusterSplitter.DuplicateSet::keeper)
                .toList();
    }

    /** Noise in a long silence, say, makes duplicates look different to their fingerprints. */
    private boolean joinUnexpectedDuplicates() {
        boolean joined = false;
        for (PairVerifier.Pair pair : neighbours) {
            joined |= verifier.verdict(pair).kind().isDuplicate()
                    && !shortSounds.decides(pair.a(), pair.b())
                    && clusters.join(pair.a(), pair.b());
        }
        return joined;
    }

    private final class Comparer implements ClusterSplitter.Comparer<Long> {

        private final PairVerifier own;

        Comparer(PairVerifier own) {
            this.own = own;
        }

        @Override
        public List<Verdict> verdicts(Long one, List<Long> others) {
            List<PairVerifier.Pair> pairs = others.stream()
                    .map(other -> new PairVerifier.Pair(one, other))
                    .toList();
            own.prepare(pairs);
            return pairs.stream().map(own::verdict).toList();
        }

        @Override
        public Long best(List<Long> copies, Map<Long, Verdict> verdicts) {
            return keepers.pick(copies, verdicts).track().content().id();
        }
    }
}
