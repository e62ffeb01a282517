package app.reprise.match.group;

import app.reprise.model.verdict.Verdict;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Copies of one recording: a reference, and the verdicts of its duplicates against it. */
public record DuplicateSet<T>(T reference, Map<T, Verdict> duplicates) {
    /** Of those copies that are duplicates of the reference. */
    public static <T> DuplicateSet<T> around(
            T reference, List<T> copies, BiFunction<T, List<T>, List<Verdict>> verdictsOf) {
        List<T> others = copies.stream().filter(copy -> !copy.equals(reference)).toList();
        List<Verdict> verdicts = verdictsOf.apply(reference, others);
        Map<T, Verdict> duplicates = new LinkedHashMap<>();
        for (int i = 0; i < others.size(); i++) {
            if (verdicts.get(i).kind().isDuplicate()) {
                duplicates.put(others.get(i), verdicts.get(i));
            }
        }
        return new DuplicateSet<>(reference, duplicates);
    }

    /** The reference first. */
    public List<T> members() {
        List<T> members = new ArrayList<>(1 + duplicates.size());
        members.add(reference);
        members.addAll(duplicates.keySet());
        return members;
    }
}
