package app.reprise.scan.nominate;

import app.reprise.match.index.OffsetFinder;
import app.reprise.match.index.PrintEntry;
import app.reprise.match.search.CandidateSearch;
import app.reprise.match.search.EqualLengthSearch;
import app.reprise.match.search.ShortSoundSearch;
import app.reprise.scan.read.Inventory;
import app.reprise.scan.read.ScanContext;
import app.reprise.store.Stores;
import app.reprise.store.index.FingerprintIndex;
import app.reprise.support.work.Progress;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The stage that nominates: searches the fingerprints that are new among all that are stored, offline ones too. */
public final class Nominator {
    private final ScanContext context;
    private final Stores stores;

    public Nominator(ScanContext context) {
        this.context = context;
        stores = context.stores();
    }

    public Nominations nominate(Inventory files) {
        Set<Long> unsearched = stores.prints().unsearched();
        if (!unsearched.isEmpty()
                || Files.notExists(FingerprintIndex.beside(stores.database().file()))) {
            context.progress().begin(Progress.Phase.MATCHING, 0);
            try (FingerprintIndex index = FingerprintIndex.open(stores.database())) {
                search(unsearched, index);
            }
        }
        return new Nominations(
                stores.pairs().links(),
                files.isDecoded()
                        ? List.of()
                        : OpeningSets.of(files, stores.pairs().openingLinks()));
    }

    /** Each batch meets itself and all before it, and is stored with its links, so a search that is killed resumes. */
    private void search(Set<Long> unsearched, FingerprintIndex index) {
        Map<Boolean, List<PrintEntry>> byFresh =
                index.entries().stream().collect(Collectors.partitioningBy(entry -> unsearched.contains(entry.id())));
        List<PrintEntry> fresh = Objects.requireNonNull(byFresh.get(true));
        index.include(
                Objects.requireNonNull(byFresh.get(false)),
                (done, total) -> context.progress().set(done, (long) total + fresh.size()));
        stores.pairs()
                .dropStaleLinks(index.entries().stream()
                        .map(PrintEntry::id)
                        .filter(PrintEntry::isOpening)
                        .collect(Collectors.toSet())::contains);
        if (stores.spectrumHashes().hasAny(unsearched)) {
            stores.pairs()
                    .addLinks(new ShortSoundSearch(stores.spectrumHashes().all())
                            .links(unsearched.stream().sorted().toList(), context.workers()));
        }
        stores.pairs().addLinks(new EqualLengthSearch(stores.prints()::print).links(index.entries(), unsearched));

        CandidateSearch search = new CandidateSearch(stores.prints()::print, context.workers());
        context.progress().begin(Progress.Phase.MATCHING, fresh.size());
        Set<Long> tooPlain = new HashSet<>(unsearched);
        for (List<PrintEntry> batch : PrintEntry.batches(fresh)) {
            List<Long> ids = batch.stream().map(PrintEntry::id).toList();
            index.include(batch, (done, total) -> {});
            stores.pairs().saveLinks(ids, search.links(batch, index, OffsetFinder.Quorum.among(index.entries())));
            ids.forEach(tooPlain::remove);
            context.progress().advance(batch.size(), 0);
        }
        stores.pairs().saveLinks(tooPlain, List.of());
    }
}
