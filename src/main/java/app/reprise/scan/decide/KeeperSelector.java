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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the file to keep of each set of duplicates, now that it is known what the collection needs. */
final class KeeperSelector {
    private static final int SETS_A_JOB = 256;

    private final CopyRanking ranking;
    private final PairVerifier verifier;

    KeeperSelector(CopyRanking ranking, PairVerifier verifier) {
        this.ranking = ranking;
        this.verifier = verifier;
    }

    /**
     * @param set with the content to keep as its reference
     * @param files with the one to keep first; some are one file alone
     */
    record Selection(DuplicateSet<ContentFiles> set, Group files) {}

    private record Ranked(DuplicateSet<ContentFiles> set, KeepRuleChain.Pick best) {
        boolean bestIsReference() {
            return best.track().content().id() == set.reference().id();
        }
    }

    List<Selection> select(List<DuplicateSet<ContentFiles>> sets) {
        Map<Boolean, List<Ranked>> bySettled = verifier.workers().mapInBatches(sets, SETS_A_JOB, this::rank).stream()
                .collect(Collectors.partitioningBy(Ranked::bestIsReference));
        List<Ranked> moved = verifier.eachWithSound(
                Objects.requireNonNull(bySettled.get(false)),
                ranked -> ranked.set.duplicates().size() < WorkerPool.MOST_PARTS_A_THREAD,
                this::aroundBest);
        return verifier.workers()
                .mapInBatches(
                        Stream.concat(Objects.requireNonNull(bySettled.get(true)).stream(), moved.stream())
                                .toList(),
                        SETS_A_JOB,
                        ranked -> new Selection(ranked.set, filesOf(ranked.set, ranked.best)));
    }

    private Ranked rank(DuplicateSet<ContentFiles> set) {
        Cancellation.check();
        return new Ranked(set, ranking.best(set.members(), set.duplicates()));
    }

    /** Every copy must be judged against the one to keep. If any is no duplicate of it, the reference is kept. */
    private Ranked aroundBest(Ranked ranked, PairVerifier own) {
        List<ContentFiles> members = ranked.set.members();
        DuplicateSet<ContentFiles> moved =
                DuplicateSet.around(CopyRanking.holderOf(ranked.best, members), members, own::verdicts);
        Ranked again = moved.members().size() == members.size() ? rank(moved) : ranked;
        return again.bestIsReference()
                ? again
                : new Ranked(again.set, ranking.best(List.of(again.set.reference()), Map.of()));
    }

    private Group filesOf(DuplicateSet<ContentFiles> set, KeepRuleChain.Pick pick) {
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
