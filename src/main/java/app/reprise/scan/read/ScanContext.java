package app.reprise.scan.read;

import app.reprise.model.ScanRequest;
import app.reprise.scan.walk.AudioFileFinder;
import app.reprise.scan.walk.Exclusions;
import app.reprise.scan.walk.SkipLog;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * What all stages of one scan work with. None of it carries a stage's result.
 *
 * @param decoded gets the files of which anything is decoded
 */
public record ScanContext(
        ScanRequest request,
        Stores stores,
        WorkerPool workers,
        ProgressTracker progress,
        SkipLog skipped,
        Set<Path> decoded) {
    public static ScanContext of(ScanRequest request, Stores stores, Consumer<Progress> listener) {
        return new ScanContext(
                request,
                stores,
                new WorkerPool(request.threads(), WorkerPool.PATIENCE),
                new ProgressTracker(listener),
                new SkipLog(),
                ConcurrentHashMap.newKeySet());
    }

    public ScanContext on(WorkerPool others) {
        return new ScanContext(request, stores, others, progress, skipped, decoded);
    }

    /** For walking the folders again. */
    public ScanContext withNothingSkipped() {
        return new ScanContext(request, stores, workers, progress, new SkipLog(), decoded);
    }

    public WalkResult walk() {
        return walk(file -> false);
    }

    /** @param byEveryName the files of which each hard link counts */
    public WalkResult walk(Predicate<Path> byEveryName) {
        progress.begin(Progress.Phase.WALKING, 0);
        return new AudioFileFinder(Exclusions.parse(request.excludes()), request.download(), workers, skipped, progress)
                .walk(
                        request.roots(),
                        request.protectedFolders(),
                        stores.journal().destinations(),
                        byEveryName);
    }

    /** @param work all that is left, but for decoding the files in a scan that will decode them all */
    public void begin(Progress.Phase phase, int steps, double work, Inventory files) {
        if (steps > 0) {
            progress.expect(work + (request.quick() ? 0 : WorkEstimate.decoding(files.toDecode())));
            progress.begin(phase, steps);
        }
    }
}
