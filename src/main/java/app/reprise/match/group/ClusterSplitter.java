package app.reprise.match.group;

import app.reprise.model.verdict.Verdict;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Splits a cluster of likely copies into sets in which every member was judged against the best, so that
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
        /** In the order of the others. */
        List<Verdict> verdicts(T one, List<T> others);

        /** Where {@code verdicts} is not empty, it holds those against the one copy that has none. */
        T best(List<T> copies, Map<T, Verdict> verdicts);
    }

    private final Comparer<T> comparer;

    public ClusterSplitter(Comparer<T> comparer) {
        this.comparer = comparer;
    }

    /** Every copy is in exactly one set, if only its own. The sets come best first. */
    public List<DuplicateSet<T>> split(List<T> cluster) {
        List<DuplicateSet<T>> sets = new ArrayList<>();
        List<T> left = new ArrayList<>(cluster);
        while (sets.size() < MOST_ROUNDS && left.size() > 1) {
            DuplicateSet<T> found = nextSet(List.copyOf(left));
            sets.add(found);
            left.removeAll(Set.copyOf(found.members()));
        }
        left.forEach(copy -> sets.add(new DuplicateSet<>(copy, Map.of())));
        return sets;
    }

    /** Which copy is the best shows only once they have been compared, so the first choice may be revised. */
    private DuplicateSet<T> nextSet(List<T> copies) {
        T reference = best(copies, Map.of());
        for (int revisions = 0; ; revisions++) {
            DuplicateSet<T> set = DuplicateSet.around(reference, copies, comparer::verdicts);
            T revised = best(set.members(), set.duplicates());
            if (revised.equals(reference) || revisions == MOST_REVISIONS) {
                return set;
            }
            reference = revised;
        }
    }

    private T best(List<T> copies, Map<T, Verdict> verdicts) {
        Cancellation.check();
        return copies.size() == 1 ? copies.get(0) : comparer.best(copies, verdicts);
    }
}
