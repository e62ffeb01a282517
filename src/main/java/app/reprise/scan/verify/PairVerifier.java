package app.reprise.scan.verify;

import app.reprise.model.Track;
import app.reprise.model.Verdict;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.SkipLog;
import app.reprise.support.ProgressTracker;
import app.reprise.support.WorkerPool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Inspects and compares the contents of a scan on all cores. A file that cannot be read is skipped, and matches nothing. */
public final class PairVerifier {
    /** Two contents, the first of which is {@code a} in their verdict. */
    public record Pair(long a, long b) {}

    private final CachingComparer comparer;
    private final TracksByContent contents;
    private final WorkerPool workers;
    private final SkipLog skipped;
    private final ProgressTracker progress;
    private final Map<Pair, Verdict> verdicts = new ConcurrentHashMap<>();

    public PairVerifier(
            CachingComparer comparer,
            TracksByContent contents,
            WorkerPool workers,
            SkipLog skipped,
            ProgressTracker progress) {
        this.comparer = comparer;
        this.contents = contents;
        this.workers = workers;
        this.skipped = skipped;
        this.progress = progress;
    }

    void inspect(Collection<Long> ids) {
        List<Track> pending = ids.stream()
                .filter(this::isReadable)
                .map(contents::first)
                .filter(track -> track.content().inspection() == null)
                .sorted(Comparator.comparingDouble(track -> -track.audio().seconds()))
                .toList();
        progress.addWork(pending.size());
        workers.each(
                pending,
                track -> {
                    try {
                        contents.update(comparer.inspected(track).content());
                    } catch (UnreadableFileException e) {
                        e.addTo(skipped);
                    }
                    progress.advance(1);
                },
                track -> skipped.add(track.path(), SkipLog.HUNG));
    }

    /** Makes {@link #verdict} quick for these pairs, by comparing them on all cores. */
    void prepare(Collection<Pair> pairs) {
        List<Pair> pending =
                pairs.stream().filter(pair -> !verdicts.containsKey(pair)).toList();
        progress.addWork(pending.size());
        workers.each(
                pending,
                pair -> {
                    verdicts.put(pair, verify(contents.first(pair.a()), contents.first(pair.b())));
                    progress.advance(1);
                },
                pair -> {
                    verdicts.put(pair, Verdict.UNRELATED);
                    Stream.of(pair.a(), pair.b())
                            .forEach(
                                    id -> skipped.add(
                                            contents.first(id).path(),
                                            "comparing it with another file did not answer and was given up; are both drives still there?"));
                });
    }

    boolean isReadable(long id) {
        return !skipped.has(contents.first(id).path());
    }

    public Verdict verdict(Pair prepared) {
        return Objects.requireNonNull(verdicts.get(prepared));
    }

    private Verdict verify(Track a, Track b) {
        try {
            return skipped.has(a.path()) || skipped.has(b.path()) ? Verdict.UNRELATED : comparer.verdict(a, b);
        } catch (UnreadableFileException e) {
            e.addTo(skipped);
            return Verdict.UNRELATED;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
