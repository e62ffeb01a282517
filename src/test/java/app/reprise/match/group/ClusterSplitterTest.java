package app.reprise.match.group;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ClusterSplitterTest {
    /** Numbers within 2 of each other are duplicates, so near matches form chains. */
    private static final class Nearness implements ClusterSplitter.Comparer<Integer> {
        private final Set<List<Integer>> asked = new HashSet<>();

        @Override
        public List<Verdict> verdicts(Integer one, List<Integer> others) {
            return others.stream().map(other -> verdict(one, other)).toList();
        }

        private Verdict verdict(Integer one, Integer other) {
            asked.add(List.of(one, other));
            return Math.abs(one % 1000 - other % 1000) <= 2
                    ? Verdict.exact(MatchKind.SAME_RECORDING, 1)
                    : Verdict.UNRELATED;
        }

        @Override
        public Integer best(List<Integer> copies, Map<Integer, Verdict> verdicts) {
            return Collections.max(
                    copies,
                    Comparator.comparingInt((Integer copy) -> verdicts.isEmpty() ? copy % 7 : copy % 5)
                            .thenComparingInt(copy -> copy));
        }
    }

    @Property(seed = "3", tries = 200)
    void noChainJoinsTwoRecordingsAndOrderDoesNotMatter(
            @ForAll @Size(min = 1, max = 30) Set<@IntRange(max = 40) Integer> copies, @ForAll long seed) {
        List<Integer> shuffled = new ArrayList<>(copies);
        Collections.shuffle(shuffled, new Random(seed));

        List<DuplicateSet<Integer>> sets = new ClusterSplitter<>(new Nearness()).split(List.copyOf(copies));

        assertThat(sets.stream().flatMap(set -> set.members().stream())).containsExactlyInAnyOrderElementsOf(copies);
        sets.forEach(set -> assertThat(set.members()).allMatch(member -> Math.abs(member - set.reference()) <= 2));
        assertThat(new ClusterSplitter<>(new Nearness()).split(shuffled)).containsExactlyInAnyOrderElementsOf(sets);
    }

    @Test
    void theCostGrowsWithTheMembersNotThePairs() {
        Nearness comparer = new Nearness();
        List<DuplicateSet<Integer>> sets = new ClusterSplitter<>(comparer)
                .split(IntStream.range(0, 500).mapToObj(i -> i * 1000).toList());
        assertThat(sets).hasSize(1);
        assertThat(comparer.asked).hasSizeLessThan(2 * 500);
    }
}
