package app.reprise.scan.compare;

import app.reprise.model.track.Track;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.read.BufferPool;
import app.reprise.scan.read.ContentWriter;
import app.reprise.scan.read.CrashGuard;
import app.reprise.scan.read.SampleCache;
import app.reprise.scan.read.ScanContext;
import app.reprise.scan.read.UnreadableFileException;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.path.PathText;
import app.reprise.support.system.Causes;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The stage that compares: inspects contents, and gives the verdicts on pairs. A file that cannot be read is skipped, and matches nothing. */
public final class PairVerifier {
    private static final Logger LOG = LoggerFactory.getLogger(PairVerifier.class);
    private static final Cause HUNG = Failure.COMPARISON_HUNG.with();

    /** Two contents, the first of which is {@code a} in their verdict. */
    public record Pair(ContentFiles a, ContentFiles b) {
        public static Pair byPath(ContentFiles one, ContentFiles other) {
            return one.first().path().compareTo(other.first().path()) < 0 ? new Pair(one, other) : new Pair(other, one);
        }
    }

    private final ScanContext context;
    private final CachingComparer comparer;

    /** Null if it opens no file. */
    private final @Nullable BufferPool buffers;

    private final SampleCache cache;

    private PairVerifier(
            ScanContext context, CachingComparer comparer, @Nullable BufferPool buffers, SampleCache cache) {
        this.context = context;
        this.comparer = comparer;
        this.buffers = buffers;
        this.cache = cache;
    }

    public PairVerifier(ScanContext context, ContentWriter writer) {
        this(
                context,
                new CachingComparer(context.stores(), writer::saveInspection),
                BufferPool.forThreads(context.request().threads()),
                SampleCache.NONE);
    }

    public PairVerifier on(WorkerPool workers) {
        return new PairVerifier(context.on(workers), comparer, buffers, cache);
    }

    /** Opens no file, and takes a pair with no verdict yet for unrelated. */
    public PairVerifier ofKnownVerdicts() {
        return new PairVerifier(context, comparer, null, cache);
    }

    public WorkerPool workers() {
        return context.workers();
    }

    /** Where it keeps the sound that it has decoded. */
    public SampleCache cache() {
        return cache;
    }

    /** Gives each set of files a verifier that keeps their sound in memory, unless this one does. */
    public <T, R> List<R> eachWithSound(List<T> sets, Predicate<T> isSmall, BiFunction<T, PairVerifier, R> job) {
        BufferPool pool = buffers;
        if (pool == null || !cache.equals(SampleCache.NONE)) {
            return sets.stream().map(set -> job.apply(set, this)).toList();
        }
        try {
            return workers().mapWithParts(sets, isSmall, (set, parts) -> {
                try (SampleCache own = new SampleCache(pool)) {
                    return job.apply(set, new PairVerifier(context.on(parts), comparer, pool, own));
                }
            });
        } finally {
            pool.trim();
        }
    }

    /** The same contents, each with its inspection if it has been decoded and can be read. */
    public List<ContentFiles> inspected(List<ContentFiles> contents) {
        List<Track> pending = contents.stream()
                .filter(content -> buffers != null
                        && content.stored().isDecoded()
                        && isReadable(content)
                        && content.stored().content().inspection() == null)
                .map(ContentFiles::first)
                .toList();
        workers()
                .each(
                        pending,
                        track -> guarded(track, "measuring it", () -> comparer.inspected(track, cache)),
                        track -> context.skipped().add(track.path(), Failure.HUNG.with()));
        return pending.isEmpty()
                ? contents
                : contents.stream()
                        .map(content -> content.with(context.stores().contents().get(content.id())))
                        .toList();
    }

    /** In the order of the pairs. */
    public List<Verdict> verdicts(List<Pair> pairs) {
        List<Optional<Verdict>> known = pairs.stream().map(this::known).toList();
        List<Pair> pending = IntStream.range(0, pairs.size())
                .filter(i -> known.get(i).isEmpty())
                .mapToObj(pairs::get)
                .toList();
        if (!pending.isEmpty()) {
            context.progress().addSteps(pending.size());
        }
        Iterator<Verdict> compared = workers()
                .map(pending, this::compare, pair -> {
                    Stream.of(pair.a(), pair.b())
                            .forEach(content ->
                                    context.skipped().add(content.first().path(), HUNG));
                    return Verdict.UNRELATED;
                })
                .iterator();
        return known.stream().map(verdict -> verdict.orElseGet(compared::next)).toList();
    }

    /** Of one content against each of the others. */
    public List<Verdict> verdicts(ContentFiles one, List<ContentFiles> others) {
        return verdicts(others.stream().map(other -> new Pair(one, other)).toList());
    }

    private Optional<Verdict> known(Pair pair) {
        Cancellation.check();
        if (!isReadable(pair.a()) || !isReadable(pair.b())) {
            return Optional.of(Verdict.UNRELATED);
        }
        return comparer.known(pair.a().stored().content(), pair.b().stored().content())
                .or(() -> buffers != null ? Optional.empty() : Optional.of(Verdict.UNRELATED));
    }

    private Verdict compare(Pair pair) {
        Track a = pair.a().first();
        Track b = pair.b().first();
        Optional<Verdict> verdict = isReadable(pair.a()) && isReadable(pair.b())
                ? guarded(b, "comparing it with " + PathText.of(a.path()), () -> comparer.compare(a, b, cache))
                : Optional.empty();
        context.progress().advance(1, 0);
        return verdict.orElse(Verdict.UNRELATED);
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
            context.skipped().add(track.path(), Causes.ofUnexpected(doing, e));
        }
        return Optional.empty();
    }

    private boolean isReadable(ContentFiles content) {
        return !context.skipped().has(content.first().path());
    }
}
