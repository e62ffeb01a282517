package app.reprise.scan.verify;

import app.reprise.model.Decisions;
import app.reprise.model.Track;
import app.reprise.model.Verdict;
import app.reprise.quality.keep.KeepCandidate;
import app.reprise.quality.keep.KeepRuleChain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
        List<KeepCandidate> candidates = new ArrayList<>();
        for (long id : ids) {
            for (Track track : contents.tracks(id)) {
                candidates.add(candidate(track, verdicts.get(id)));
            }
        }
        return rules.pick(candidates);
    }

    /** @param verdict of the copy against the file to keep */
    public boolean userPrefers(Track keep, Track copy, Verdict verdict) {
        return !verdict.soundDifferences().isEmpty()
                && rules.userPrefers(candidate(keep, null), candidate(copy, verdict));
    }

    private KeepCandidate candidate(Track track, @Nullable Verdict verdict) {
        return new KeepCandidate(
                track,
                decisions.preference(track),
                verdict == null ? List.of() : verdict.soundDifferences(),
                albumTracks(track));
    }

    private int albumTracks(Track track) {
        int size = albumSizes.getOrDefault(Album.of(track), 0L).intValue();
        return track.tags().album().isEmpty() && size > LONGEST_ALBUM ? 0 : size;
    }
}
