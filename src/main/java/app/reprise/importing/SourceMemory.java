package app.reprise.importing;

import app.reprise.scan.Engine;
import app.reprise.scan.walk.Exclusions;
import app.reprise.support.path.PathUris;
import app.reprise.support.path.RealPath;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the owner has said of their sources, and when each was last imported. It lasts as long as the database. */
public final class SourceMemory {
    /** In place of a glob, it forgets the others. */
    public static final String NONE = "none";

    private static final String UNNEEDED = "import.unneeded ";
    private static final String ELSEWHERE = "import.elsewhere ";
    private static final String IMPORTED = "import.sources";
    private static final int MOST_SOURCES = 5;

    public record Imported(Path source, Instant when) {}

    private final Engine engine;

    SourceMemory(Engine engine) {
        this.engine = engine;
    }

    /** @throws IllegalArgumentException with a message for the user, if the glob is malformed */
    void exclude(Path source, String glob) {
        Objects.requireNonNull(Exclusions.parse(List.of(glob)));
        String root = globOf(source).replaceFirst("/$", "");
        store(
                UNNEEDED + PathUris.of(source),
                glob.equals(NONE)
                        ? Stream.empty()
                        : Stream.concat(
                                lines(UNNEEDED + PathUris.of(source)),
                                glob.startsWith(root + "/")
                                        ? Stream.of(glob)
                                        : Stream.of(root + "/" + glob, root + "/**/" + glob)));
    }

    /** The owner does not need this file or folder. */
    public void exclude(Import sorted, Path path) {
        sorted.sources().stream()
                .filter(path::startsWith)
                .forEach(source -> store(
                        UNNEEDED + PathUris.of(source),
                        Stream.concat(lines(UNNEEDED + PathUris.of(source)), Stream.of(globOf(path)))));
    }

    /** Globs that match nothing outside the sources. */
    List<String> unneeded(List<Path> sources) {
        return sources.stream()
                .flatMap(source -> lines(UNNEEDED + PathUris.of(source)))
                .toList();
    }

    /** What is copied from the sources to this folder is safe there. */
    public void noteElsewhere(Import sorted, Path folder) {
        for (Path source : sorted.sources()) {
            store(
                    ELSEWHERE + PathUris.of(source),
                    Stream.concat(lines(ELSEWHERE + PathUris.of(source)), Stream.of(PathUris.of(RealPath.of(folder)))));
        }
    }

    List<Path> elsewhere(List<Path> sources) {
        return sources.stream()
                .flatMap(source -> lines(ELSEWHERE + PathUris.of(source)))
                .map(uri -> Path.of(URI.create(uri)))
                .toList();
    }

    public void noteImported(Import sorted, Instant when) {
        store(
                IMPORTED,
                Stream.concat(
                                sorted.sources().stream().map(source -> new Imported(source, when)),
                                imported().stream()
                                        .filter(old -> !sorted.sources().contains(old.source)))
                        .limit(MOST_SOURCES)
                        .map(one -> one.when + " " + PathUris.of(one.source)));
    }

    /** The latest first. */
    public List<Imported> imported() {
        return lines(IMPORTED)
                .map(line -> line.split(" ", 2))
                .map(parts -> new Imported(Path.of(URI.create(parts[1])), Instant.parse(parts[0])))
                .toList();
    }

    private static String globOf(Path path) {
        return path.toString()
                .replace(path.getFileSystem().getSeparator(), "/")
                .replaceAll("[\\\\*?\\[\\]{},]", "\\\\$0")
                .replace('\n', '?')
                .replace('\r', '?');
    }

    private Stream<String> lines(String key) {
        return engine.setting(key).stream().flatMap(String::lines);
    }

    private void store(String key, Stream<String> lines) {
        engine.putSetting(key, lines.distinct().collect(Collectors.joining("\n")));
    }
}
