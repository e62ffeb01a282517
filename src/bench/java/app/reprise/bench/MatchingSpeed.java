package app.reprise.bench;

import app.reprise.match.search.CandidateLink;
import app.reprise.model.ScanRequest;
import app.reprise.scan.nominate.Nominator;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScanContext;
import app.reprise.store.Stores;
import app.reprise.store.sqlite.Database;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Times the indexing and the search of all fingerprints of a fresh {@link LargeLibrary}. Argument: DATABASE. */
final class MatchingSpeed {
    private MatchingSpeed() {}

    public static void main(String[] args) throws IOException {
        long start = System.nanoTime();
        try (Database database = Database.open(Path.of(args[0]), warning -> System.err.println(warning))) {
            Stores stores = Stores.of(database);
            List<CandidateLink> links = new Nominator(ScanContext.of(ScanRequest.of(List.of()), stores, progress -> {}))
                    .nominate(new Inventory(List.of()))
                    .links();
            double seconds = (System.nanoTime() - start) / 1e9;
            int count = stores.prints().entries().size();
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
