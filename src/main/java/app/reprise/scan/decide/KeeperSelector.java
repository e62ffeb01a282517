package app.reprise.scan.decide;

import app.reprise.match.group.DuplicateSet;
import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.group.CopyRanking;
import app.reprise.support.Cancellation;
import app.reprise.support.work.WorkerPool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Picks the file to keep of each set of duplicates, now that it is known what the collection needs. */
final class KeeperSelector {
    private final CopyRanking ranking;
    private final PairVerifier verifier;

    KeeperSelector(CopyRanking ranking, PairVerifier verifier) {
        this.ranking = ranking;
        this.verifier = verifier;
    }

    /** The same sets, each with the content to keep as its reference. */
    List<DuplicateSet<ContentFiles>> aroundKeepers(List<DuplicateSet<ContentFiles>> sets) {
        List<ContentFiles> best = sets.stream()
                .map(set -> set.duplicates().isEmpty()
                        ? set.reference()
                        : CopyRanking.holderOf(ranking.best(set.members(), set.duplicates()), set.members()))
                .toList();
        List<Integer> moving = IntStream.range(0, sets.size())
                .filter(i -> !best.get(i).equals(sets.get(i).reference()))
                .boxed()
                .toList();
        List<DuplicateSet<ContentFiles>> result = new ArrayList<>(sets);
        Iterator<DuplicateSet<ContentFiles>> moved = verifier.eachWithSound(
                        moving,
                        i -> sets.get(i).duplicates().size() < WorkerPool.MOST_PARTS_A_THREAD,
                        (i, own) -> around(best.get(i), sets.get(i), own))
                .iterator();
        moving.forEach(i -> result.set(i, moved.next()));
        return result;
    }

    /** Every copy must be judged against the one to keep. If any is no duplicate of it, the set stays as it is. */
    private static DuplicateSet<ContentFiles> around(
            ContentFiles best, DuplicateSet<ContentFiles> set, PairVerifier own) {
        DuplicateSet<ContentFiles> moved = DuplicateSet.around(best, set.members(), own::verdicts);
        return moved.duplicates().size() == set.duplicates().size() ? moved : set;
    }

    /** Its files with the one to keep first, which holds the reference. Some are one file alone. */
    Group filesOf(DuplicateSet<ContentFiles> set) {
        Cancellation.check();
        KeepRuleChain.Pick ofAll = ranking.best(set.members(), set.duplicates());
        KeepRuleChain.Pick pick =
                ofAll.track().content().id() == set.reference().id()
                        ? ofAll
                        : ranking.best(List.of(set.reference()), Map.of());
        List<GroupMember> members = new ArrayList<>();
        set.reference().tracks().forEach(track -> members.add(GroupMember.keeper(track)));
        set.duplicates()
                .forEach((copy, verdict) -> copy.tracks()
                        .forEach(track -> members.add(
                                GroupMember.copy(track, verdict, ranking.userPrefers(pick.track(), track, verdict)))));
        members.sort(Comparator.comparing((GroupMember member) ->
                        !member.track().path().equals(pick.track().path()))
                .thenComparing(GroupMember::kind)
                .thenComparing(member -> member.track().path()));
        return new Group(List.copyOf(members), pick.reason());
    }
}
