package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.ScanRequest;
import app.reprise.model.decision.Decisions;
import app.reprise.model.result.ScanResult;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.read.BufferPool;
import app.reprise.scan.read.ContentCatalog;
import app.reprise.scan.read.ContentReader;
import app.reprise.scan.read.CrashGuard;
import app.reprise.scan.read.FileIndex;
import app.reprise.scan.read.GoneFiles;
import app.reprise.scan.read.Prober;
import app.reprise.scan.read.WorkEstimate;
import app.reprise.scan.results.ResultBuilder;
import app.reprise.scan.search.EqualSizeSearch;
import app.reprise.scan.search.NewContentSearch;
import app.reprise.scan.search.OpeningSearch;
import app.reprise.scan.verify.CachingComparer;
import app.reprise.scan.verify.CandidateVerifier;
import app.reprise.scan.verify.PairVerifier;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The stages of a scan after its walk, cheapest proof first. */
final class Pipeline {

    private final Stores stores;
    private final WalkResult found;
    private final boolean quick;
    private final WorkerPool workers;
    private final ProgressTracker progress;
    private final Set<Path> decoded;
    private final FileIndex index;
    private final ContentReader reader;
    private final CandidateVerifier verifier;
    private final ResultBuilder results;
    private final InterimResults interim;

    /** @param decoded gets the files of which anything is decoded */
    Pipeline(
            Stores stores,
            ContentCatalog catalog,
            ScanRequest request,
            WalkResult found,
            Surroundings around,
            SkipLog skipped,
            ProgressTracker progress,
            ScanListener listener,
            Set<Path> decoded) {
        this.stores = stores;
        this.found = found;
        this.quick = request.quick();
        this.workers = new WorkerPool(request.threads(), WorkerPool.PATIENCE);
        this.progress = progress;
        this.decoded = decoded;
        CrashGuard guard = new CrashGuard(stores.inFlight(), stores.files());

        index = new FileIndex(found.files(), request.retry(), stores.files(), catalog, skipped);
        reader = new ContentReader(index, guard, skipped, decoded);
        PairVerifier.Context context = new PairVerifier.Context(
                new CachingComparer(stores, catalog::saveInspection),
                catalog,
                BufferPool.forThreads(request.threads()),
                skipped,
                progress);
        KeepRuleChain rules = KeepRuleChain.parse(request.keepRules());
        Decisions decisions = stores.decisions().load();
        verifier = new CandidateVerifier(index, reader, context, rules, decisions);
        results = new ResultBuilder(index, context, around, found.unopened(), rules, decisions, stores, workers);
        interim = new InterimResults(this::interimResult, listener);
    }

    /** Reads no more than it takes to confirm every duplicate. */
    ScanResult findDuplicates() {
        WorkerPool telling = workers.whileWaiting(interim);
        refreshTags();
        hashEqualSizes(telling);
        interim.run();
        probe(telling);
        OpeningSearch search = new OpeningSearch(index, stores.settings());
        List<List<FoundFile>> nominated = search.run(workers, progress);
        hashPackets(
                nominated.stream()
                        .flatMap(set -> search.openingAlike(set).stream())
                        .toList(),
                telling);
        interim.run();
        compare(nominated.stream().filter(verifier::needsDecoding).toList(), telling);
        search.settle();
        GoneFiles.forget(index.unmet(), found, stores.files(), workers);
        return conclude(quick || !index.files().allMatch(index::isDecoded), workers);
    }

    /** The deep pass: decodes all other files, for their relations and their health. */
    ScanResult readTheRest(Runnable beforeEachFile) {
        List<FoundFile> files = index.inFolderOrder(this::awaitsDeepPass);
        Set<FoundFile> work = Set.copyOf(toDecode(files));
        begin(Progress.Phase.READING, files.size(), 0);
        WorkerPool background = workers.inBackground();
        reader.decodeAll(
                files,
                background,
                file -> {
                    beforeEachFile.run();
                    reader.decodeAndCheck(file);
                },
                file -> progress.advance(1, work.contains(file) ? WorkEstimate.decoding(file) : 0));
        return conclude(false, background);
    }

    boolean hasDeepPass() {
        return !quick && index.files().anyMatch(this::awaitsDeepPass);
    }

    /** Files that were decoded earlier are checked only on request, and so are short ones, which may be very many. */
    private boolean awaitsDeepPass(FoundFile file) {
        return !index.isDecoded(file)
                || (decoded.contains(file.path())
                        && !index.isChecked(file)
                        && index.content(file).orElseThrow().content().audio().seconds() > Prober.SHORTEST_SECONDS);
    }

    private void refreshTags() {
        Set<Long> outdated = new HashSet<>(stores.contents().withOutdatedTags());
        if (outdated.isEmpty()) {
            return;
        }
        List<FoundFile> files = index.inFolderOrder(file -> index.content(file)
                .filter(content -> outdated.remove(content.id()))
                .isPresent());
        begin(Progress.Phase.PROBING, files.size(), files.size() * WorkEstimate.TAGS);
        reader.each(files, workers, reader::refreshTags, file -> progress.advance(1, WorkEstimate.TAGS));
    }

    private void hashEqualSizes(WorkerPool telling) {
        List<List<FoundFile>> sets = EqualSizeSearch.run(index, reader, workers);
        List<FoundFile> files = sets.stream().flatMap(List::stream).toList();
        Set<FoundFile> firsts = sets.stream().map(set -> set.get(0)).collect(Collectors.toSet());
        ToDoubleFunction<FoundFile> work =
                file -> WorkEstimate.hashing(file) + (firsts.contains(file) ? WorkEstimate.PROBE : 0);
        begin(
                Progress.Phase.HASHING,
                files.size(),
                files.stream().mapToDouble(work).sum()
                        + (index.files().filter(index::isUnknown).count() - files.size()) * WorkEstimate.PROBE);
        verifier.byBytes(sets, telling, file -> {
            progress.advance(1, work.applyAsDouble(file));
            if (!firsts.contains(file)) {
                interim.noteChange();
            }
        });
    }

    private void probe(WorkerPool telling) {
        List<FoundFile> files = index.inFolderOrder(index::isUnknown);
        begin(Progress.Phase.PROBING, files.size(), files.size() * WorkEstimate.PROBE);
        reader.each(files, telling, reader::probe, file -> progress.advance(1, WorkEstimate.PROBE));
    }

    private void hashPackets(List<FoundFile> files, WorkerPool telling) {
        begin(
                Progress.Phase.HASHING,
                files.size(),
                files.stream().mapToDouble(WorkEstimate::hashing).sum());
        reader.each(files, telling, reader::readPackets, file -> {
            progress.advance(1, WorkEstimate.hashing(file));
            interim.noteChange();
        });
    }

    private void compare(List<List<FoundFile>> sets, WorkerPool telling) {
        Set<FoundFile> files =
                Set.copyOf(toDecode(sets.stream().flatMap(List::stream).toList()));
        double decoding =
                quick ? files.stream().mapToDouble(WorkEstimate::decoding).sum() : 0;
        ToDoubleFunction<List<FoundFile>> comparing = set -> set.stream()
                .filter(files::contains)
                .mapToDouble(WorkEstimate::comparing)
                .sum();
        begin(
                Progress.Phase.CONFIRMING,
                sets.size(),
                decoding + sets.stream().mapToDouble(comparing).sum());
        verifier.bySound(
                sets,
                telling,
                file -> progress.advance(0, files.contains(file) ? WorkEstimate.decoding(file) : 0),
                set -> {
                    progress.advance(1, comparing.applyAsDouble(set));
                    interim.noteChange();
                });
    }

    private ScanResult conclude(boolean partial, WorkerPool comparers) {
        index.contents().dropUnused();
        List<CandidateLink> links = NewContentSearch.run(stores, workers, progress);
        progress.begin(Progress.Phase.CONFIRMING, 0);
        return results.verified(links, partial, decoded, comparers);
    }

    private ScanResult interimResult() {
        List<CandidateLink> links = Stream.concat(stores.pairs().links().stream(), verifier.links().stream())
                .toList();
        return stores.decisions().load().applyTo(results.interim(links));
    }

    /** @param work all that is left, but for decoding the files in a scan that will decode them all */
    private void begin(Progress.Phase phase, int steps, double work) {
        if (steps > 0) {
            progress.expect(work
                    + (quick
                            ? 0
                            : toDecode(index.files().toList()).stream()
                                    .mapToDouble(WorkEstimate::decoding)
                                    .sum()));
            progress.begin(phase, steps);
        }
    }

    private List<FoundFile> toDecode(List<FoundFile> files) {
        Set<Object> seen = new HashSet<>();
        return files.stream()
                .filter(file -> !index.isDecoded(file) && seen.add(index.packetKey(file)))
                .toList();
    }
}
