package app.reprise.collection.references;

import app.reprise.support.Cancellation;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;

/** Finds the encrypted libraries that have a current export of their own. */
final class Exports {
    /** A program writes its library again as it closes, after an export. */
    private static final Duration EXPORT_AGE = Duration.ofDays(1);

    private record Library(Set<String> ids, Instant modified) {}

    private final Map<Path, Library> libraries = new ConcurrentHashMap<>();
    private final Map<String, Instant> newestExports = new ConcurrentHashMap<>();

    private Exports() {}

    /**
     * @param read the other libraries, which were read to their end
     */
    static Set<Path> exported(
            Map<Path, EncryptedLibraryException> encrypted, Map<Path, ReferenceFormat> read, WorkerPool workers) {
        Exports exports = new Exports();
        Map<Path, ReferenceFormat> files = new HashMap<>();
        encrypted.forEach((library, failure) -> files.put(library, failure.export()));
        Set<ReferenceFormat> wanted = Set.copyOf(files.values());
        read.forEach((file, format) -> {
            if (wanted.contains(format)) {
                files.put(file, format);
            }
        });
        workers.each(
                List.copyOf(files.keySet()),
                file -> exports.add(file, Objects.requireNonNull(files.get(file)), encrypted.containsKey(file)),
                hung -> {});
        return exports.libraries.entrySet().stream()
                .filter(library -> exports.cover(library.getValue()))
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private void add(Path file, ReferenceFormat format, boolean isEncrypted) {
        try {
            Instant modified = Files.getLastModifiedTime(file).toInstant();
            if (isEncrypted) {
                libraries.put(file, new Library(LibraryIds.ofLibrary(file, format), modified));
            } else {
                LibraryIds.ofExport(file, format)
                        .ifPresent(id -> newestExports.merge(id, modified, BinaryOperator.maxBy(Instant::compareTo)));
            }
        } catch (IOException unreadable) {
            // It neither is an export nor has one.
            Cancellation.check();
        }
    }

    /** The export of a library that has taken this one over counts too. */
    private boolean cover(Library library) {
        return libraries.values().stream()
                .filter(other -> !Collections.disjoint(other.ids, library.ids))
                .flatMap(other -> other.ids.stream())
                .anyMatch(
                        id -> newestExports.getOrDefault(id, Instant.MIN).isAfter(library.modified.minus(EXPORT_AGE)));
    }
}
