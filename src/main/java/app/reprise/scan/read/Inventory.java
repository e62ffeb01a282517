package app.reprise.scan.read;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** All audio files of a scan, each as far as it has been read. */
public record Inventory(List<ScannedFile> all) {
    public Stream<ScannedFile> readable() {
        return all.stream().filter(file -> !file.hasFailed());
    }

    /** In order of path, which spares a disk most of its seeks. */
    public List<ScannedFile> inFolderOrder(Predicate<ScannedFile> wanted) {
        return readable()
                .filter(wanted)
                .sorted(Comparator.comparing(ScannedFile::path))
                .toList();
    }

    public boolean isDecoded() {
        return readable().allMatch(ScannedFile::isDecoded);
    }

    /** What a deep pass would decode. */
    List<ScannedFile> toDecode() {
        return ScannedFile.withoutTwins(
                readable().filter(file -> !file.isDecoded()).toList());
    }

    /** With these in place of the files of their paths. Of two for one path, the later counts. */
    public Inventory with(Collection<ScannedFile> read) {
        Map<Path, ScannedFile> byPath = new HashMap<>();
        read.forEach(file -> byPath.put(file.path(), file));
        return read.isEmpty()
                ? this
                : new Inventory(all.stream()
                        .map(file -> byPath.getOrDefault(file.path(), file))
                        .toList());
    }
}
