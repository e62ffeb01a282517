package app.reprise.scan.read;

import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.cache.FileStore;
import app.reprise.support.path.RealPath;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Forgets the files that were deleted from the scanned folders, but not those of a drive that is unplugged. */
final class GoneFiles {

    private GoneFiles() {}

    /** @param missing the stored files that the walk did not meet */
    static void forget(Collection<FileStore.Known> missing, WalkResult found, FileStore store, WorkerPool workers) {
        // The folder on which a drive was mounted stays behind, empty.
        List<Path> roots = found.roots().stream()
                .filter(root -> !missing.isEmpty()
                        && found.files().stream().anyMatch(file -> file.path().startsWith(root)))
                .toList();
        Queue<Path> gone = new ConcurrentLinkedQueue<>();
        workers.each(
                missing.stream()
                        .filter(known -> roots.stream().anyMatch(known.path()::startsWith))
                        .toList(),
                known -> {
                    if (isGone(known)) {
                        gone.add(known.path());
                    }
                },
                known -> {});
        store.forget(gone);
    }

    /** It is if the nearest folder that is left lies on the device that the file was on. */
    private static boolean isGone(FileStore.Known known) {
        try {
            return Files.notExists(known.path())
                    && FileStampReader.of(RealPath.nearestExisting(known.path()))
                            .device()
                            .equals(known.stamp().device());
        } catch (IOException e) {
            return false;
        }
    }
}
