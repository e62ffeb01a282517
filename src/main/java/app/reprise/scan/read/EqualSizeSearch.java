package app.reprise.scan.read;

import app.reprise.audio.io.FileByteSource;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/** Finds the files that may have equal bytes: those of one size that are also equal in the middle. */
final class EqualSizeSearch {

    private static final int SAMPLE_BYTES = 4096;

    private record Key(long size, long middle) {}

    private EqualSizeSearch() {}

    /** The sets that hold a file of which nothing is known, in folder order. */
    static List<List<ScannedFile>> run(Inventory all, ContentReader reader, WorkerPool workers) {
        Set<Long> sizes = all.readable()
                .filter(ScannedFile::isUnread)
                .map(file -> file.stamp().bytes())
                .collect(Collectors.toSet());
        if (sizes.isEmpty()) {
            return List.of();
        }
        Map<Long, Long> counts = all.readable()
                .map(file -> file.stamp().bytes())
                .filter(sizes::contains)
                .collect(Collectors.groupingBy(size -> size, Collectors.counting()));
        List<ScannedFile> files = all.inFolderOrder(file ->
                file.stamp().bytes() > 0 && counts.getOrDefault(file.stamp().bytes(), 0L) > 1);
        Map<ScannedFile, Key> keys = new ConcurrentHashMap<>();
        reader.each(
                files,
                workers,
                file -> {
                    keys.put(file, keyOf(file));
                    return file;
                },
                file -> {});
        return files.stream()
                .filter(keys::containsKey)
                .collect(Collectors.groupingBy(
                        file -> Objects.requireNonNull(keys.get(file)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(set -> set.size() > 1 && set.stream().anyMatch(ScannedFile::isUnread))
                .toList();
    }

    private static Key keyOf(ScannedFile file) throws IOException {
        try (FileByteSource bytes = FileByteSource.open(file.path())) {
            CRC32 checksum = new CRC32();
            checksum.update(bytes.peek(bytes.size() / 2, SAMPLE_BYTES));
            return new Key(file.stamp().bytes(), checksum.getValue());
        }
    }
}
