package app.reprise.model.result;

import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The relations of one recording, such as a track and the five mixes that hold it; or one relation alone.
 *
 * @param relations those of the recording first, then those among its relatives
 */
public record RelationSet(Track recording, List<Relation> relations) {
    private static final int FEWEST_RELATIVES = 3;

    /** Each relation is in one set. They come in the order of their first relations. */
    public static List<RelationSet> of(List<Relation> all) {
        Map<Path, List<Integer>> byFile = new TreeMap<>();
        for (int i = 0; i < all.size(); i++) {
            for (Track file : List.of(all.get(i).a(), all.get(i).b())) {
                byFile.computeIfAbsent(file.path(), key -> new ArrayList<>()).add(i);
            }
        }
        BitSet taken = new BitSet();
        Map<Integer, RelationSet> sets = new TreeMap<>();
        byFile.entrySet().stream()
                .sorted(Comparator.comparingInt(file -> -file.getValue().size()))
                .forEach(file -> {
                    List<Integer> own =
                            file.getValue().stream().filter(i -> !taken.get(i)).toList();
                    if (own.size() >= FEWEST_RELATIVES) {
                        Set<Path> members = own.stream()
                                .flatMap(i -> pathsOf(all.get(i)).stream())
                                .collect(Collectors.toSet());
                        Stream<Integer> amongThem = members.stream()
                                .flatMap(member -> byFile.getOrDefault(member, List.of()).stream())
                                .filter(i -> !taken.get(i) && members.containsAll(pathsOf(all.get(i))))
                                .sorted();
                        List<Integer> held = Stream.concat(own.stream(), amongThem)
                                .distinct()
                                .toList();
                        held.forEach(taken::set);
                        Relation first = all.get(own.get(0));
                        sets.put(
                                own.get(0),
                                new RelationSet(
                                        first.a().path().equals(file.getKey()) ? first.a() : first.b(),
                                        held.stream().map(all::get).toList()));
                    }
                });
        for (int i = taken.nextClearBit(0); i < all.size(); i = taken.nextClearBit(i + 1)) {
            sets.put(i, new RelationSet(all.get(i).a(), List.of(all.get(i))));
        }
        return List.copyOf(sets.values());
    }

    public boolean isOnePair() {
        return relations.size() == 1;
    }

    /** Those of the recording itself, each with it as {@code a}. */
    public List<Relation> direct() {
        return relations.stream()
                .filter(relation -> pathsOf(relation).contains(recording.path()))
                .map(relation -> relation.a().equals(recording)
                        ? relation
                        : new Relation(
                                recording, relation.a(), relation.verdict().swapped()))
                .toList();
    }

    private static List<Path> pathsOf(Relation relation) {
        return List.of(relation.a().path(), relation.b().path());
    }
}
