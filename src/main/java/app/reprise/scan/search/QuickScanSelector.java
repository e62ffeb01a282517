package app.reprise.scan.search;

import app.reprise.match.search.CandidateLink;
import app.reprise.match.search.CandidateSearch;
import app.reprise.model.ContentHash;
import app.reprise.scan.walk.FoundFile;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import app.reprise.support.Cancellation;
import app.reprise.support.ParallelRunner;
import app.reprise.support.Progress;
import app.reprise.support.ProgressTracker;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Picks the files that a quick scan must read in full: those whose opening resembles another file's. */
public final class QuickScanSelector {
    private static final String SEARCHED = "scan.openings-searched";

    private final Stores stores;
    private final ParallelRunner parallel;

    public QuickScanSelector(Stores stores, ParallelRunner parallel) {
        this.stores = stores;
        this.parallel = parallel;
    }

    public List<FoundFile> candidates(Map<FoundFile, FileStore.Outcome> outcomes, Consumer<Progress> listener) {
        Map<Long, FoundFile> sampled = new TreeMap<>();
        outcomes.forEach((file, outcome) -> {
            if (outcome instanceof FileStore.Sampled) {
                sampled.put(OpeningFingerprints.idOf(outcome), file);
            }
        });
        if (sampled.isEmpty() || stores.settings().get(SEARCHED).equals(Optional.of(digest(outcomes)))) {
            return List.of();
        }
        OpeningFingerprints openings = new OpeningFingerprints(stores);
        List<Long> decoded = outcomes.values().stream()
                .map(OpeningFingerprints::idOf)
                .filter(id -> id > 0)
                .distinct()
                .sorted()
                .toList();
        ProgressTracker progress = new ProgressTracker(Progress.Phase.MATCHING, 0, listener);
        Set<Long> wanted = new HashSet<>();
        for (CandidateLink link : new CandidateSearch(id -> openings.print(id).opening(), parallel)
                .links(
                        OpeningFingerprints.entries(sampled.keySet()),
                        OpeningFingerprints.entries(decoded),
                        progress::set)) {
            wanted.add(link.a());
            wanted.add(link.b());
        }
        sampled.keySet().removeIf(id -> {
            Cancellation.check();
            return !wanted.contains(id) && openings.print(id).isFindable();
        });
        return List.copyOf(sampled.values());
    }

    /** Notes that these files need no new search while they all stay as they are. */
    public void settle(Map<FoundFile, FileStore.Outcome> outcomes) {
        stores.settings().put(SEARCHED, digest(outcomes));
    }

    private static String digest(Map<FoundFile, FileStore.Outcome> outcomes) {
        MessageDigest digest = ContentHash.sha256();
        ByteBuffer id = ByteBuffer.allocate(Long.BYTES);
        outcomes.values().stream()
                .mapToLong(OpeningFingerprints::idOf)
                .sorted()
                .forEach(value -> digest.update(id.putLong(0, value).array()));
        return ContentHash.of(digest).hex();
    }
}
