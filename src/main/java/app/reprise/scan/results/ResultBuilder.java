package app.reprise.scan.results;

import app.reprise.collection.Needs;
import app.reprise.collection.Surroundings;
import app.reprise.match.group.ClusterSplitter;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.SkippedFile;
import app.reprise.model.decision.Decisions;
import app.reprise.model.result.Group;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.quality.keep.KeepRuleChain;
import app.reprise.scan.read.FileIndex;
import app.reprise.scan.verify.DuplicateGrouper;
import app.reprise.scan.verify.ImageVerifier;
import app.reprise.scan.verify.KeeperSelector;
import app.reprise.scan.verify.PairVerifier;
import app.reprise.scan.verify.TracksByContent;
import app.reprise.scan.walk.FoundFile;
import app.reprise.store.Stores;
import app.reprise.support.work.WorkerPool;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a result of all that a scan has read so far. */
public final class ResultBuilder {

    private static final String UNCOMPARED = "it resembles more than " + ClusterSplitter.MOST_ROUNDS
            + " different recordings, and was not compared with the rest";

    private final FileIndex index;
    private final PairVerifier.Context context;
    private final Surroundings around;
    private final Map<String, Integer> unopened;
    private final KeepRuleChain rules;
    /** As at the start: a choice made meanwhile must not shift the marks of other groups under the user's eyes. */
    private final Decisions decisions;

    private final WorkerPool workers;
    private final NeedsReader needsReader;
    private final ImageVerifier imageVerifier;

    public ResultBuilder(
            FileIndex index,
            PairVerifier.Context context,
            Surroundings around,
            Map<String, Integer> unopened,
            KeepRuleChain rules,
            Decisions decisions,
            Stores stores,
            WorkerPool workers) {
        this.index = index;
        this.context = context;
        this.around = around;
        this.unopened = unopened;
        this.rules = rules;
        this.decisions = decisions;
        imageVerifier = new ImageVerifier(stores);
        this.workers = workers;
        needsReader = new NeedsReader(stores, workers, context.skipped());
    }

    /** Compares the linked contents that have no verdict yet. */
    public ScanResult verified(List<CandidateLink> links, boolean quick, Set<Path> decoded, WorkerPool comparers) {
        return build(links, contents -> PairVerifier.of(context, contents, comparers, null), quick, decoded, true);
    }

    /** From the verdicts that there are. */
    public ScanResult interim(List<CandidateLink> links) {
        return build(links, contents -> PairVerifier.ofKnownVerdicts(context, contents), true, Set.of(), false);
    }

    private ScanResult build(
            List<CandidateLink> links,
            Function<TracksByContent, PairVerifier> verifiers,
            boolean quick,
            Set<Path> decoded,
            boolean complete) {
        TracksByContent contents = new TracksByContent(index.files(), index);
        contents.mergeHardLinks(workers);
        List<Track> candidates = DuplicateGrouper.candidates(contents, links).stream()
                .flatMap(id -> contents.tracks(id).stream())
                .toList();
        Needs needs = needsReader.read(candidates, index, around);
        contents.leaveOut(candidates.stream()
                .filter(track -> context.skipped().has(track.path()))
                .toList());
        KeeperSelector keepers = new KeeperSelector(rules, decisions, contents, needs::placeOf);
        PairVerifier verifier = verifiers.apply(contents);
        DuplicateGrouper grouper = new DuplicateGrouper(contents, verifier, keepers, links);
        grouper.run();

        ResultAssembler results = new ResultAssembler(contents, keepers, grouper.sets());
        Needs.Outcome needed = needs.addTo(
                results.groups().stream().map(needsReader::withSharedBlocks).toList());
        List<Relation> relations = results.relations(grouper.related(), verifier);
        List<ImageMatch> images = complete ? images(needed.groups(), relations) : List.of();
        Stream<SkippedFile> uncompared = grouper.uncompared().stream()
                .filter(id -> complete)
                .map(id -> new SkippedFile(contents.first(id).path(), UNCOMPARED));
        int fresh = (int)
                index.files().filter(file -> decoded.contains(file.path())).count();
        return new ScanResult(
                around.roots(),
                Instant.ofEpochMilli(System.currentTimeMillis()),
                quick,
                ImageFinder.sparingImages(needed.groups(), images),
                relations,
                results.sameTags(),
                Stream.concat(context.skipped().sorted().stream(), uncompared)
                        .sorted(Comparator.comparing(SkippedFile::path))
                        .toList(),
                around.referringFiles(),
                needed.albums(),
                images,
                new ScanResult.Counts(
                        around.audioFiles().size(), fresh, (int) index.files().count() - fresh, unopened),
                false);
    }

    private List<ImageMatch> images(List<Group> groups, List<Relation> relations) {
        ImageSheets sheets = new ImageSheets(around, needsReader::hasChapters);
        if (relations.isEmpty()
                && groups.stream().flatMap(group -> group.tracks().stream()).noneMatch(sheets::mayHaveOne)) {
            return List.of();
        }
        Map<Path, FoundFile> files = index.files().collect(Collectors.toMap(FoundFile::path, file -> file));
        Function<Path, Optional<Track>> tracks = path -> Optional.ofNullable(files.get(path))
                .filter(index::isDecoded)
                .map(file -> file.holding(index.content(file).orElseThrow().content()));
        return new ImageFinder(sheets, imageVerifier, tracks).find(groups, relations, workers, context.skipped());
    }
}
