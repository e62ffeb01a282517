package app.reprise.scan;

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
 * Inspects and judges the copies of small clusters with one decoding each, by keeping their sound in memory meanwhile.
 * It only works ahead: whatever fails or hangs here is left to {@link Hearing}, which finds the file to blame.
 */
final class Audition {
    private static final Logger LOG = LoggerFactory.getLogger(Audition.class);

    /** For each thread, and less where all of them together would take more than a quarter of the heap. */
    private static final double MOST_SECONDS = 30 * 60;

    private final Stores stores;
    private final Shelf shelf;
    private final Ranking ranking;
    private final Workers workers;
    private final Meter meter;

    Audition(Stores stores, Shelf shelf, Ranking ranking, Workers workers, Meter meter) {
        this.stores = stores;
        this.shelf = shelf;
        this.ranking = ranking;
        this.workers = workers;
        this.meter = meter;
    }

    void hear(Collection<List<Long>> clusters) {
        double mostSeconds = Math.min(
                MOST_SECONDS, Runtime.getRuntime().maxMemory() / 4.0 / workers.threads() / Tape.BYTES_A_SECOND);
        List<List<Long>> wanted = clusters.stream()
                .filter(ids -> ids.stream().anyMatch(this::isNew) && seconds(ids) <= mostSeconds)
                .sorted(Comparator.comparingDouble(ids -> -seconds(ids)))
                .toList();
        meter.addWork(wanted.stream().mapToLong(List::size).sum());
        Reels reels = new Reels();
        workers.each(wanted, ids -> attempt(ids, reels), ids -> LOG.debug("gave up hearing {} together", ids));
    }

    private void attempt(List<Long> ids, Reels reels) {
        Map<Long, Tape> tapes = ids.stream().collect(Collectors.toMap(id -> id, id -> new Tape(reels)));
        try {
            hearTogether(ids, tapes);
        } catch (IOException e) {
            LOG.debug("could not hear {} together", ids, e);
        }
        tapes.values().forEach(Tape::erase);
    }

    private void hearTogether(List<Long> ids, Map<Long, Tape> tapes) throws IOException {
        Judge judge = new Judge(stores);
        for (long id : ids) {
            shelf.update(judge.inspected(shelf.first(id), Objects.requireNonNull(tapes.get(id)))
                    .content());
            meter.advance(1);
        }
        long best = ranking.pick(ids, Map.of()).track().content().id();
        Specimen keeper = specimen(best, tapes);
        for (long id : ids) {
            if (id != best) {
                judge.verdict(keeper, specimen(id, tapes));
            }
        }
    }

    private Specimen specimen(long id, Map<Long, Tape> tapes) {
        return Specimen.stored(shelf.first(id), stores.contents()).playing(Objects.requireNonNull(tapes.get(id)));
    }

    private boolean isNew(long id) {
        return shelf.first(id).content().inspection() == null;
    }

    private double seconds(List<Long> ids) {
        return ids.stream().mapToDouble(id -> shelf.first(id).audio().seconds()).sum();
    }
}
