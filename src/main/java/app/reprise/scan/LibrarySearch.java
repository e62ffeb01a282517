package app.reprise.scan;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.SpectrumHash;
import app.reprise.match.search.CandidateSearch;
import app.reprise.match.search.ShortSoundSearch;
import app.reprise.model.track.Content;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.scan.read.DecodedFile;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.verify.CachingComparer;
import app.reprise.scan.verify.FileRecording;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import app.reprise.support.Causes;
import app.reprise.support.DatabaseException;
import app.reprise.support.work.ParallelRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks one file up in the stored library, and adds nothing to it. */
final class LibrarySearch {
    private final Stores stores;
    private final ParallelRunner parallel;

    LibrarySearch(Stores stores, ParallelRunner parallel) {
        this.stores = stores;
        this.parallel = parallel;
    }

    SearchResult find(Path file) throws IOException {
        FileRecording query = FileRecording.of(file, stores.contents());
        Map<Long, FileStore.Known> probed = stores.files().probed().stream()
                .collect(Collectors.toMap(known -> -probeOf(known).id(), known -> known));
        List<Long> likely = query.matchability() == Matchability.VARIED
                ? linked(query.print(), probed)
                : stores.contents().ofSameLength(query.track().audio());
        Set<Path> paths = new TreeSet<>();
        Stream.of(List.of(query.track().content().id()), likely, shortSoundsLike(query.track()))
                .flatMap(List::stream)
                .flatMap(id -> probed.containsKey(id) ? Stream.of(probed.get(id)) : stores.files().holding(id).stream())
                .forEach(known -> paths.add(known.path()));

        List<SearchHit> hits = new ArrayList<>();
        SkipLog unchecked = new SkipLog();
        for (Path path : paths) {
            try {
                if (Files.exists(path)) {
                    FileRecording candidate = FileRecording.of(path, stores.contents());
                    hits.add(new SearchHit(candidate.track(), new CachingComparer(stores).verdict(candidate, query)));
                }
            } catch (UnreadableFileException e) {
                e.addTo(unchecked);
            } catch (CancellationException | DatabaseException e) {
                throw e;
            } catch (RuntimeException | OutOfMemoryError e) {
                unchecked.add(path, "comparing it " + Causes.ofUnexpected(e));
            }
        }
        hits.removeIf(hit -> hit.verdict().kind() == MatchKind.UNRELATED);
        hits.sort(Comparator.comparing((SearchHit hit) -> hit.verdict().kind())
                .thenComparingDouble(hit -> -hit.verdict().similarity()));
        return new SearchResult(
                List.copyOf(hits),
                unchecked.sorted(),
                query.matchability() == Matchability.VARIED && likely.size() >= CandidateSearch.MOST_LINKS);
    }

    private List<Long> shortSoundsLike(Track track) throws IOException {
        SpectrumHash hash = track.audio().seconds() <= SpectrumHash.LONGEST_SECONDS
                ? UnreadableFileException.naming(track.path(), () -> DecodedFile.of(track.path(), track.tags(), null))
                        .spectrumHash()
                : null;
        return hash == null
                ? List.of()
                : new ShortSoundSearch(stores.spectrumHashes().all()).nearest(hash, Content.UNSTORED);
    }

    private static FileStore.Probed probeOf(FileStore.Known known) {
        return (FileStore.Probed) known.outcome();
    }

    /** @param probed the files of which only the opening is known, by their probe's id made negative */
    private List<Long> linked(TrackFingerprint print, Map<Long, FileStore.Known> probed) {
        LongFunction<int[]> opening =
                id -> probeOf(Objects.requireNonNull(probed.get(id))).probe().items();
        List<CandidateSearch.Entry> library = Stream.concat(
                        stores.contents().summaries().stream()
                                .filter(summary -> summary.matchability() == Matchability.VARIED
                                        || summary.matchability() == Matchability.OPENING_ONLY)
                                .map(summary -> new CandidateSearch.Entry(summary.id(), summary.itemCount())),
                        probed.keySet().stream().map(id -> new CandidateSearch.Entry(id, opening.apply(id).length)))
                .toList();
        LongFunction<TrackFingerprint> prints = id -> id == Content.UNSTORED
                ? print
                : id < 0
                        ? TrackFingerprint.ofItems(opening.apply(id))
                        : stores.contents().fingerprint(id);
        return new CandidateSearch(prints, parallel)
                        .links(
                                List.of(new CandidateSearch.Entry(Content.UNSTORED, print.items().length)),
                                library,
                                (done, total) -> {})
                        .stream()
                        .map(link -> link.other(Content.UNSTORED))
                        .toList();
    }
}
