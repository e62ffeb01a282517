package app.reprise.scan.verify;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.read.BufferPool;
import app.reprise.scan.read.ContentCatalog;
import app.reprise.scan.read.CrashGuard;
import app.reprise.scan.read.SampleCache;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.scan.walk.SkipLog;
import app.reprise.support.Cancellation;
import app.reprise.support.Causes;
import app.reprise.support.DatabaseException;
import app.reprise.support.path.PathText;
import app.reprise.support.work.ProgressTracker;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Inspects and compares the contents of a scan. A file that cannot be read is skipped, and matches nothing. */
public final class PairVerifier {

    private static final Logger LOG = LoggerFactory.getLogger(PairVerifier.class);

    /** A larger cluster is worth all cores. */
    static final int MOST_FILES_A_THREAD = 8;

    /** Two contents, the first of which is {@code a} in their verdict. */
    public record Pair(long a, long b) {}

    /** What all verifiers of one scan share. */
    public record Context(
            CachingComparer comparer,
            ContentCatalog catalog,
            BufferPool buffers,
            SkipLog skipped,
            ProgressTracker progress) {}

    private final Context context;
    private final TracksByContent contents;
    private final WorkerPool workers;
    private final @Nullable SampleCache cache;
    private final boolean readsFiles;
    private final Map<Pair, Verdict> verdicts;

    private PairVerifier(
            Context context,
            TracksByContent contents,
            WorkerPool workers,
            @Nullable SampleCache cache,
            boolean readsFiles,
            Map<Pair, Verdict> verdicts) {
        this.context = context;
        this.contents = contents;
        this.workers = workers;
        this.cache = cache;
        this.readsFiles = readsFiles;
        this.verdicts = verdicts;
    }

    /** @param cache the sound of these contents, if they have just been decoded together */
    public static PairVerifier of(
            Context context, TracksByContent contents, WorkerPool workers, @Nullable SampleCache cache) {
        return new PairVerifier(context, contents, workers, cache, true, new ConcurrentHashMap<>());
    }

    /** Opens no file, and takes a pair with no verdict yet for unrelated. */
    public static PairVerifier ofKnownVerdicts(Context context, TracksByContent contents) {
        return new PairVerifier(
                context, contents, WorkerPool.INLINE, SampleCache.NONE, false, new ConcurrentHashMap<>());
    }

    /** Gives each cluster a verifier that keeps the sound of its files in memory. */
    void eachCluster(List<List<Long>> clusters, BiConsumer<List<Long>, PairVerifier> job) {
        if (cache != null) {
            clusters.forEach(ids -> job.accept(ids, this));
            return;
        }
        workers.eachWithParts(clusters, ids -> ids.size() <= MOST_FILES_A_THREAD, (ids, parts) -> {
            try (SampleCache own = new SampleCache(context.buffers())) {
                job.accept(ids, new PairVerifier(context, contents, parts, own, true, verdicts));
            }
        });
    }

    void inspect(Collection<Long> ids) {
        List<Track> pending = ids.stream()
                .filter(id ->
                        readsFiles && isReadable(id) && contents.stored(id).isDecoded())
                .map(contents::first)
                .filter(track -> track.content().inspection() == null)
                .toList();
        workers.each(pending, this::inspect, track -> context.skipped().add(track.path(), SkipLog.HUNG));
    }

    private void inspect(Track track) {
        long id = track.content().id();
        guarded(track, "measuring it", () -> {
            // A twin's inspection may have come meanwhile.
            if (context.catalog().get(id).content().inspection() == null) {
                context.comparer().inspected(track, cacheOrNone());
            }
            contents.update(context.catalog().get(id));
            return true;
        });
    }

    /** Makes {@link #verdict} quick for these pairs. */
    void prepare(Collection<Pair> pairs) {
        List<Pair> pending = new ArrayList<>();
        for (Pair pair : pairs) {
            Cancellation.check();
            if (!verdicts.containsKey(pair)) {
                known(pair).ifPresentOrElse(verdict -> verdicts.put(pair, verdict), () -> pending.add(pair));
            }
        }
        context.progress().addSteps(pending.size());
        workers.each(
                pending,
                pair -> {
                    verdicts.put(pair, compare(pair));
                    context.progress().advance(1, 0);
                },
                pair -> {
                    verdicts.put(pair, Verdict.UNRELATED);
                    Stream.of(pair.a(), pair.b())
                            .forEach(
                                    id -> skip(
                                            id,
                                            "comparing it with another file did not answer and was given up; are both drives still there?"));
                });
    }

    public Verdict verdict(Pair prepared) {
        return Objects.requireNonNull(verdicts.get(prepared));
    }

    private Optional<Verdict> known(Pair pair) {
        if (!isReadable(pair.a()) || !isReadable(pair.b())) {
            return Optional.of(Verdict.UNRELATED);
        }
        return context.comparer()
                .known(
                        contents.first(pair.a()).content(),
                        contents.first(pair.b()).content())
                .or(() -> readsFiles ? Optional.empty() : Optional.of(Verdict.UNRELATED));
    }

    private Verdict compare(Pair pair) {
        Track a = contents.first(pair.a());
        Track b = contents.first(pair.b());
        return !isReadable(pair.a()) || !isReadable(pair.b())
                ? Verdict.UNRELATED
                : guarded(
                                b,
                                "comparing it with " + PathText.of(a.path()),
                                () -> context.comparer().compare(a, b, cacheOrNone()))
                        .orElse(Verdict.UNRELATED);
    }

    /** No one file or pair may end a scan. */
    private <T> Optional<T> guarded(Track track, String doing, CrashGuard.Read<T> work) {
        try {
            return Optional.of(work.run());
        } catch (UnreadableFileException e) {
            e.addTo(context.skipped());
        } catch (CancellationException | DatabaseException e) {
            throw e;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            Cancellation.check();
            LOG.debug("unexpected failure on {}", track.path(), e);
            context.skipped().add(track.path(), doing + " " + Causes.ofUnexpected(e));
        }
        return Optional.empty();
    }

    private boolean isReadable(long id) {
        return !context.skipped().has(contents.first(id).path());
    }

    private void skip(long id, String cause) {
        context.skipped().add(contents.first(id).path(), cause);
    }

    private SampleCache cacheOrNone() {
        return cache != null ? cache : SampleCache.NONE;
    }
}
