package app.reprise.scan.group;

import app.reprise.match.Matchability;
import app.reprise.match.group.ClusterSplitter;
import app.reprise.match.group.CommonPassageFilter;
import app.reprise.match.group.DuplicateSet;
import app.reprise.match.group.IdClusters;
import app.reprise.match.index.SpectrumHash;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.compare.SampleDimensions;
import app.reprise.support.Cancellation;
import app.reprise.support.work.WorkerPool;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stage that groups: sorts contents into sets of duplicates, and finds how the sets are related. It asks for each verdict that it needs. */
public final class DuplicateGrouper {
    private final Map<Long, ContentFiles> contents = new LinkedHashMap<>();
    private final List<CandidateLink> links;
    private final PairVerifier verifier;
    private final CopyRanking ranking;
    private final IdClusters clusters = new IdClusters();
    private final ShortSoundJoiner shortSounds;

    /** By their contents in order of id. */
    private final Map<List<ContentFiles>, List<DuplicateSet<ContentFiles>>> split = new HashMap<>();

    private DuplicateGrouper(
            List<ContentFiles> candidates, List<CandidateLink> links, PairVerifier verifier, CopyRanking ranking) {
        candidates.forEach(content -> contents.put(content.id(), content));
        this.links = links;
        this.verifier = verifier;
        this.ranking = ranking;
        shortSounds = new ShortSoundJoiner(contents, verifier, clusters);
    }

    /**
     * @param candidates in order of id
     * @param earlier whose clusters are taken over, where nothing in them has changed
     */
    public static Groups group(
            List<ContentFiles> candidates,
            List<CandidateLink> links,
            Groups earlier,
            PairVerifier verifier,
            CopyRanking ranking) {
        DuplicateGrouper grouper = new DuplicateGrouper(candidates, links, verifier, ranking);
        earlier.clusters().forEach(grouper::takeOver);
        return grouper.run();
    }

    private void takeOver(List<DuplicateSet<ContentFiles>> sets) {
        List<ContentFiles> members = sets.stream()
                .flatMap(set -> set.members().stream())
                .sorted(Comparator.comparingLong(ContentFiles::id))
                .toList();
        if (members.stream()
                .allMatch(member -> contents.containsKey(member.id())
                        && content(member.id()).tracks().equals(member.tracks()))) {
            split.put(members, sets);
        }
    }

    private Groups run() {
        links.stream()
                .filter(link -> link.extent() == CandidateLink.Extent.BOTH && !shortSounds.decides(link.a(), link.b()))
                .forEach(link -> clusters.join(link.a(), link.b()));
        clusters.joinEqual(
                contents.values(), ContentFiles::id, content -> content.stored().packetDigest());
        clusters.joinEqual(verifier.inspected(sameDimensions()), ContentFiles::id, ContentFiles::sampleDigest);
        shortSounds.join(links);
        while (true) {
            Map<Long, List<DuplicateSet<ContentFiles>>> sets = formSets();
            List<PairVerifier.Pair> neighbours = neighbours(sets);
            List<Verdict> verdicts = verifier.verdicts(neighbours);
            if (!joinUnexpectedDuplicates(neighbours, verdicts)) {
                return new Groups(
                        List.copyOf(sets.values()),
                        IntStream.range(0, neighbours.size())
                                .filter(i -> verdicts.get(i).kind().isRelated())
                                .mapToObj(neighbours::get)
                                .toList());
            }
        }
    }

    /** Short sounds with equal samples have a link, so the thousands of one length that have none are left out. */
    private List<ContentFiles> sameDimensions() {
        Set<Long> linked = links.stream()
                .filter(link -> link.extent() == CandidateLink.Extent.SHORT)
                .flatMap(link -> Stream.of(link.a(), link.b()))
                .collect(Collectors.toSet());
        Function<ContentFiles, SampleDimensions> dimensions = content -> SampleDimensions.of(content.audio());
        Set<SampleDimensions> wanted = contents.values().stream()
                .filter(content -> content.stored().matchability() == Matchability.PLAIN)
                .map(dimensions)
                .collect(Collectors.toSet());
        return contents.values().stream()
                .filter(content -> !wanted.isEmpty() && wanted.contains(dimensions.apply(content)))
                .filter(content ->
                        linked.contains(content.id()) || content.audio().seconds() > SpectrumHash.LONGEST_SECONDS)
                .collect(Collectors.groupingBy(dimensions))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .flatMap(List::stream)
                .toList();
    }

    /** By cluster. */
    private Map<Long, List<DuplicateSet<ContentFiles>>> formSets() {
        Map<Long, List<ContentFiles>> members =
                contents.values().stream().collect(Collectors.groupingBy(content -> clusters.of(content.id())));
        List<List<ContentFiles>> unsplit = members.values().stream()
                .filter(copies -> copies.size() > 1 && !split.containsKey(copies))
                .sorted(Comparator.comparing(copies -> copies.get(0).first().path()))
                .toList();
        Iterator<List<DuplicateSet<ContentFiles>>> found = verifier.eachWithSound(
                        unsplit,
                        copies -> copies.size() <= WorkerPool.MOST_PARTS_A_THREAD,
                        (copies, own) -> new ClusterSplitter<>(new Comparer(own, ranking)).split(own.inspected(copies)))
                .iterator();
        unsplit.forEach(copies -> split.put(copies, found.next()));
        Map<Long, List<DuplicateSet<ContentFiles>>> sets = new HashMap<>();
        members.forEach((cluster, copies) -> sets.put(
                cluster, copies.size() > 1 ? split.get(copies) : List.of(new DuplicateSet<>(copies.get(0), Map.of()))));
        return sets;
    }

    private List<PairVerifier.Pair> neighbours(Map<Long, List<DuplicateSet<ContentFiles>>> sets) {
        Set<PairVerifier.Pair> pairs = new LinkedHashSet<>();
        sets.values().stream().filter(own -> own.size() > 1).forEach(own -> addPairs(own, own, pairs));
        CommonPassageFilter common = new CommonPassageFilter(
                links.stream()
                        .filter(link -> contents.containsKey(link.a()) && contents.containsKey(link.b()))
                        .toList(),
                clusters);
        for (CandidateLink link : links) {
            Cancellation.check();
            long first = clusters.of(link.a());
            long second = clusters.of(link.b());
            boolean settled = link.extent() == CandidateLink.Extent.SHORT && shortSounds.decides(link.a(), link.b());
            if (first != second && !settled && !common.isCommon(link)) {
                addPairs(sets.getOrDefault(first, List.of()), sets.getOrDefault(second, List.of()), pairs);
            }
        }
        return List.copyOf(pairs);
    }

    private static void addPairs(
            List<DuplicateSet<ContentFiles>> some,
            List<DuplicateSet<ContentFiles>> others,
            Set<PairVerifier.Pair> pairs) {
        for (ContentFiles a : references(some)) {
            for (ContentFiles b : references(others)) {
                if (!a.equals(b)) {
                    pairs.add(PairVerifier.Pair.byPath(a, b));
                }
            }
        }
    }

    private static List<ContentFiles> references(List<DuplicateSet<ContentFiles>> sets) {
        return sets.stream()
                .limit(ClusterSplitter.MOST_ROUNDS)
                .map(DuplicateSet::reference)
                .toList();
    }

    /** Noise in a long silence, say, makes duplicates look different to their fingerprints. */
    private boolean joinUnexpectedDuplicates(List<PairVerifier.Pair> pairs, List<Verdict> verdicts) {
        boolean joined = false;
        for (int i = 0; i < pairs.size(); i++) {
            long a = pairs.get(i).a().id();
            long b = pairs.get(i).b().id();
            joined |= verdicts.get(i).kind().isDuplicate() && !shortSounds.decides(a, b) && clusters.join(a, b);
        }
        return joined;
    }

    private ContentFiles content(long id) {
        return Objects.requireNonNull(contents.get(id));
    }

    private record Comparer(PairVerifier verifier, CopyRanking ranking)
            implements ClusterSplitter.Comparer<ContentFiles> {
        @Override
        public List<Verdict> verdicts(ContentFiles one, List<ContentFiles> others) {
            return verifier.verdicts(one, others);
        }

        @Override
        public ContentFiles best(List<ContentFiles> copies, Map<ContentFiles, Verdict> verdicts) {
            return CopyRanking.holderOf(ranking.best(copies, verdicts), copies);
        }
    }
}
