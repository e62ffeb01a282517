package app.reprise.ui.related;

import app.reprise.model.result.Relation;
import app.reprise.model.result.RelationSet;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A row of the list of related files: one pair, or the head of a recording's many.
 *
 * @param pair empty for a head
 */
record RelatedRow(RelationSet set, Optional<Relation> pair) {
    /** @param open the recordings whose pairs are listed under their head */
    static List<RelatedRow> of(List<RelationSet> sets, Set<Path> open) {
        List<RelatedRow> rows = new ArrayList<>();
        for (RelationSet set : sets) {
            if (!set.isOnePair()) {
                rows.add(new RelatedRow(set, Optional.empty()));
            }
            if (set.isOnePair() || open.contains(set.recording().path())) {
                set.relations().forEach(relation -> rows.add(new RelatedRow(set, Optional.of(relation))));
            }
        }
        return rows;
    }

    /** The pair, or all those of the recording itself. */
    List<Relation> relations() {
        return pair.map(List::of).orElseGet(set::direct);
    }

    List<Track> tracks() {
        return relations().stream()
                .flatMap(relation -> Stream.of(relation.a(), relation.b()))
                .distinct()
                .toList();
    }

    List<Path> identity() {
        return pair.map(one -> List.of(one.a().path(), one.b().path()))
                .orElse(List.of(set.recording().path()));
    }
}
