package app.reprise.scan;

import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.health.Health;
import app.reprise.model.health.HealthReport;
import app.reprise.model.health.Problem;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Content;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.scan.read.ContentCatalog;
import app.reprise.scan.read.ContentReader;
import app.reprise.scan.read.CrashGuard;
import app.reprise.scan.read.FileIndex;
import app.reprise.scan.read.WorkEstimate;
import app.reprise.scan.walk.AudioFileFinder;
import app.reprise.scan.walk.Exclusions;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.StoredContent;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks the health of files, and tells what is stored of it. It leaves the last scan's result as it is. */
final class HealthCheck {

    private final Stores stores;

    HealthCheck(Stores stores) {
        this.stores = stores;
    }

    /** Decodes the files whose health is not known. The caller holds the lock of scans. */
    HealthReport run(ScanRequest request, Consumer<Progress> listener) {
        SkipLog skipped = new SkipLog();
        ProgressTracker progress = new ProgressTracker(listener);
        WorkerPool workers = new WorkerPool(request.threads(), WorkerPool.PATIENCE);
        WalkResult found = new AudioFileFinder(
                        Exclusions.parse(request.excludes()), request.download(), workers, skipped, progress)
                .walk(request.roots(), List.of(), stores.journal().destinations());
        CrashGuard guard = new CrashGuard(stores.inFlight(), stores.files());
        FileIndex index =
                new FileIndex(found.files(), request.retry(), stores.files(), new ContentCatalog(stores), skipped);
        ContentReader reader = new ContentReader(index, guard, skipped, ConcurrentHashMap.newKeySet());
        List<FoundFile> pending = index.inFolderOrder(file -> !index.isChecked(file));
        progress.expect(pending.stream().mapToDouble(WorkEstimate::decoding).sum());
        progress.begin(Progress.Phase.CHECKING, pending.size());
        reader.decodeAll(
                pending, workers, reader::decodeAndCheck, file -> progress.advance(1, WorkEstimate.decoding(file)));
        return report(
                index.files()
                        .map(file ->
                                file.holding(index.content(file).orElseThrow().content()))
                        .toList(),
                skipped.sorted(),
                0,
                stores.results().load());
    }

    /** Of the files in the folders of the last scan. Opens none of them. */
    HealthReport stored() {
        Optional<ScanResult> last = stores.results().load();
        List<Path> roots = last.map(ScanResult::roots).orElse(List.of());
        Set<Path> gone = stores.results().gone();
        Map<Long, Content> contents =
                stores.contents().all().stream().collect(Collectors.toMap(StoredContent::id, StoredContent::content));
        List<Track> tracks = new ArrayList<>();
        int probed = 0;
        for (FileStore.Known known : stores.files().all()) {
            if (roots.stream().anyMatch(known.path()::startsWith) && !gone.contains(known.path())) {
                probed += known.outcome() instanceof FileStore.Probed ? 1 : 0;
                if (known.outcome() instanceof FileStore.Read read && contents.containsKey(read.contentId())) {
                    tracks.add(new Track(
                            known.path(),
                            known.stamp(),
                            Objects.requireNonNull(contents.get(read.contentId())),
                            false));
                }
            }
        }
        return report(tracks, List.of(), probed, last);
    }

    private HealthReport report(List<Track> tracks, List<SkippedFile> skipped, int unread, Optional<ScanResult> last) {
        Map<Long, Health> healths = stores.health().all();
        Map<ContentHash, Group> groups = new HashMap<>();
        last.map(stores.decisions().load()::applyTo)
                .ifPresent(result -> result.groups()
                        .forEach(group -> group.tracks()
                                .forEach(track -> groups.put(track.content().hash(), group))));
        List<HealthReport.CheckedFile> files = new ArrayList<>();
        for (Track track : tracks) {
            Health health = healths.get(track.content().id());
            if (health != null) {
                Stream<Track> copies = Stream.ofNullable(
                                groups.get(track.content().hash()))
                        .flatMap(group -> soundCopies(group, track, health, healths));
                files.add(new HealthReport.CheckedFile(
                        track, health, copies.findFirst().orElse(null)));
            }
        }
        files.sort(Comparator.comparing(file -> file.track().path()));
        return new HealthReport(List.copyOf(files), skipped, unread + tracks.size() - files.size());
    }

    /** The lossy file that a fake was made from has no problem, but is no better either. */
    private static Stream<Track> soundCopies(Group group, Track bad, Health health, Map<Long, Health> healths) {
        boolean broken =
                health.problems().stream().anyMatch(problem -> problem.kind().compareTo(Problem.Kind.DROPOUTS) <= 0);
        return group.tracks().stream()
                .filter(copy ->
                        broken || copy.audio().lossless() || !bad.audio().lossless())
                .filter(copy -> Optional.ofNullable(healths.get(copy.content().id()))
                        .filter(its -> its.isSounderThan(health))
                        .isPresent());
    }
}
