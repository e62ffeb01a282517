package app.reprise.importing;

import app.reprise.scan.walk.Exclusions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The files of the sources that their owner does not need, or has copied elsewhere. */
public final class Unneeded {
    private final List<Path> sources;
    private final Exclusions exclusions;
    private final List<Path> elsewhere;

    Unneeded(List<Path> sources, List<String> globs, List<Path> elsewhere) {
        this.sources = sources;
        this.exclusions = Exclusions.parse(globs);
        this.elsewhere = elsewhere;
    }

    boolean has(Path file) {
        return Stream.iterate(file, Objects::nonNull, Path::getParent)
                        .takeWhile(path -> sources.stream().anyMatch(path::startsWith))
                        .anyMatch(exclusions::matches)
                || elsewhere.stream().anyMatch(folder -> isCopiedTo(placeIn(folder, file), file));
    }

    /** Where it lies once it has been copied to that folder. */
    public Path placeIn(Path folder, Path file) {
        return sources.stream()
                .filter(file::startsWith)
                .findFirst()
                .map(source ->
                        folder.resolve(file.subpath(Math.max(0, source.getNameCount() - 1), file.getNameCount())))
                .orElseGet(() -> folder.resolve(file.getName(file.getNameCount() - 1)));
    }

    private boolean isCopiedTo(Path copy, Path file) {
        try {
            return sources.stream().noneMatch(copy::startsWith)
                    && Files.isRegularFile(copy, LinkOption.NOFOLLOW_LINKS)
                    && !Files.isSameFile(copy, file)
                    && Files.mismatch(copy, file) < 0;
        } catch (IOException unknown) {
            return false;
        }
    }
}
