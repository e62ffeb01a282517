package app.reprise.cleanup.plan;

import app.reprise.model.tags.TagSet;
import app.reprise.model.track.ContentHash;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an import knows of its sources' files beyond their own bytes.
 *
 * @param history the ratings and plays that other programs kept, by the file that is to get them
 * @param zips by the folder that each is unpacked in
 */
public record SourceFacts(Map<Path, TagSet> history, Map<Path, Original> zips) {
    public static final SourceFacts NONE = new SourceFacts(Map.of(), Map.of());

    /** A file of the user's that holds what an import brings. */
    public record Original(Path file, ContentHash hash) {}

    public Optional<Original> zipOf(Path file) {
        return zips.isEmpty()
                ? Optional.empty()
                : Stream.iterate(file, Objects::nonNull, Path::getParent)
                        .map(zips::get)
                        .filter(Objects::nonNull)
                        .findFirst();
    }

    /** The sources, and the folders that their zips are unpacked in. */
    public List<Path> foldersWith(List<Path> sources) {
        return Stream.concat(sources.stream(), zips.keySet().stream()).toList();
    }

    /** What the journal names as the source of a file, and undo needs. */
    public Original originalOf(Path file, ContentHash hash) {
        return zipOf(file).orElse(new Original(file, hash));
    }

    /** A file from a zip is named as if the zip were a folder. */
    public Path shown(Path path) {
        return zipOf(path)
                .map(zip -> {
                    Path folder = path;
                    while (!zips.containsKey(folder)) {
                        folder = FileNames.folderOf(folder);
                    }
                    int inside = folder.getNameCount() + 1;
                    return path.getNameCount() > inside
                            ? zip.file.resolve(path.subpath(inside, path.getNameCount()))
                            : zip.file;
                })
                .orElse(path);
    }
}
