package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.collection.references.UsualLibraries;
import app.reprise.model.CleanupSummary;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.read.ContentCatalog;
import app.reprise.scan.walk.AudioFileFinder;
import app.reprise.scan.walk.Exclusions;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.DatabaseLock;
import app.reprise.support.path.RealPath;
import app.reprise.support.system.DataFolder;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** One scan: its walk, its {@link Pipeline}, and the turns that it takes with clean-ups. */
final class Scan {

    private final Database database;
    private final Stores stores;
    private final ScanRequest request;
    private final ScanListener listener;
    private final ProgressTracker progress;
    private final Set<Path> decoded = ConcurrentHashMap.newKeySet();

    Scan(Database database, Stores stores, ScanRequest request, ScanListener listener) {
        this.database = database;
        this.stores = stores;
        this.request = request;
        this.listener = listener;
        progress = new ProgressTracker(listener::progressed);
    }

    ScanResult run() {
        KeepRuleChain.parse(request.keepRules());
        DatabaseLock scanning = DatabaseLock.forScan(database);
        try (scanning) {
            Optional<ScanResult> result = attempt(DatabaseLock.acquire(database));
            while (result.isEmpty()) {
                result = attempt(DatabaseLock.await(database));
            }
            return result.get();
        }
    }

    /** Empty if a clean-up or an undo has changed the folders since the walk. */
    private Optional<ScanResult> attempt(DatabaseLock lock) {
        WalkResult found;
        Pipeline pipeline;
        ScanResult duplicates;
        List<CleanupSummary> history;
        try (lock) {
            SkipLog skipped = new SkipLog();
            Set<Path> destinations = stores.journal().destinations();
            progress.begin(Progress.Phase.WALKING, 0);
            // The disk and the database can be read at once.
            CompletableFuture<ContentCatalog> catalog = CompletableFuture.supplyAsync(
                    () -> new ContentCatalog(stores), work -> new Thread(work, "catalog").start());
            try {
                found = new AudioFileFinder(
                                Exclusions.parse(request.excludes()),
                                request.download(),
                                new WorkerPool(request.threads(), WorkerPool.PATIENCE),
                                skipped,
                                progress)
                        .walk(request.roots(), request.protectedFolders(), destinations);
            } finally {
                catalog.exceptionally(failure -> null).join();
            }
            pipeline = new Pipeline(
                    stores,
                    loaded(catalog),
                    request,
                    found,
                    surroundings(found, destinations),
                    skipped,
                    progress,
                    listener,
                    decoded);
            duplicates = save(pipeline.findDuplicates(), found);
            history = stores.journal().history();
        }
        listener.duplicatesComplete(duplicates);
        if (!pipeline.hasDeepPass()) {
            return Optional.of(duplicates);
        }
        ScanResult whole = pipeline.readTheRest(this::waitForCleanUp);
        DatabaseLock again = DatabaseLock.await(database);
        try (again) {
            return stores.journal().history().equals(history) ? Optional.of(save(whole, found)) : Optional.empty();
        }
    }

    private static ContentCatalog loaded(CompletableFuture<ContentCatalog> catalog) {
        try {
            return catalog.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private void waitForCleanUp() {
        DatabaseLock.await(database).close();
    }

    private ScanResult save(ScanResult result, WalkResult found) {
        stores.results().save(result, found.protectedFolders());
        return stores.decisions().load().applyTo(result);
    }

    private Surroundings surroundings(WalkResult found, Set<Path> destinations) {
        Stream<Path> named = Stream.of(
                        request.libraries(),
                        stores.settings().libraries(),
                        UsualLibraries.of(DataFolder.ofUser(), found.roots()))
                .flatMap(List::stream)
                .map(RealPath::of);
        Map<Path, Path> links = new HashMap<>();
        found.linkTargets().forEach((link, target) -> links.merge(target, link, BinaryOperator.minBy(Path::compareTo)));
        return new Surroundings(
                found.roots(),
                found.files().stream().map(FoundFile::path).toList(),
                Stream.concat(found.otherFiles().stream().filter(Surroundings::mayRefer), named)
                        .distinct()
                        .toList(),
                found.otherFiles(),
                links,
                found.protectedFolders(),
                destinations);
    }
}
