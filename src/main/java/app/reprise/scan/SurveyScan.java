package app.reprise.scan;

import app.reprise.collection.Surroundings;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.match.group.DuplicateSet;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.ScanRequest;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.ContentFiles;
import app.reprise.scan.compare.PairVerifier;
import app.reprise.scan.group.Candidates;
import app.reprise.scan.group.CopyRanking;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.read.ScannedFile;
import app.reprise.scan.walk.WalkResult;
import app.reprise.store.Stores;
import app.reprise.support.path.FileNames;
import app.reprise.support.work.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scan of a library and some sources that groups only what bears on the sources, and leaves the last result as it is. */
final class SurveyScan {
    /** A song that the library holds a hundred times is compared with its best few. */
    private static final int MOST_MATCHES = 8;

    private final ScanContext context;
    private final Predicate<Path> inSource;

    /** @param request with the library as its main folders, and the sources among its roots */
    SurveyScan(Stores stores, ScanRequest request, List<Path> sources, Consumer<Progress> listener) {
        context = ScanContext.of(request, stores, listener);
        inSource = file -> sources.stream().anyMatch(file::startsWith);
    }

    /** The caller holds the lock of scans. */
    Survey run() {
        WalkResult walk = context.walk(inSource);
        Surroundings around = WalkSurroundings.of(walk, context);
        Predicate<Path> inLibrary =
                inSource.negate().and(file -> around.mainFolders().stream().anyMatch(file::startsWith));
        Pipeline pipeline = new Pipeline(context, walk, around, progress -> {}, this::nearTheSources);
        Pipeline.Pass first = pipeline.findDuplicates();
        Pipeline.Pass pass =
                first.files().isDecoded() ? first : pipeline.readTheRest(first.files(), first.groups(), () -> {});
        List<Survey.SourceFile> files = match(pass, pipeline.ranking(), inLibrary);
        List<AlbumFile> library = pass.files().all().stream()
                .filter(file -> inLibrary.test(file.path()))
                .map(file -> new AlbumFile(
                        file.path(), file.reading().tags(), file.reading().lossless()))
                .toList();
        List<ImageMatch> images = new ArrayList<>(
                files.stream()
                                .flatMap(file -> file.matches().stream())
                                .anyMatch(match -> match.verdict().kind() == MatchKind.CONTAINS)
                        ? pipeline.decide(pass).images()
                        : List.of());
        images.addAll(pipeline.imagesOf(pass, namesakes(files, library, around)));
        return new Survey(
                files.stream()
                        .filter(file -> !context.skipped().has(file.track().path()))
                        .sorted(Comparator.comparing(file -> file.track().path()))
                        .toList(),
                library,
                around.only(inLibrary, inSource.negate()),
                images,
                context.skipped().sorted());
    }

    /** The sources' files, and those within two links of them. */
    private Inventory nearTheSources(Inventory files, List<CandidateLink> links) {
        Set<Long> near = files.readable()
                .filter(file -> file.hasContent() && inSource.test(file.path()))
                .map(file -> file.reading().id())
                .collect(Collectors.toCollection(HashSet::new));
        for (int step = 0; step < 2; step++) {
            near.addAll(links.stream()
                    .filter(link -> near.contains(link.a()) || near.contains(link.b()))
                    .flatMap(link -> Stream.of(link.a(), link.b()))
                    .toList());
        }
        near.addAll(context.stores().contents().shapedLikePlain());
        Set<Object> packets = files.readable()
                .filter(file ->
                        file.hasContent() && near.contains(file.reading().id()))
                .map(ScannedFile::packetKey)
                .collect(Collectors.toSet());
        return new Inventory(files.readable()
                .filter(file -> packets.contains(file.packetKey()))
                .toList());
    }

    private List<Survey.SourceFile> match(Pipeline.Pass pass, CopyRanking ranking, Predicate<Path> inLibrary) {
        Map<ContentFiles, DuplicateSet<ContentFiles>> setOf = new HashMap<>();
        pass.groups().sets().forEach(set -> set.members().forEach(member -> setOf.put(member, set)));
        Map<ContentFiles, List<ContentFiles>> relatives = new HashMap<>();
        for (PairVerifier.Pair pair : pass.groups().related()) {
            relatives.computeIfAbsent(pair.a(), key -> new ArrayList<>()).add(pair.b());
            relatives.computeIfAbsent(pair.b(), key -> new ArrayList<>()).add(pair.a());
        }
        Function<ContentFiles, DuplicateSet<ContentFiles>> sets =
                content -> setOf.getOrDefault(content, new DuplicateSet<>(content, Map.of()));
        Function<DuplicateSet<ContentFiles>, Stream<ContentFiles>> owned = set ->
                set.members().stream().flatMap(member -> member.only(track -> inLibrary.test(track.path())).stream());

        List<ContentFiles> contents =
                Candidates.load(pass.files().readable().filter(file -> inSource.test(file.path())), context);
        List<PairVerifier.Pair> pairs = new ArrayList<>();
        for (ContentFiles content : contents) {
            DuplicateSet<ContentFiles> set = sets.apply(content);
            Stream<ContentFiles> related = relatives.getOrDefault(set.reference(), List.of()).stream()
                    .flatMap(other -> owned.apply(sets.apply(other)).limit(1));
            Stream.concat(owned.apply(set).sorted(Comparator.comparing(other -> !other.equals(content))), related)
                    .limit(MOST_MATCHES)
                    .forEach(other -> pairs.add(new PairVerifier.Pair(other, content)));
        }
        Iterator<Verdict> verdicts = pass.verifier().verdicts(pairs).iterator();
        Map<ContentFiles, List<Survey.Match>> matches = new HashMap<>();
        for (PairVerifier.Pair pair : pairs) {
            Verdict verdict = verdicts.next();
            pair.a().tracks().stream()
                    .limit(MOST_MATCHES)
                    .filter(track -> verdict.kind() != MatchKind.UNRELATED
                            && !ranking.decisions().areApart(track, pair.b().first()))
                    .forEach(track -> matches.computeIfAbsent(pair.b(), key -> new ArrayList<>())
                            .add(new Survey.Match(track, verdict)));
        }
        Map<ContentFiles, Path> best = new HashMap<>();
        return contents.stream()
                .flatMap(content -> {
                    DuplicateSet<ContentFiles> set = sets.apply(content);
                    Path first = best.computeIfAbsent(
                            set.reference(),
                            reference -> ranking.best(
                                            Stream.concat(
                                                            Stream.of(content),
                                                            set.members().stream()
                                                                    .flatMap(member -> member
                                                                            .only(track -> inSource.test(track.path()))
                                                                            .stream()))
                                                    .distinct()
                                                    .toList(),
                                            set.duplicates())
                                    .track()
                                    .path());
                    return content.tracks().stream()
                            .map(track ->
                                    new Survey.SourceFile(track, first, matches.getOrDefault(content, List.of())));
                })
                .toList();
    }

    /** For each unmatched file beside a CUE sheet, the folder of the library's album that it is named after. */
    private static Map<Track, Path> namesakes(
            List<Survey.SourceFile> files, List<AlbumFile> library, Surroundings around) {
        Set<Path> withSheets = around.referringFiles().stream()
                .filter(CueSheets::isCueSheet)
                .map(FileNames::folderOf)
                .collect(Collectors.toSet());
        List<Track> unmatched = files.stream()
                .filter(file -> file.matches().isEmpty()
                        && withSheets.contains(FileNames.folderOf(file.track().path())))
                .map(Survey.SourceFile::track)
                .toList();
        Map<String, Path> byTitle = new HashMap<>();
        if (!unmatched.isEmpty()) {
            library.stream()
                    .collect(Collectors.toMap(
                            file -> file.tags().album(), AlbumFile::path, BinaryOperator.minBy(Path::compareTo)))
                    .forEach((title, file) -> byTitle.put(AlbumNames.titleKey(title), FileNames.folderOf(file)));
            byTitle.remove("");
        }
        Map<Track, Path> folders = new HashMap<>();
        unmatched.forEach(track -> Stream.of(
                        track.tags().album(), FileNames.stem(track.path()).replaceFirst(".* - ", ""))
                .map(AlbumNames::titleKey)
                .map(byTitle::get)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(folder -> folders.put(track, folder)));
        return folders;
    }
}
