package app.reprise.scan;

import app.reprise.audio.Cancellation;
import app.reprise.match.Grouping;
import app.reprise.match.Passage;
import app.reprise.model.Group;
import app.reprise.model.KeepReason;
import app.reprise.model.Relation;
import app.reprise.model.Track;
import app.reprise.quality.KeepRules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns families of contents into the groups, relations and same-tag sets of a result, in order of path. */
final class Findings {
    private final Shelf shelf;
    private final Ranking ranking;
    private final List<Group> groups;
    /** For the keeper of each family, its files with the one to keep first. Most are one file alone. */
    private final Map<Long, Group> byKeeper = new HashMap<>();

    Findings(Shelf shelf, Ranking ranking, List<Grouping.Family<Long>> families) {
        this.shelf = shelf;
        this.ranking = ranking;
        families.forEach(family -> byKeeper.put(family.keeper(), filesOf(family)));
        groups = byKeeper.values().stream()
                .filter(group -> group.members().size() > 1)
                .sorted(Comparator.comparing(group -> group.keep().path()))
                .toList();
    }

    List<Group> groups() {
        return groups;
    }

    List<Relation> relations(List<Hearing.Pair> pairs, Hearing hearing) {
        return pairs.stream()
                .map(pair -> Relation.of(keep(pair.a()), keep(pair.b()), hearing.verdict(pair)))
                .sorted(Comparator.comparing((Relation relation) -> relation.a().path())
                        .thenComparing(relation -> relation.b().path()))
                .toList();
    }

    List<List<Track>> sameTags() {
        return SameTags.among(byKeeper.values());
    }

    Map<Path, Integer> folderSizes(List<FoundFile> files) {
        Map<Path, Integer> sizes = new HashMap<>();
        groups().forEach(group ->
                group.tracks().forEach(track -> sizes.put(track.path().getParent(), 0)));
        files.forEach(file -> sizes.computeIfPresent(file.path().getParent(), (folder, size) -> size + 1));
        return sizes;
    }

    private Track keep(long keeper) {
        return Objects.requireNonNull(byKeeper.get(keeper)).keep();
    }

    private Group filesOf(Grouping.Family<Long> family) {
        Cancellation.check();
        if (family.duplicates().isEmpty() && shelf.tracks(family.keeper()).size() == 1) {
            return new Group(List.of(Group.Member.keeper(shelf.first(family.keeper()))), KeepReason.EQUAL);
        }
        KeepRules.Pick pick = pick(family);
        List<Group.Member> members = new ArrayList<>();
        shelf.tracks(family.keeper()).forEach(track -> members.add(Group.Member.keeper(track)));
        family.duplicates().forEach((id, verdict) -> {
            Passage passage = verdict.mainPassage();
            shelf.tracks(id)
                    .forEach(track -> members.add(new Group.Member(
                            track, verdict.kind(), verdict.similarity(), passage.bStart() - passage.aStart())));
        });
        members.sort(
                Comparator.comparing((Group.Member member) -> !member.track().equals(pick.track()))
                        .thenComparing(Group.Member::kind)
                        .thenComparing(member -> member.track().path()));
        return new Group(List.copyOf(members), pick.reason());
    }

    /** The file to keep must hold the content that the members were judged against. */
    private KeepRules.Pick pick(Grouping.Family<Long> family) {
        KeepRules.Pick pick = ranking.pick(family.members(), family.duplicates());
        return pick.track().content().id() == family.keeper() ? pick : ranking.pick(List.of(family.keeper()), Map.of());
    }
}
