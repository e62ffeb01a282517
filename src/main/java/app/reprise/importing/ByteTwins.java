package app.reprise.importing;

import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.system.HardLinks;
import app.reprise.support.work.StalledVolumes;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds, for files that no scan has read, one of the library with the same bytes. */
final class ByteTwins {
    private ByteTwins() {}

    static Map<Path, Path> of(Map<Path, FileStamp> files, List<Path> library, WorkerPool workers) {
        Map<Long, List<Path>> bySize = files.keySet().stream()
                .collect(Collectors.groupingBy(
                        file -> Objects.requireNonNull(files.get(file)).bytes()));
        Map<ContentHash, Path> owned = new ConcurrentHashMap<>();
        Set<Long> sizes = ConcurrentHashMap.newKeySet();
        workers.each(
                files.isEmpty() ? List.of() : library,
                file -> attempt(() -> {
                    FileStamp stamp = FileStampReader.of(file);
                    if (bySize.containsKey(stamp.bytes())
                            && Objects.requireNonNull(bySize.get(stamp.bytes())).stream()
                                    .noneMatch(other -> isMountedTwice(file, stamp, other, files.get(other)))) {
                        sizes.add(stamp.bytes());
                        owned.merge(ContentHash.of(file), file, BinaryOperator.minBy(Path::compareTo));
                    }
                    return file;
                }),
                hung -> {});
        Map<Path, Path> twins = new ConcurrentHashMap<>();
        workers.each(
                sizes.stream()
                        .flatMap(size -> bySize.getOrDefault(size, List.of()).stream())
                        .toList(),
                file -> attempt(() ->
                        Optional.ofNullable(owned.get(ContentHash.of(file))).map(twin -> twins.put(file, twin))),
                hung -> {});
        return twins;
    }

    /**
     * Whether two paths lead to one name of one file, as when a folder is mounted twice. A hard link is a second name,
     * which outlives the first.
     */
    static boolean isMountedTwice(Path file, FileStamp stamp, Path other, @Nullable FileStamp otherStamp) {
        try {
            return !stamp.fileKey().isEmpty()
                    && stamp.equals(otherStamp)
                    && (HardLinks.count(file) == 1
                            || (Objects.equals(file.getFileName(), other.getFileName())
                                    && Files.isSameFile(FileNames.folderOf(file), FileNames.folderOf(other))));
        } catch (IOException unknown) {
            return true;
        }
    }

    private static void attempt(StalledVolumes.Work<?> work) {
        try {
            work.run();
        } catch (IOException unreadable) {
            // It is nobody's twin.
            Cancellation.check();
        }
    }
}
