package app.reprise.scan.verify;

import app.reprise.match.group.ClusterSplitter;
import app.reprise.model.decision.Decisions;
import app.reprise.model.need.CollectionPlace;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.quality.keep.KeepCandidate;
import app.reprise.quality.keep.KeepRuleChain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies the keep rules to the copies of a group. */
public final class KeeperSelector {

    private final KeepRuleChain rules;
    private final Decisions decisions;
    private final TracksByContent contents;
    private final Function<Track, CollectionPlace> places;
    private final Map<Path, CollectionPlace> known = new ConcurrentHashMap<>();

    public KeeperSelector(
            KeepRuleChain rules,
            Decisions decisions,
            TracksByContent contents,
            Function<Track, CollectionPlace> places) {
        this.rules = rules;
        this.decisions = decisions;
        this.contents = contents;
        this.places = places;
    }

    /** The file to keep, which holds the content that the others were judged against. */
    public KeepRuleChain.Pick keeperOf(ClusterSplitter.DuplicateSet<Long> set) {
        KeepRuleChain.Pick pick = pick(set.members(), set.duplicates());
        return pick.track().content().id() == set.keeper() ? pick : pick(List.of(set.keeper()), Map.of());
    }

    /** @param verdicts those known against the one content that has none */
    KeepRuleChain.Pick pick(List<Long> ids, Map<Long, Verdict> verdicts) {
        List<KeepCandidate> candidates = new ArrayList<>();
        double seconds = ids.stream()
                .filter(id -> !verdicts.containsKey(id))
                .mapToDouble(id -> contents.first(id).audio().seconds())
                .findFirst()
                .orElse(0);
        for (long id : ids) {
            for (Track track : contents.tracks(id)) {
                candidates.add(candidate(track, verdicts.get(id), seconds));
            }
        }
        return rules.pick(candidates);
    }

    /** @param verdict of the copy against the file to keep */
    public boolean userPrefers(Track keep, Track copy, Verdict verdict) {
        return !verdict.soundDifferences().isEmpty()
                && rules.userPrefers(
                        candidate(keep, null, 0),
                        candidate(copy, verdict, keep.audio().seconds()));
    }

    /** @param otherSeconds the length of the file that the verdict is against */
    private KeepCandidate candidate(Track track, @Nullable Verdict verdict, double otherSeconds) {
        Proof proof = verdict == null ? Proof.NONE : StandIn.eachWay(verdict);
        boolean sameButForSilence = proof.forA() == Evidence.SAME_SAMPLES && proof.forB() == Evidence.SAME_SAMPLES;
        return new KeepCandidate(
                track,
                decisions.preference(track),
                verdict == null ? List.of() : verdict.soundDifferences(),
                proof,
                sameButForSilence ? track.audio().seconds() - otherSeconds : 0,
                known.computeIfAbsent(track.path(), path -> places.apply(track)));
    }
}
