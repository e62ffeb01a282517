package app.reprise.collection;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the folders above a file say of it. */
public final class Places {
    private static final Pattern SIDE_PLACE = Pattern.compile(
            "(?iu)(.*[\\s._(-])?(back-?ups?|bak|sicherung|sauvegarde)([\\s._)\\d-].*)?"
                    + "|downloads?|downloaded|téléchargements|descargas|загрузки|torrents?|incoming|inbox|unsorted|to[ _-]?sort|te?mp|cache|desktop|old");

    private static final Pattern BUNDLE = Pattern.compile(
            "(?i).+\\.(logicx?|band|concert|patch|fcpbundle|imovielibrary|photoslibrary|app|appex|bundle|framework|plugin|component|vst3?|aaxplugin|lv2|clap|key|rtfd|cmproj|screenflow)");

    /** More than any number of side places. */
    private static final int OUTSIDE_LIBRARY = 1000;

    private final Set<Path> destinations;
    private final List<Path> mainFolders;
    private final Map<Path, Integer> sidePlaces = new ConcurrentHashMap<>();
    private final Map<Path, Optional<Path>> bundles = new ConcurrentHashMap<>();

    /** @param destinations the folders that clean-ups moved copies to */
    public Places(Set<Path> destinations, List<Path> mainFolders) {
        this.mainFolders = mainFolders;
        this.destinations = destinations;
    }

    /** Higher for a lesser place. All places outside the library are alike. */
    int rankOf(Path file) {
        return isOutsideLibrary(file) ? OUTSIDE_LIBRARY : sidePlaces(file);
    }

    /** As the rank, but it also tells the places outside the library apart. */
    int distanceOf(Path file) {
        return sidePlaces(file) + (isOutsideLibrary(file) ? OUTSIDE_LIBRARY : 0);
    }

    private boolean isOutsideLibrary(Path file) {
        return !mainFolders.isEmpty() && mainFolders.stream().noneMatch(file::startsWith);
    }

    /** How many of them are backups, downloads or temporary. An application's files may go with its next update. */
    int sidePlaces(Path file) {
        return sidePlaces.computeIfAbsent(FileNames.folderOf(file), folder -> (int) above(folder)
                .filter(place -> destinations.contains(place)
                        || SIDE_PLACE.matcher(PathText.nameOf(place)).matches()
                        || PathText.nameOf(place).endsWith(".app"))
                .count());
    }

    /** The project or application that shows as one file and holds this one. */
    public Optional<Path> bundleOf(Path file) {
        return bundles.computeIfAbsent(
                FileNames.folderOf(file),
                folder -> above(folder)
                        .filter(place -> BUNDLE.matcher(PathText.nameOf(place)).matches())
                        .reduce((inner, outer) -> outer));
    }

    private static Stream<Path> above(Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent);
    }
}
