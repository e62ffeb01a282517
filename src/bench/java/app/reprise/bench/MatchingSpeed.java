package app.reprise.bench;

import app.reprise.match.search.CandidateLink;
import app.reprise.match.search.CandidateSearch;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.PairStore;
import app.reprise.store.sqlite.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Times the search among the first COUNT fingerprints of a {@link LargeLibrary}. Arguments: DATABASE COUNT. */
final class MatchingSpeed {
    private MatchingSpeed() {}

    public static void main(String[] args) throws IOException {
        int count = Integer.parseInt(args[1]);
        long start = System.nanoTime();
        try (Database database = Database.open(Path.of(args[0]), warning -> System.err.println(warning))) {
            ContentStore contents = new ContentStore(database);
            List<CandidateSearch.Entry> entries = contents.summaries().stream()
                    .limit(count)
                    .map(summary -> new CandidateSearch.Entry(summary.id(), summary.itemCount()))
                    .toList();
            List<CandidateLink> links = new CandidateSearch(
                            contents::fingerprint,
                            (jobs, job) -> IntStream.range(0, jobs).parallel().forEach(job))
                    .links(entries, List.of(), (done, total) -> {});
            new PairStore(database)
                    .saveLinks(entries.stream().map(CandidateSearch.Entry::id).toList(), links);
            double seconds = (System.nanoTime() - start) / 1e9;

            long found = links.stream()
                    .filter(link ->
                            link.b() % LargeLibrary.COPY_EVERY == 0 && link.a() == LargeLibrary.originalOf(link.b()))
                    .count();
            long others = links.stream()
                    .filter(link -> LargeLibrary.family(link.a()) != LargeLibrary.family(link.b()))
                    .count();
            System.out.printf(
                    Locale.ROOT,
                    "%,d fingerprints: %.1f s, peak %,d MB; %,d of %,d planted copies found, %,d links between other tracks%n",
                    count,
                    seconds,
                    ProcessMemory.peakMegabytes(),
                    found,
                    count / LargeLibrary.COPY_EVERY,
                    others);
        }
    }
}
