package app.reprise.model.health;

import app.reprise.model.SkippedFile;
import app.reprise.model.track.Track;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The health of some files.
 *
 * @param files in order of path
 * @param unchecked how many further files have not been checked
 */
public record HealthReport(List<CheckedFile> files, List<SkippedFile> skipped, int unchecked) {

    public static final HealthReport EMPTY = new HealthReport(List.of(), List.of(), 0);

    /** @param soundCopy a duplicate that lacks its problems, if the last scan found one */
    public record CheckedFile(
            Track track, Health health, @Nullable Track soundCopy) {}

    /**
     * The files of one folder, of which at least one has a problem.
     *
     * @param problems how many of them have each kind
     */
    public record Album(Path folder, int files, Map<Problem.Kind, Integer> problems) {}

    public List<CheckedFile> withProblems() {
        return files.stream()
                .filter(file -> !file.health().problems().isEmpty())
                .toList();
    }

    /** In order of path. */
    public List<Album> albums() {
        Map<Path, List<CheckedFile>> byFolder = files.stream()
                .collect(Collectors.groupingBy(
                        file -> FileNames.folderOf(file.track().path()), TreeMap::new, Collectors.toList()));
        List<Album> albums = new ArrayList<>();
        byFolder.forEach((folder, own) -> {
            Map<Problem.Kind, Integer> counts = new EnumMap<>(Problem.Kind.class);
            own.forEach(file -> file.health().problems().stream()
                    .map(Problem::kind)
                    .distinct()
                    .forEach(kind -> counts.merge(kind, 1, Integer::sum)));
            if (!counts.isEmpty()) {
                albums.add(new Album(folder, own.size(), counts));
            }
        });
        return albums;
    }
}
