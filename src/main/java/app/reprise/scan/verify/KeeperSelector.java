package app.reprise.scan.verify;

import app.reprise.model.Decisions;
import app.reprise.model.Track;
import app.reprise.model.Verdict;
import app.reprise.quality.keep.Conversions;
import app.reprise.quality.keep.KeepCandidate;
import app.reprise.quality.keep.KeepRuleChain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Applies the keep rules to the copies of a group. */
public final class KeeperSelector {

    /** A folder with more untagged files than this is not taken for an album. */
    private static final int LONGEST_ALBUM = 40;

    private record Album(@Nullable Path folder, String title) {
        static Album of(Track track) {
            return new Album(track.path().getParent(), track.tags().album());
        }
    }

    private final KeepRuleChain rules;
    private final Decisions decisions;
    private final TracksByContent contents;
    private final Map<Album, Long> albumSizes;

    public KeeperSelector(KeepRuleChain rules, Decisions decisions, TracksByContent contents) {
        this.rules = rules;
        this.decisions = decisions;
        this.contents = contents;
        albumSizes = contents.all().collect(Collectors.groupingBy(Album::of, Collectors.counting()));
    }

    /** @param verdicts those known against the one content that has none */
    public KeepRuleChain.Pick pick(List<Long> ids, Map<Long, Verdict> verdicts) {
        Set<Long> conversions = Conversions.among(
                ids.stream().map(id -> contents.first(id).content()).toList(), verdicts);
        List<KeepCandidate> candidates = new ArrayList<>();
        for (long id : ids) {
            Verdict verdict = verdicts.get(id);
            double soundSeconds = verdict == null ? 0 : verdict.bOnlySeconds() - verdict.aOnlySeconds();
            for (Track track : contents.tracks(id)) {
                candidates.add(new KeepCandidate(
                        track,
                        decisions.preference(track),
                        soundSeconds,
                        conversions.contains(id),
                        albumTracks(track)));
            }
        }
        return rules.pick(candidates);
    }

    private int albumTracks(Track track) {
        int size = albumSizes.getOrDefault(Album.of(track), 0L).intValue();
        return track.tags().album().isEmpty() && size > LONGEST_ALBUM ? 0 : size;
    }
}
