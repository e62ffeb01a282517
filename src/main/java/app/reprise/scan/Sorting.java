package app.reprise.scan;

import app.reprise.audio.Cancellation;
import app.reprise.match.Clusters;
import app.reprise.match.CommonPassages;
import app.reprise.match.Grouping;
import app.reprise.match.Link;
import app.reprise.match.Verdict;
import app.reprise.model.Inspection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts the contents of a scan into families of duplicates, and finds how the families are related. */
final class Sorting {
    private final Shelf shelf;
    private final Audition audition;
    private final Hearing hearing;
    private final Ranking ranking;
    private final List<Link> links;
    private final Clusters clusters = new Clusters();
    private Map<Long, List<Grouping.Family<Long>>> familiesByCluster = Map.of();
    private Set<Hearing.Pair> neighbours = Set.of();

    Sorting(Shelf shelf, Audition audition, Hearing hearing, Ranking ranking, List<Link> links) {
        this.audition = audition;
        this.shelf = shelf;
        this.hearing = hearing;
        this.ranking = ranking;
        this.links = links;
    }

    /** @param plain the contents that no fingerprint can find */
    void run(Set<Long> plain) {
        links.stream()
                .filter(link -> link.extent() == Link.Extent.BOTH)
                .forEach(link -> clusters.join(link.a(), link.b()));
        joinEqualSamples(plain);
        do {
            formFamilies();
            findNeighbours();
            hearing.prepare(neighbours);
        } while (joinUnexpectedDuplicates());
    }

    List<Grouping.Family<Long>> families() {
        return familiesByCluster.values().stream().flatMap(List::stream).toList();
    }

    /** The pairs of keepers that share audio. */
    List<Hearing.Pair> related() {
        return neighbours.stream()
                .filter(pair -> hearing.verdict(pair).kind().isRelated())
                .toList();
    }

    private void joinEqualSamples(Set<Long> plain) {
        Set<Shape> shapes =
                shelf.ids().stream().filter(plain::contains).map(this::shape).collect(Collectors.toSet());
        List<Long> lookalikes = shelf.ids().stream()
                .filter(id -> shapes.contains(shape(id)))
                .collect(Collectors.groupingBy(this::shape))
                .values()
                .stream()
                .filter(ids -> ids.size() > 1)
                .flatMap(List::stream)
                .toList();
        hearing.inspect(lookalikes);
        Map<String, Long> byDigest = new HashMap<>();
        for (long id : lookalikes) {
            Inspection inspection = shelf.first(id).content().inspection();
            if (inspection != null) {
                clusters.join(id, byDigest.computeIfAbsent(inspection.sampleDigest(), digest -> id));
            }
        }
    }

    private Shape shape(long id) {
        return Shape.of(shelf.first(id).audio());
    }

    private void formFamilies() {
        Map<Long, List<Long>> members = shelf.ids().stream().sorted().collect(Collectors.groupingBy(clusters::of));
        List<List<Long>> copies =
                members.values().stream().filter(ids -> ids.size() > 1).toList();
        audition.hear(copies.stream()
                .filter(ids -> ids.stream().allMatch(hearing::canHear))
                .toList());
        hearing.inspect(copies.stream().flatMap(List::stream).toList());
        familiesByCluster = new Grouping<>(new Referee())
                .split(List.copyOf(members.values())).stream()
                        .collect(Collectors.groupingBy(family -> clusters.of(family.keeper())));
    }

    private void findNeighbours() {
        neighbours = new LinkedHashSet<>();
        familiesByCluster.forEach((cluster, families) -> {
            if (families.size() > 1) {
                addNeighbours(cluster, cluster);
            }
        });
        CommonPassages common = new CommonPassages(links, clusters);
        for (Link link : links) {
            Cancellation.check();
            long first = clusters.of(link.a());
            long second = clusters.of(link.b());
            if (first != second && !common.isCommon(link)) {
                addNeighbours(first, second);
            }
        }
    }

    private void addNeighbours(long first, long second) {
        for (long a : keepers(first)) {
            for (long b : keepers(second)) {
                if (a != b) {
                    boolean inOrder =
                            shelf.first(a).path().compareTo(shelf.first(b).path()) < 0;
                    neighbours.add(inOrder ? new Hearing.Pair(a, b) : new Hearing.Pair(b, a));
                }
            }
        }
    }

    private List<Long> keepers(long cluster) {
        return familiesByCluster.getOrDefault(cluster, List.of()).stream()
                .limit(Grouping.MOST_ROUNDS)
                .map(Grouping.Family::keeper)
                .toList();
    }

    /** Noise in a long silence, say, makes duplicates look different to their fingerprints. */
    private boolean joinUnexpectedDuplicates() {
        boolean joined = false;
        for (Hearing.Pair pair : neighbours) {
            joined |= hearing.verdict(pair).kind().isDuplicate() && clusters.join(pair.a(), pair.b());
        }
        return joined;
    }

    private final class Referee implements Grouping.Referee<Long> {
        @Override
        public void prepare(Map<Long, List<Long>> othersByOne) {
            hearing.prepare(othersByOne.entrySet().stream()
                    .flatMap(entry -> entry.getValue().stream().map(other -> new Hearing.Pair(entry.getKey(), other)))
                    .toList());
        }

        @Override
        public Verdict verdict(Long one, Long other) {
            return hearing.verdict(new Hearing.Pair(one, other));
        }

        @Override
        public Long best(List<Long> copies, Map<Long, Verdict> verdicts) {
            return ranking.pick(copies, verdicts).track().content().id();
        }
    }
}
