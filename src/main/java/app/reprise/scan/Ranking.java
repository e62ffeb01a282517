package app.reprise.scan;

import app.reprise.match.Verdict;
import app.reprise.model.Decisions;
import app.reprise.model.Track;
import app.reprise.quality.Contender;
import app.reprise.quality.Conversions;
import app.reprise.quality.KeepRules;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts the copies of a group before the keep rules. */
final class Ranking {

    /** A folder with more untagged files than this is a heap, not an album. */
    private static final int LONGEST_ALBUM = 40;

    private record Album(@Nullable Path folder, String title) {
        static Album of(Track track) {
            return new Album(track.path().getParent(), track.tags().album());
        }
    }

    private final KeepRules rules;
    private final Decisions decisions;
    private final Shelf shelf;
    private final Map<Album, Long> albumSizes;

    Ranking(KeepRules rules, Decisions decisions, Shelf shelf) {
        this.rules = rules;
        this.decisions = decisions;
        this.shelf = shelf;
        albumSizes = shelf.all().collect(Collectors.groupingBy(Album::of, Collectors.counting()));
    }

    /** @param verdicts those known against the one content that has none */
    KeepRules.Pick pick(List<Long> contents, Map<Long, Verdict> verdicts) {
        Set<Long> conversions = Conversions.among(
                contents.stream().map(id -> shelf.first(id).content()).toList(), verdicts);
        List<Contender> contenders = new ArrayList<>();
        for (long id : contents) {
            Verdict verdict = verdicts.get(id);
            double soundSeconds = verdict == null ? 0 : verdict.bOnlySeconds() - verdict.aOnlySeconds();
            for (Track track : shelf.tracks(id)) {
                contenders.add(new Contender(
                        track,
                        decisions.preference(track),
                        soundSeconds,
                        conversions.contains(id),
                        albumTracks(track)));
            }
        }
        return rules.pick(contenders);
    }

    private int albumTracks(Track track) {
        int size = albumSizes.getOrDefault(Album.of(track), 0L).intValue();
        return track.tags().album().isEmpty() && size > LONGEST_ALBUM ? 0 : size;
    }
}
