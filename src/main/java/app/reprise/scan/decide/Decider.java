package app.reprise.scan.decide;

import app.reprise.collection.Needs;
import app.reprise.collection.Surroundings;
import app.reprise.match.group.ClusterSplitter;
import app.reprise.match.group.DuplicateSet;
import app.reprise.model.SkippedFile;
import app.reprise.model.result.Group;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Relation;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.ImageVerifier;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.group.CopyRanking;
import app.reprise.scan.group.Groups;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.walk.WalkResult;
import app.reprise.support.Cause;
import app.reprise.support.Failure;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The stage that decides: which file of each group to keep, and what spares the others. It makes the scan's result. */
public final class Decider {
    private static final Cause UNCOMPARED = Failure.UNCOMPARED.with(ClusterSplitter.MOST_ROUNDS);

    private final ScanContext context;
    private final WalkResult walk;
    private final Surroundings around;
    private final CopyRanking ranking;
    private final NeedsReader needsReader;

    public Decider(ScanContext context, WalkResult walk, Surroundings around, CopyRanking ranking) {
        this.context = context;
        this.walk = walk;
        this.ranking = ranking;
        this.around = around;
        needsReader = new NeedsReader(context.stores(), context.workers(), context.skipped());
    }

    /** With the groups alone, and from the verdicts that there are. */
    public ScanResult interim(Inventory files, Groups groups, PairVerifier known) {
        return ScanResult.ofGroups(
                walk.roots(),
                ScanResult.now(),
                true,
                keep(files, groups, known).needed.groups(),
                counts(files));
    }

    public ScanResult decide(Inventory files, Groups groups, PairVerifier verifier) {
        Kept kept = keep(files, groups, verifier);
        List<Relation> relations = relations(groups.related(), kept, verifier);
        List<ImageMatch> images =
                imageFinder(files).find(kept.needed.groups(), relations, context.workers(), context.skipped());
        Stream<SkippedFile> uncompared = groups.uncompared().stream()
                .map(content -> new SkippedFile(content.first().path(), UNCOMPARED));
        return new ScanResult(
                walk.roots(),
                ScanResult.now(),
                context.request().quick() || !files.isDecoded(),
                ImageFinder.sparingImages(kept.needed.groups(), images),
                relations,
                SameTagFinder.among(files, kept.files.values(), context),
                Stream.concat(context.skipped().sorted().stream(), uncompared)
                        .sorted(Comparator.comparing(SkippedFile::path))
                        .toList(),
                around.referringFiles(),
                kept.needed.albums(),
                images,
                counts(files),
                false);
    }

    /**
     * @param contents for each related content, the one that is kept of its set
     * @param files for each content that is kept, the files of its set with the one to keep first
     */
    private record Kept(
            Map<ContentFiles, ContentFiles> contents, Map<ContentFiles, Group> files, Needs.Outcome needed) {}

    private Kept keep(Inventory files, Groups groups, PairVerifier verifier) {
        Set<ContentFiles> related = groups.related().stream()
                .flatMap(pair -> Stream.of(pair.a(), pair.b()))
                .collect(Collectors.toSet());
        List<DuplicateSet<ContentFiles>> sets = groups.sets().stream()
                .filter(set -> !set.duplicates().isEmpty()
                        || set.reference().tracks().size() > 1
                        || related.contains(set.reference()))
                .toList();
        Needs needs = needsReader.read(
                sets.stream()
                        .flatMap(set -> set.members().stream())
                        .flatMap(content -> content.tracks().stream())
                        .toList(),
                files,
                around);
        KeeperSelector keepers = new KeeperSelector(ranking.with(needs::placeOf), verifier);
        Map<ContentFiles, ContentFiles> contents = new HashMap<>();
        Map<ContentFiles, Group> filesByKeeper = new HashMap<>();
        for (KeeperSelector.Selection selected : keepers.select(sets.stream()
                .flatMap(set -> withoutSkipped(set, verifier).stream())
                .toList())) {
            ContentFiles keeper = selected.set().reference();
            selected.set().members().stream().filter(related::contains).forEach(member -> contents.put(member, keeper));
            filesByKeeper.put(keeper, selected.files());
        }
        return new Kept(
                contents,
                filesByKeeper,
                needs.addTo(
                        filesByKeeper.values().stream()
                                .filter(group -> group.members().size() > 1)
                                .sorted(Comparator.comparing(
                                        group -> group.keep().path()))
                                .map(needsReader::withSharedBlocks)
                                .toList(),
                        context.workers()));
    }

    /** A file whose extras could not be read is in no group, so that it is never marked for seeming to have none. */
    private Optional<DuplicateSet<ContentFiles>> withoutSkipped(DuplicateSet<ContentFiles> set, PairVerifier verifier) {
        Predicate<Track> readable = track -> !context.skipped().has(track.path());
        List<ContentFiles> members = set.members();
        if (members.stream().allMatch(member -> member.tracks().stream().allMatch(readable))) {
            return Optional.of(set);
        }
        List<ContentFiles> left = members.stream()
                .flatMap(member -> member.only(readable).stream())
                .toList();
        return left.stream().findFirst().map(first -> DuplicateSet.around(first, left, verifier::verdicts));
    }

    /** Between the files to keep, in order of path. */
    private static List<Relation> relations(List<PairVerifier.Pair> related, Kept kept, PairVerifier verifier) {
        List<PairVerifier.Pair> pairs = related.stream()
                .filter(pair -> kept.contents.containsKey(pair.a()) && kept.contents.containsKey(pair.b()))
                .map(pair -> PairVerifier.Pair.byPath(
                        Objects.requireNonNull(kept.contents.get(pair.a())),
                        Objects.requireNonNull(kept.contents.get(pair.b()))))
                .toList();
        List<Verdict> verdicts = verifier.verdicts(pairs);
        Function<ContentFiles, Track> file =
                content -> Objects.requireNonNull(kept.files.get(content)).keep();
        return IntStream.range(0, pairs.size())
                .filter(i -> verdicts.get(i).kind().isRelated())
                .mapToObj(i -> Relation.of(
                        file.apply(pairs.get(i).a()), file.apply(pairs.get(i).b()), verdicts.get(i)))
                .sorted(Comparator.comparing((Relation relation) -> relation.a().path())
                        .thenComparing(relation -> relation.b().path()))
                .toList();
    }

    /** @param folders for a file that may be an image, the folder that may hold its tracks */
    public List<ImageMatch> imagesOf(Inventory files, Map<Track, Path> folders) {
        return imageFinder(files).tryOut(folders, context.workers(), context.skipped());
    }

    private ImageFinder imageFinder(Inventory files) {
        ImageSheets sheets = new ImageSheets(around, needsReader::hasChapters);
        Function<Path, List<Track>> tracksIn = folder -> ContentFiles.of(
                        files.readable()
                                .filter(file -> file.isDecoded()
                                        && file.path().startsWith(folder)
                                        && folder.equals(file.path().getParent())
                                        && !context.skipped().has(file.path())),
                        context.stores().contents())
                .stream()
                .flatMap(content -> content.tracks().stream())
                .toList();
        return new ImageFinder(sheets, new ImageVerifier(context.stores()), tracksIn);
    }

    private ScanResult.Counts counts(Inventory files) {
        int[] counts = new int[2];
        files.readable()
                .filter(file -> !context.skipped().has(file.path()))
                .forEach(file -> counts[context.decoded().contains(file.path()) ? 0 : 1]++);
        return new ScanResult.Counts(files.all().size(), counts[0], counts[1], walk.unopened());
    }
}
