package app.reprise.collection;

import app.reprise.model.result.Group;
import app.reprise.model.track.Track;
import app.reprise.support.path.CopyNames;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** Finds the lossy copies that someone keeps on purpose, as for a car: one beside most of a folder's lossless tracks. */
final class LossyTwins {
    private LossyTwins() {}

    /** @param losslessCounts how many lossless files lie in a folder */
    static Set<Path> in(List<Group> groups, ToIntFunction<Path> losslessCounts) {
        Map<Path, List<Path>> twinsByFolder = new HashMap<>();
        for (Group group : groups) {
            Map<Path, List<Track>> byFolder =
                    group.tracks().stream().collect(Collectors.groupingBy(track -> FileNames.folderOf(track.path())));
            byFolder.forEach((folder, tracks) -> {
                if (tracks.stream().anyMatch(track -> track.audio().lossless())) {
                    tracks.stream()
                            .filter(track -> !track.audio().lossless())
                            .map(Track::path)
                            .min(Comparator.comparing(CopyNames::hasMark).thenComparing(Comparator.naturalOrder()))
                            .ifPresent(twin -> twinsByFolder
                                    .computeIfAbsent(folder, key -> new ArrayList<>())
                                    .add(twin));
                }
            });
        }
        twinsByFolder
                .entrySet()
                .removeIf(folder -> folder.getValue().size() < 2
                        || 2 * folder.getValue().size() <= losslessCounts.applyAsInt(folder.getKey()));
        return twinsByFolder.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    }
}
