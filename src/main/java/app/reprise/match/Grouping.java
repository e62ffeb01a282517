package app.reprise.match;

import app.reprise.audio.Cancellation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits clusters of likely copies into families in which every member was judged against the one to keep, so that
 * near matches never chain. A family costs a verdict or two a member, not one a pair.
 *
 * @param <T> a copy
 */
public final class Grouping<T> {
    /** Many files that are alike but not the same would cost a verdict a pair; those left then stay alone. */
    public static final int MOST_ROUNDS = 24;

    /** Judges and ranks the copies. */
    public interface Referee<T> {
        /** Announces the verdicts that will be asked for next, so that they can be worked out together. */
        void prepare(Map<T, List<T>> othersByOne);

        Verdict verdict(T one, T other);

        /** The copy to keep. Where {@code verdicts} is not empty, it holds those against the one copy that has none. */
        T best(List<T> copies, Map<T, Verdict> verdicts);
    }

    /** The one to keep, and the verdicts of its duplicates against it. */
    public record Family<T>(T keeper, Map<T, Verdict> duplicates) {
        public List<T> members() {
            return Stream.concat(Stream.of(keeper), duplicates.keySet().stream())
                    .toList();
        }
    }

    private final Referee<T> referee;

    public Grouping(Referee<T> referee) {
        this.referee = referee;
    }

    /** Every copy is in exactly one family, if only its own. The families of a cluster come best first. */
    public List<Family<T>> split(List<List<T>> clusters) {
        List<Family<T>> families = new ArrayList<>();
        clusters.stream()
                .filter(copies -> copies.size() == 1)
                .forEach(alone -> families.add(new Family<>(alone.get(0), Map.of())));
        List<List<T>> left =
                clusters.stream().filter(copies -> copies.size() > 1).toList();
        for (int round = 0; round < MOST_ROUNDS && !left.isEmpty(); round++) {
            List<Family<T>> found = nextFamilies(left);
            families.addAll(found);
            Set<T> taken =
                    found.stream().flatMap(family -> family.members().stream()).collect(Collectors.toSet());
            left = left.stream()
                    .map(copies -> copies.stream()
                            .filter(copy -> !taken.contains(copy))
                            .toList())
                    .filter(copies -> !copies.isEmpty())
                    .toList();
        }
        left.forEach(copies -> copies.forEach(copy -> families.add(new Family<>(copy, Map.of()))));
        return families;
    }

    /** Which copy is the most complete shows only once they have been compared, so the first choice may be revised. */
    private List<Family<T>> nextFamilies(List<List<T>> clusters) {
        List<Family<T>> first =
                around(clusters.stream().map(copies -> best(copies, Map.of())).toList(), clusters);
        return around(
                first.stream()
                        .map(family -> best(family.members(), family.duplicates()))
                        .toList(),
                clusters);
    }

    private T best(List<T> copies, Map<T, Verdict> verdicts) {
        Cancellation.check();
        return copies.size() == 1 ? copies.get(0) : referee.best(copies, verdicts);
    }

    private List<Family<T>> around(List<T> keepers, List<List<T>> clusters) {
        Map<T, List<T>> othersByKeeper = new LinkedHashMap<>();
        for (int i = 0; i < keepers.size(); i++) {
            T keeper = keepers.get(i);
            othersByKeeper.put(
                    keeper,
                    clusters.get(i).stream()
                            .filter(copy -> !copy.equals(keeper))
                            .toList());
        }
        referee.prepare(othersByKeeper);
        List<Family<T>> families = new ArrayList<>();
        othersByKeeper.forEach((keeper, others) -> {
            Map<T, Verdict> duplicates = new LinkedHashMap<>();
            others.forEach(other -> duplicates.put(other, referee.verdict(keeper, other)));
            duplicates.values().removeIf(verdict -> !verdict.kind().isDuplicate());
            families.add(new Family<>(keeper, duplicates));
        });
        return families;
    }
}
