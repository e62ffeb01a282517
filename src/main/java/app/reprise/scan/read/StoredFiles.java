package app.reprise.scan.read;

import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.Reading;
import app.reprise.support.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the database knows of the files of a walk.
 *
 * @param missing the stored files in its folders that it did not meet
 */
record StoredFiles(Inventory files, List<FileStore.Known> missing) {
    /** Takes over what is known of unchanged files, also where a folder above them was renamed. */
    static StoredFiles of(WalkResult walk, ScanContext context) {
        FileStore store = context.stores().files();
        Map<Path, FoundFile> unknown = new HashMap<>(2 * walk.files().size());
        walk.files().forEach(file -> unknown.put(file.path(), file));
        List<ScannedFile> files = new ArrayList<>(unknown.size());
        List<FileStore.Known> missing = new ArrayList<>();
        store.forEach(path -> unknown.containsKey(path) || walk.roots().stream().anyMatch(path::startsWith), known -> {
            FoundFile file = unknown.get(known.path());
            if (file == null) {
                missing.add(known);
            } else if (file.stamp().unchangedSince(known.stamp())
                    && (known.failure() == null || !context.request().retry())) {
                unknown.remove(file.path());
                files.add(new ScannedFile(file, known.reading()));
                Optional.ofNullable(known.failure())
                        .ifPresent(cause -> context.skipped().add(file.path(), cause));
            }
        });
        if (!unknown.isEmpty()) {
            files.addAll(recallMoved(unknown.values(), files, store));
        }
        return new StoredFiles(new Inventory(files), missing);
    }

    private static List<ScannedFile> recallMoved(
            Collection<FoundFile> changed, List<ScannedFile> unchanged, FileStore store) {
        Set<Long> sizes = changed.stream().map(file -> file.stamp().bytes()).collect(Collectors.toSet());
        Set<Path> inPlace = unchanged.stream()
                .filter(file -> sizes.contains(file.stamp().bytes()))
                .map(ScannedFile::path)
                .collect(Collectors.toSet());
        Map<FileStamp, Reading> byInode = new HashMap<>();
        Set<Long> lostSizes = new HashSet<>();
        for (FileStore.Known known : store.ofSizes(sizes)) {
            if (!known.stamp().fileKey().isEmpty()) {
                byInode.put(known.stamp(), known.reading());
            }
            if (!inPlace.contains(known.path())) {
                lostSizes.add(known.stamp().bytes());
            }
        }
        List<ScannedFile> files = new ArrayList<>();
        for (FoundFile file : changed) {
            Cancellation.check();
            Reading moved = byInode.get(file.stamp());
            if (moved != null) {
                store.saveRead(file.path(), file.stamp(), moved.id());
            }
            files.add(new ScannedFile(
                    file,
                    moved != null
                            ? moved
                            : lostSizes.contains(file.stamp().bytes()) ? Reading.MAYBE_MOVED : Reading.NONE));
        }
        return files;
    }
}
