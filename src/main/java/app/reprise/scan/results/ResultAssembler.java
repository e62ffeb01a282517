package app.reprise.scan.results;

import app.reprise.match.group.ClusterSplitter;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.result.Relation;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.KeepReason;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.verify.KeeperSelector;
import app.reprise.scan.verify.PairVerifier;
import app.reprise.scan.verify.TracksByContent;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Turns sets of duplicate contents into the groups, relations and same-tag sets of a result, in order of path. */
public final class ResultAssembler {
    private final TracksByContent contents;
    private final KeeperSelector keepers;
    private final List<Group> groups;
    /** For the keeper of each set, its files with the one to keep first. Most are one file alone. */
    private final Map<Long, Group> byKeeper = new HashMap<>();

    public ResultAssembler(
            TracksByContent contents, KeeperSelector keepers, List<ClusterSplitter.DuplicateSet<Long>> sets) {
        this.contents = contents;
        this.keepers = keepers;
        sets.forEach(set -> byKeeper.put(set.keeper(), filesOf(set)));
        groups = byKeeper.values().stream()
                .filter(group -> group.members().size() > 1)
                .sorted(Comparator.comparing(group -> group.keep().path()))
                .toList();
    }

    public List<Group> groups() {
        return groups;
    }

    public List<Relation> relations(List<PairVerifier.Pair> pairs, PairVerifier verifier) {
        return pairs.stream()
                .map(pair -> Relation.of(keep(pair.a()), keep(pair.b()), verifier.verdict(pair)))
                .sorted(Comparator.comparing((Relation relation) -> relation.a().path())
                        .thenComparing(relation -> relation.b().path()))
                .toList();
    }

    public List<List<Track>> sameTags() {
        return SameTagFinder.among(byKeeper.values());
    }

    private Track keep(long keeper) {
        return Objects.requireNonNull(byKeeper.get(keeper)).keep();
    }

    private Group filesOf(ClusterSplitter.DuplicateSet<Long> set) {
        Cancellation.check();
        if (set.duplicates().isEmpty() && contents.tracks(set.keeper()).size() == 1) {
            return new Group(List.of(GroupMember.keeper(contents.first(set.keeper()))), KeepReason.EQUAL);
        }
        KeepRuleChain.Pick pick = keepers.keeperOf(set);
        List<GroupMember> members = new ArrayList<>();
        contents.tracks(set.keeper()).forEach(track -> members.add(GroupMember.keeper(track)));
        set.duplicates().forEach((id, verdict) -> {
            contents.tracks(id)
                    .forEach(track -> members.add(
                            GroupMember.copy(track, verdict, keepers.userPrefers(pick.track(), track, verdict))));
        });
        members.sort(
                Comparator.comparing((GroupMember member) -> !member.track().equals(pick.track()))
                        .thenComparing(GroupMember::kind)
                        .thenComparing(member -> member.track().path()));
        return new Group(List.copyOf(members), pick.reason());
    }
}
