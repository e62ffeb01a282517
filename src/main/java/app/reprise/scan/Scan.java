package app.reprise.scan;

import app.reprise.collection.Needs;
import app.reprise.collection.Surroundings;
import app.reprise.collection.references.UsualLibraries;
import app.reprise.match.Matchability;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.Decisions;
import app.reprise.model.ScanRequest;
import app.reprise.model.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.read.FileIndexer;
import app.reprise.scan.results.ResultAssembler;
import app.reprise.scan.search.NewContentSearch;
import app.reprise.scan.search.QuickScanSelector;
import app.reprise.scan.verify.CachingComparer;
import app.reprise.scan.verify.DuplicateGrouper;
import app.reprise.scan.verify.InMemoryClusterVerifier;
import app.reprise.scan.verify.KeeperSelector;
import app.reprise.scan.verify.NeedsReader;
import app.reprise.scan.verify.PairVerifier;
import app.reprise.scan.verify.TracksByContent;
import app.reprise.scan.walk.AudioFileFinder;
import app.reprise.scan.walk.Exclusions;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.store.cache.ContentStore;
import app.reprise.support.DataFolder;
import app.reprise.support.Progress;
import app.reprise.support.ProgressTracker;
import app.reprise.support.RealPath;
import app.reprise.support.WorkerPool;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One scan, phase after phase. */
final class Scan {
    private final Stores stores;
    private final ScanRequest request;
    private final WorkerPool workers;
    private final Consumer<Progress> listener;
    private final SkipLog skipped = new SkipLog();

    Scan(Stores stores, ScanRequest request, WorkerPool workers, Consumer<Progress> listener) {
        this.stores = stores;
        this.request = request;
        this.workers = workers;
        this.listener = listener;
    }

    ScanResult run() {
        KeepRuleChain rules = KeepRuleChain.parse(request.keepRules());
        Set<Path> destinations = stores.journal().destinations();
        AudioFileFinder walker = new AudioFileFinder(
                Exclusions.parse(request.excludes()),
                workers,
                skipped,
                new ProgressTracker(Progress.Phase.WALKING, 0, listener));
        WalkResult found = walker.walk(request.roots(), request.protectedFolders(), destinations);
        FileIndexer indexer = read(found.files());
        List<ContentStore.Summary> summaries = stores.contents().summaries();
        NewContentSearch.run(stores, summaries, workers, listener);

        ProgressTracker progress = new ProgressTracker(Progress.Phase.CONFIRMING, 0, listener);
        TracksByContent contents =
                new TracksByContent(indexer.outcomes(), stores.contents().all());
        contents.mergeHardLinks(workers);
        Decisions decisions = stores.decisions().load();
        List<CandidateLink> links = stores.pairs().links();
        Set<Long> plain = summaries.stream()
                .filter(summary -> summary.matchability() == Matchability.PLAIN)
                .map(ContentStore.Summary::id)
                .collect(Collectors.toSet());
        Surroundings around = surroundings(found, destinations);
        Needs needs = new NeedsReader(stores.extras(), contents, workers, skipped)
                .read(DuplicateGrouper.candidates(contents, links, plain), around);
        KeeperSelector keepers = new KeeperSelector(rules, decisions, contents, needs);
        PairVerifier verifier = new PairVerifier(new CachingComparer(stores), contents, workers, skipped, progress);
        InMemoryClusterVerifier inMemory = new InMemoryClusterVerifier(stores, contents, keepers, workers, progress);
        DuplicateGrouper grouper = new DuplicateGrouper(contents, inMemory, verifier, keepers, links);
        grouper.run(plain);

        ResultAssembler results = new ResultAssembler(contents, keepers, grouper.sets());
        Needs.Outcome needed = needs.addTo(results.groups());
        ScanResult result = new ScanResult(
                found.roots(),
                Instant.ofEpochMilli(System.currentTimeMillis()),
                request.quick(),
                needed.groups(),
                results.relations(grouper.related(), verifier),
                results.sameTags(),
                skipped.sorted(),
                around.referringFiles(),
                needed.albums(),
                indexer.counts(found.files().size()));
        stores.results().save(result, found.protectedFolders());
        return decisions.applyTo(result);
    }

    private Surroundings surroundings(WalkResult found, Set<Path> destinations) {
        Stream<Path> named = Stream.of(
                        request.libraries(), stores.settings().libraries(), UsualLibraries.of(DataFolder.ofUser()))
                .flatMap(List::stream)
                .map(RealPath::of);
        Map<Path, Path> links = new HashMap<>();
        found.linkTargets().forEach((link, target) -> links.merge(target, link, BinaryOperator.minBy(Path::compareTo)));
        return new Surroundings(
                found.roots(),
                found.files().stream().map(FoundFile::path).toList(),
                Stream.concat(found.otherFiles().stream(), named).distinct().toList(),
                links,
                found.protectedFolders(),
                destinations);
    }

    private FileIndexer read(List<FoundFile> files) {
        stores.contents().dropUnlikeFingerprints();
        FileIndexer indexer = new FileIndexer(stores, workers, skipped);
        indexer.recall(files, request.retry());
        indexer.refreshTags(listener);
        if (request.quick()) {
            QuickScanSelector selection = new QuickScanSelector(stores, workers);
            indexer.sample(files, listener);
            indexer.read(selection.candidates(indexer.outcomes(), listener), listener);
            selection.settle(indexer.outcomes());
        } else {
            indexer.read(files, listener);
        }
        stores.contents().dropReplaced();
        return indexer;
    }
}
