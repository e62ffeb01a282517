package app.reprise.scan;

import app.reprise.match.Verdict;
import app.reprise.model.Track;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Listens to the contents of a scan. A file that cannot be heard is skipped, and matches nothing. */
final class Hearing {
    /** Two contents, the first of which is {@code a} in their verdict. */
    record Pair(long a, long b) {}

    private final Judge judge;
    private final Shelf shelf;
    private final Workers workers;
    private final SkipList skipped;
    private final Meter meter;
    private final Map<Pair, Verdict> verdicts = new ConcurrentHashMap<>();

    Hearing(Judge judge, Shelf shelf, Workers workers, SkipList skipped, Meter meter) {
        this.judge = judge;
        this.shelf = shelf;
        this.workers = workers;
        this.skipped = skipped;
        this.meter = meter;
    }

    void inspect(Collection<Long> ids) {
        List<Track> pending = ids.stream()
                .filter(this::canHear)
                .map(shelf::first)
                .filter(track -> track.content().inspection() == null)
                .sorted(Comparator.comparingDouble(track -> -track.audio().seconds()))
                .toList();
        meter.addWork(pending.size());
        workers.each(
                pending,
                track -> {
                    try {
                        shelf.update(judge.inspected(track).content());
                    } catch (UnreadableFile e) {
                        e.addTo(skipped);
                    }
                    meter.advance(1);
                },
                track -> skipped.add(track.path(), SkipList.HUNG));
    }

    /** Makes {@link #verdict} quick for these pairs, by hearing them on all cores. */
    void prepare(Collection<Pair> pairs) {
        List<Pair> pending =
                pairs.stream().filter(pair -> !verdicts.containsKey(pair)).toList();
        meter.addWork(pending.size());
        workers.each(
                pending,
                pair -> {
                    verdicts.put(pair, hear(shelf.first(pair.a()), shelf.first(pair.b())));
                    meter.advance(1);
                },
                pair -> {
                    verdicts.put(pair, Verdict.UNRELATED);
                    Stream.of(pair.a(), pair.b())
                            .forEach(
                                    id -> skipped.add(
                                            shelf.first(id).path(),
                                            "comparing it with another file did not answer and was given up; are both drives still there?"));
                });
    }

    boolean canHear(long id) {
        return !skipped.has(shelf.first(id).path());
    }

    Verdict verdict(Pair prepared) {
        return Objects.requireNonNull(verdicts.get(prepared));
    }

    private Verdict hear(Track a, Track b) {
        try {
            return skipped.has(a.path()) || skipped.has(b.path()) ? Verdict.UNRELATED : judge.verdict(a, b);
        } catch (UnreadableFile e) {
            e.addTo(skipped);
            return Verdict.UNRELATED;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
