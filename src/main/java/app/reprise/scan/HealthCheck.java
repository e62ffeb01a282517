package app.reprise.scan;

import app.reprise.model.ScanRequest;
import app.reprise.model.SkippedFile;
import app.reprise.model.health.Health;
import app.reprise.model.health.HealthReport;
import app.reprise.model.health.Problem;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.read.ContentReader;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.InventoryReader;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.read.ScannedFile;
import app.reprise.scan.read.WorkEstimate;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Checks the health of files, and tells what is stored of it. It leaves the last scan's result as it is. */
final class HealthCheck {

    private final Stores stores;

    HealthCheck(Stores stores) {
        this.stores = stores;
    }

    /** Decodes the files whose health is not known. The caller holds the lock of scans. */
    HealthReport run(ScanRequest request, Consumer<Progress> listener) {
        ScanContext context = ScanContext.of(request, stores, listener);
        WalkResult walk = context.walk();
        ContentReader reader = new ContentReader(context);
        Inventory known = new InventoryReader(context, reader, InventoryReader.Listener.NONE).recall(walk);
        List<ScannedFile> pending = known.inFolderOrder(file -> !reader.isChecked(file));
        ProgressTracker progress = context.progress();
        progress.expect(WorkEstimate.decoding(pending));
        progress.begin(Progress.Phase.CHECKING, pending.size());
        Inventory files = known.with(reader.decodeAll(
                pending, context.workers(), reader::check, file -> progress.advance(1, WorkEstimate.decoding(file))));
        return report(
                files.readable().toList(),
                context.skipped().sorted(),
                stores.results().load());
    }

    /** Of the files in the folders of the last scan. Opens none of them. */
    HealthReport stored() {
        Optional<ScanResult> last = stores.results().load();
        List<Path> roots = last.map(ScanResult::roots).orElse(List.of());
        Set<Path> gone = stores.results().gone();
        List<ScannedFile> files = new ArrayList<>();
        stores.files()
                .forEach(
                        path -> roots.stream().anyMatch(path::startsWith) && !gone.contains(path),
                        known -> files.add(
                                new ScannedFile(new FoundFile(known.path(), known.stamp(), false), known.reading())));
        return report(new Inventory(files).readable().toList(), List.of(), last);
    }

    private HealthReport report(List<ScannedFile> read, List<SkippedFile> skipped, Optional<ScanResult> last) {
        List<Track> tracks = ContentFiles.of(read.stream().filter(ScannedFile::hasContent), stores.contents()).stream()
                .flatMap(content -> content.tracks().stream())
                .toList();
        Map<Long, Health> healths = stores.health().all();
        Map<ContentHash, Group> groups = new HashMap<>();
        last.map(stores.decisions().load()::applyTo)
                .ifPresent(result -> result.groups()
                        .forEach(group -> group.tracks()
                                .forEach(track -> groups.put(track.content().hash(), group))));
        Map<Path, Track> wholes = new HashMap<>();
        last.ifPresent(result -> result.related().stream()
                .filter(pair -> pair.verdict().kind() == MatchKind.CONTAINS && isCutOffCopy(pair.b(), pair.a()))
                .forEach(pair -> wholes.put(pair.b().path(), pair.a())));
        List<HealthReport.CheckedFile> files = new ArrayList<>();
        for (Track track : tracks) {
            Health health = healths.get(track.content().id());
            if (health != null) {
                Stream<Track> copies = Stream.ofNullable(
                                groups.get(track.content().hash()))
                        .flatMap(group -> soundCopies(group, track, health, healths));
                files.add(new HealthReport.CheckedFile(
                        track, health, copies.findFirst().orElse(wholes.get(track.path()))));
            }
        }
        files.sort(Comparator.comparing(file -> file.track().path()));
        return new HealthReport(List.copyOf(files), skipped, read.size() - files.size());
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

    private static boolean isCutOffCopy(Track part, Track whole) {
        return part.audio().damaged()
                && !whole.audio().damaged()
                && part.audio().codec().equals(whole.audio().codec())
                && part.tags().equals(whole.tags());
    }
}
