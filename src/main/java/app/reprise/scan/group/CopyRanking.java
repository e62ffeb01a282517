package app.reprise.scan.group;

import app.reprise.model.decision.Decisions;
import app.reprise.model.need.CollectionPlace;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.quality.keep.KeepCandidate;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.compare.ContentFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies the keep rules to copies. */
public record CopyRanking(KeepRuleChain rules, Decisions decisions, Function<Track, CollectionPlace> places) {
    /** Knowing nothing of the collection, for choosing the copy that the others are compared with. */
    public static CopyRanking bySound(KeepRuleChain rules, Decisions decisions) {
        return new CopyRanking(rules, decisions, track -> CollectionPlace.NONE);
    }

    public CopyRanking with(Function<Track, CollectionPlace> known) {
        return new CopyRanking(rules, decisions, known);
    }

    public static ContentFiles holderOf(KeepRuleChain.Pick pick, List<ContentFiles> copies) {
        return copies.stream()
                .filter(copy -> copy.id() == pick.track().content().id())
                .findFirst()
                .orElseThrow();
    }

    /** @param verdicts those known against the one content that has none */
    public KeepRuleChain.Pick best(List<ContentFiles> copies, Map<ContentFiles, Verdict> verdicts) {
        double seconds = copies.stream()
                .filter(copy -> !verdicts.containsKey(copy))
                .mapToDouble(copy -> copy.audio().seconds())
                .findFirst()
                .orElse(0);
        List<KeepCandidate> candidates = new ArrayList<>();
        for (ContentFiles copy : copies) {
            for (Track track : copy.tracks()) {
                candidates.add(candidate(track, verdicts.get(copy), seconds));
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
                places.apply(track));
    }
}
