package app.reprise.scan.walk;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Some folders, and all that they hold through links. */
public final class LinkedFolders {
    private final Set<Path> places;

    /** @param linkTargets for each link that a walk followed, where it leads */
    public LinkedFolders(List<Path> folders, Map<Path, Path> linkTargets) {
        places = new HashSet<>(folders);
        int before = 0;
        while (places.size() > before) {
            before = places.size();
            linkTargets.forEach((link, target) -> {
                if (covers(link)) {
                    places.add(target);
                }
            });
        }
    }

    public boolean covers(Path path) {
        return !places.isEmpty()
                && Stream.iterate(path, Objects::nonNull, Path::getParent).anyMatch(places::contains);
    }

    public List<Path> places() {
        return places.stream().sorted().toList();
    }
}
