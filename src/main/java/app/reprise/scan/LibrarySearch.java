package app.reprise.scan;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.search.CandidateSearch;
import app.reprise.model.Content;
import app.reprise.model.MatchKind;
import app.reprise.scan.search.NewContentSearch;
import app.reprise.scan.search.OpeningFingerprints;
import app.reprise.scan.verify.CachingComparer;
import app.reprise.scan.verify.FileRecording;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import app.reprise.support.ParallelRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Looks one file up in the stored library, and adds nothing to it. */
final class LibrarySearch {
    private final Stores stores;
    private final ParallelRunner parallel;

    LibrarySearch(Stores stores, ParallelRunner parallel) {
        this.stores = stores;
        this.parallel = parallel;
    }

    /** Best first. A track that cannot be read just now cannot be confirmed, and is left out. */
    List<SearchHit> find(Path file) throws IOException {
        FileRecording query = FileRecording.of(file, stores.contents());
        CachingComparer comparer = new CachingComparer(stores);
        List<SearchHit> hits = new ArrayList<>();
        for (Path path : candidates(query)) {
            if (Files.isRegularFile(path) && Files.isReadable(path)) {
                FileRecording candidate = FileRecording.of(path, stores.contents());
                hits.add(new SearchHit(candidate.track(), comparer.verdict(candidate, query)));
            }
        }
        return hits.stream()
                .filter(hit -> hit.verdict().kind() != MatchKind.UNRELATED)
                .sorted(Comparator.comparing((SearchHit hit) -> hit.verdict().kind())
                        .thenComparingDouble(hit -> -hit.verdict().similarity()))
                .toList();
    }

    private Set<Path> candidates(FileRecording query) {
        Map<Long, Path> sampled = stores.files().sampled().stream()
                .collect(Collectors.toMap(known -> OpeningFingerprints.idOf(known.outcome()), FileStore.Known::path));
        Set<Long> ids = new HashSet<>(List.of(query.track().content().id()));
        ids.addAll(
                query.matchability() == Matchability.VARIED
                        ? linked(query.print(), sampled.keySet())
                        : stores.contents().ofSameLength(query.track().audio()));
        Set<Path> paths = new TreeSet<>();
        for (long id : ids) {
            paths.addAll(
                    sampled.containsKey(id)
                            ? List.of(sampled.get(id))
                            : stores.files().holding(id).stream()
                                    .map(FileStore.Known::path)
                                    .toList());
        }
        return paths;
    }

    private List<Long> linked(TrackFingerprint print, Set<Long> sampledIds) {
        OpeningFingerprints openings = new OpeningFingerprints(stores);
        List<CandidateSearch.Entry> library =
                new ArrayList<>(NewContentSearch.entries(stores.contents().summaries(), summary -> true));
        library.addAll(OpeningFingerprints.entries(sampledIds));
        return new CandidateSearch(id -> id == Content.UNSTORED ? print : openings.print(id), parallel)
                        .links(
                                List.of(new CandidateSearch.Entry(Content.UNSTORED, print.items().length)),
                                library,
                                (done, total) -> {})
                        .stream()
                        .map(link -> link.other(Content.UNSTORED))
                        .toList();
    }
}
