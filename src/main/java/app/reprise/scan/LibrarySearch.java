package app.reprise.scan;

import app.reprise.match.Matchability;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.OffsetFinder;
import app.reprise.match.index.PrintEntry;
import app.reprise.match.index.SpectrumHash;
import app.reprise.match.search.CandidateSearch;
import app.reprise.match.search.EqualLengthSearch;
import app.reprise.match.search.ShortSoundSearch;
import app.reprise.model.track.Content;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.MatchKind;
import app.reprise.scan.compare.CachingComparer;
import app.reprise.scan.compare.FileRecording;
import app.reprise.scan.read.DecodedFile;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.Stores;
import app.reprise.store.index.FingerprintIndex;
import app.reprise.support.DatabaseException;
import app.reprise.support.system.Causes;
import app.reprise.support.work.ParallelRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.LongFunction;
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
        List<Long> likely = query.matchability() == Matchability.VARIED
                ? linked(query.print())
                : stores.contents().ofSameLength(query.track().audio());
        Set<Path> paths = new TreeSet<>();
        Stream.of(List.of(query.track().content().id()), likely, shortSoundsLike(query.track()))
                .flatMap(List::stream)
                .forEach(id -> paths.addAll(stores.prints().paths(id)));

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
                unchecked.add(path, Causes.ofUnexpected("comparing it", e));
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

    /** By the ids of {@link PrintStore}. */
    private List<Long> linked(TrackFingerprint print) {
        LongFunction<TrackFingerprint> prints =
                id -> id == Content.UNSTORED ? print : stores.prints().print(id);
        List<PrintEntry> query = List.of(new PrintEntry(Content.UNSTORED, 0, print.items().length));
        try (FingerprintIndex index = FingerprintIndex.open(stores.database())) {
            index.include(index.entries(), (done, total) -> {});
            return Stream.of(
                            new CandidateSearch(prints, parallel)
                                    .links(query, index, OffsetFinder.Quorum.among(index.entries())),
                            new EqualLengthSearch(prints)
                                    .links(
                                            Stream.concat(query.stream(), index.entries().stream())
                                                    .toList(),
                                            Set.of(Content.UNSTORED)))
                    .flatMap(List::stream)
                    .map(link -> link.other(Content.UNSTORED))
                    .distinct()
                    .toList();
        }
    }
}
