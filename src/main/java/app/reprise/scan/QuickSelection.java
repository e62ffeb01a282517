package app.reprise.scan;

import app.reprise.audio.Cancellation;
import app.reprise.match.CandidateSearch;
import app.reprise.match.Link;
import app.reprise.match.Parallel;
import app.reprise.model.ContentHash;
import app.reprise.model.Progress;
import app.reprise.store.FileStore;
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
final class QuickSelection {
    private static final String SEARCHED = "scan.openings-searched";

    private final Stores stores;
    private final Parallel parallel;

    QuickSelection(Stores stores, Parallel parallel) {
        this.stores = stores;
        this.parallel = parallel;
    }

    List<FoundFile> candidates(Map<FoundFile, FileStore.Outcome> outcomes, Consumer<Progress> listener) {
        Map<Long, FoundFile> sampled = new TreeMap<>();
        outcomes.forEach((file, outcome) -> {
            if (outcome instanceof FileStore.Sampled) {
                sampled.put(Openings.idOf(outcome), file);
            }
        });
        if (sampled.isEmpty() || stores.settings().get(SEARCHED).equals(Optional.of(digest(outcomes)))) {
            return List.of();
        }
        Openings openings = new Openings(stores);
        List<Long> decoded = outcomes.values().stream()
                .map(Openings::idOf)
                .filter(id -> id > 0)
                .distinct()
                .sorted()
                .toList();
        Meter meter = new Meter(Progress.Phase.MATCHING, 0, listener);
        Set<Long> wanted = new HashSet<>();
        for (Link link : new CandidateSearch(id -> openings.print(id).opening(), parallel)
                .links(Openings.entries(sampled.keySet()), Openings.entries(decoded), meter::set)) {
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
    void settle(Map<FoundFile, FileStore.Outcome> outcomes) {
        stores.settings().put(SEARCHED, digest(outcomes));
    }

    private static String digest(Map<FoundFile, FileStore.Outcome> outcomes) {
        MessageDigest digest = ContentHash.sha256();
        ByteBuffer id = ByteBuffer.allocate(Long.BYTES);
        outcomes.values().stream()
                .mapToLong(Openings::idOf)
                .sorted()
                .forEach(value -> digest.update(id.putLong(0, value).array()));
        return ContentHash.of(digest).hex();
    }
}
