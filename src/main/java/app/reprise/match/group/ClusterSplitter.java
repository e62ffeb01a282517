package app.reprise.match.group;

import app.reprise.model.Verdict;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits clusters of likely copies into sets in which every member was judged against the one to keep, so that
 * near matches never chain. A set costs a verdict or two a member, not one a pair.
 *
 * @param <T> a copy
 */
public final class ClusterSplitter<T> {
    /** Many files that are alike but not the same would cost a verdict a pair; those left then stay alone. */
    public static final int MOST_ROUNDS = 24;

    /** Copies that each have something that the other lacks could go round in a circle. */
    private static final int MOST_REVISIONS = 2;

    /** Judges and ranks the copies. */
    public interface Comparer<T> {
        /** Announces the verdicts that will be asked for next, so that they can be worked out together. */
        void prepare(Map<T, List<T>> othersByOne);

        Verdict verdict(T one, T other);

        /** The copy to keep. Where {@code verdicts} is not empty, it holds those against the one copy that has none. */
        T best(List<T> copies, Map<T, Verdict> verdicts);
    }

    /** The one to keep, and the verdicts of its duplicates against it. */
    public record DuplicateSet<T>(T keeper, Map<T, Verdict> duplicates) {
        public List<T> members() {
            return Stream.concat(Stream.of(keeper), duplicates.keySet().stream())
                    .toList();
        }
    }

    private final Comparer<T> comparer;

    public ClusterSplitter(Comparer<T> comparer) {
        this.comparer = comparer;
    }

    /** Every copy is in exactly one set, if only its own. The sets of a cluster come best first. */
    public List<DuplicateSet<T>> split(List<List<T>> clusters) {
        List<DuplicateSet<T>> sets = new ArrayList<>();
        clusters.stream()
                .filter(copies -> copies.size() == 1)
                .forEach(alone -> sets.add(new DuplicateSet<>(alone.get(0), Map.of())));
        List<List<T>> left =
                clusters.stream().filter(copies -> copies.size() > 1).toList();
        for (int round = 0; round < MOST_ROUNDS && !left.isEmpty(); round++) {
            List<DuplicateSet<T>> found = nextSets(left);
            sets.addAll(found);
            Set<T> taken = found.stream().flatMap(set -> set.members().stream()).collect(Collectors.toSet());
            left = left.stream()
                    .map(copies -> copies.stream()
                            .filter(copy -> !taken.contains(copy))
                            .toList())
                    .filter(copies -> !copies.isEmpty())
                    .toList();
        }
        left.forEach(copies -> copies.forEach(copy -> sets.add(new DuplicateSet<>(copy, Map.of()))));
        return sets;
    }

    /** Which copy is the best shows only once they have been compared, so the first choice may be revised. */
    private List<DuplicateSet<T>> nextSets(List<List<T>> clusters) {
        List<T> keepers =
                clusters.stream().map(copies -> best(copies, Map.of())).toList();
        for (int revisions = 0; ; revisions++) {
            List<DuplicateSet<T>> sets = around(keepers, clusters);
            List<T> revised = sets.stream()
                    .map(set -> best(set.members(), set.duplicates()))
                    .toList();
            if (revised.equals(keepers) || revisions == MOST_REVISIONS) {
                return sets;
            }
            keepers = revised;
        }
    }

    private T best(List<T> copies, Map<T, Verdict> verdicts) {
        Cancellation.check();
        return copies.size() == 1 ? copies.get(0) : comparer.best(copies, verdicts);
    }

    private List<DuplicateSet<T>> around(List<T> keepers, List<List<T>> clusters) {
        Map<T, List<T>> othersByKeeper = new LinkedHashMap<>();
        for (int i = 0; i < keepers.size(); i++) {
            T keeper = keepers.get(i);
            othersByKeeper.put(
                    keeper,
                    clusters.get(i).stream()
                            .filter(copy -> !copy.equals(keeper))
                            .toList());
        }
        comparer.prepare(othersByKeeper);
        List<DuplicateSet<T>> sets = new ArrayList<>();
        othersByKeeper.forEach((keeper, others) -> {
            Map<T, Verdict> duplicates = new LinkedHashMap<>();
            others.forEach(other -> duplicates.put(other, comparer.verdict(keeper, other)));
            duplicates.values().removeIf(verdict -> !verdict.kind().isDuplicate());
            sets.add(new DuplicateSet<>(keeper, duplicates));
        });
        return sets;
    }
}
