package app.reprise.scan.verify;

import app.reprise.store.Stores;
import app.reprise.support.ProgressTracker;
import app.reprise.support.WorkerPool;
import java.io.IOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Inspects and compares the copies of small clusters with one decoding each, by keeping their samples in memory. It
 * only fills the cache: a file that fails or hangs here is left to {@link PairVerifier}, which reports it.
 */
public final class InMemoryClusterVerifier {
    private static final Logger LOG = LoggerFactory.getLogger(InMemoryClusterVerifier.class);

    /** For each thread, and less where all of them together would take more than a quarter of the heap. */
    private static final double MOST_SECONDS = 30 * 60;

    private final Stores stores;
    private final TracksByContent contents;
    private final KeeperSelector keepers;
    private final WorkerPool workers;
    private final ProgressTracker progress;

    public InMemoryClusterVerifier(
            Stores stores,
            TracksByContent contents,
            KeeperSelector keepers,
            WorkerPool workers,
            ProgressTracker progress) {
        this.stores = stores;
        this.contents = contents;
        this.keepers = keepers;
        this.workers = workers;
        this.progress = progress;
    }

    void verify(Collection<List<Long>> clusters) {
        double mostSeconds = Math.min(
                MOST_SECONDS, Runtime.getRuntime().maxMemory() / 4.0 / workers.threads() / PcmCache.BYTES_A_SECOND);
        List<List<Long>> wanted = clusters.stream()
                .filter(ids -> ids.stream().anyMatch(this::isNew) && seconds(ids) <= mostSeconds)
                .sorted(Comparator.comparingDouble(ids -> -seconds(ids)))
                .toList();
        progress.addWork(wanted.stream().mapToLong(List::size).sum());
        BufferPool buffers = new BufferPool();
        workers.each(wanted, ids -> attempt(ids, buffers), ids -> LOG.debug("gave up verifying {} in memory", ids));
    }

    private void attempt(List<Long> ids, BufferPool buffers) {
        Map<Long, PcmCache> caches = ids.stream().collect(Collectors.toMap(id -> id, id -> new PcmCache(buffers)));
        try {
            verifyTogether(ids, caches);
        } catch (IOException e) {
            LOG.debug("could not verify {} in memory", ids, e);
        }
        caches.values().forEach(PcmCache::release);
    }

    private void verifyTogether(List<Long> ids, Map<Long, PcmCache> caches) throws IOException {
        CachingComparer comparer = new CachingComparer(stores);
        for (long id : ids) {
            contents.update(comparer.inspected(contents.first(id), Objects.requireNonNull(caches.get(id)))
                    .content());
            progress.advance(1);
        }
        long best = keepers.pick(ids, Map.of()).track().content().id();
        FileRecording keeper = recording(best, caches);
        for (long id : ids) {
            if (id != best) {
                comparer.verdict(keeper, recording(id, caches));
            }
        }
    }

    private FileRecording recording(long id, Map<Long, PcmCache> caches) {
        return FileRecording.stored(contents.first(id), stores.contents())
                .readingFrom(Objects.requireNonNull(caches.get(id)));
    }

    private boolean isNew(long id) {
        return contents.first(id).content().inspection() == null;
    }

    private double seconds(List<Long> ids) {
        return ids.stream()
                .mapToDouble(id -> contents.first(id).audio().seconds())
                .sum();
    }
}
