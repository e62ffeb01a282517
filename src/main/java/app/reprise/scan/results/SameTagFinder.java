package app.reprise.scan.results;

import app.reprise.model.result.Group;
import app.reprise.model.result.GroupMember;
import app.reprise.model.track.Track;
import app.reprise.support.Cancellation;
import app.reprise.support.text.TitleFolding;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds different recordings that carry one artist and title. */
final class SameTagFinder {

    private record Name(String artist, String title) {}

    private SameTagFinder() {}

    /** @param recordings the files of each recording; its first file with those tags stands for it */
    static List<List<Track>> among(Collection<Group> recordings) {
        Map<Name, List<Track>> byName = new HashMap<>();
        for (Group copies : recordings) {
            Cancellation.check();
            Set<Name> seen = new HashSet<>();
            for (GroupMember member : copies.members()) {
                Track track = member.track();
                Name name = new Name(
                        TitleFolding.fold(track.tags().artist()),
                        TitleFolding.fold(track.tags().title()));
                if (!name.artist().isEmpty() && !name.title().isEmpty() && seen.add(name)) {
                    byName.computeIfAbsent(name, key -> new ArrayList<>(1)).add(track);
                }
            }
        }
        return byName.values().stream()
                .filter(tracks -> tracks.size() > 1)
                .map(tracks -> tracks.stream()
                        .sorted(Comparator.comparing(Track::path))
                        .toList())
                .sorted(Comparator.comparing(tracks -> tracks.get(0).path()))
                .toList();
    }
}
