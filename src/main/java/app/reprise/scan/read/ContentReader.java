package app.reprise.scan.read;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.PacketSummary;
import app.reprise.audio.io.FileByteSource;
import app.reprise.audio.io.HashingByteSource;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.Probe;
import app.reprise.model.track.Tags;
import app.reprise.quality.health.HealthMeter;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.store.cache.ContentStore;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.Reading;
import app.reprise.store.cache.StoredContent;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.system.Causes;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The ways to read a file, from the cheapest to the dearest. Each stores what it learns at once, so that a scan that is killed
 * resumes, and returns the file as it is then known. One that fails is skipped with its cause.
 */
public final class ContentReader {
    private static final Logger LOG = LoggerFactory.getLogger(ContentReader.class);

    /** Something to do with one file. */
    public interface Step {
        ScannedFile take(ScannedFile file) throws IOException;
    }

    private final ScanContext context;
    private final FileStore files;
    private final ContentStore contents;
    private final ContentWriter writer;
    private final CrashGuard guard;
    private final @Nullable Charset codePage;

    /** The caller holds the lock of scans. */
    public ContentReader(ScanContext context) {
        this.context = context;
        files = context.stores().files();
        contents = context.stores().contents();
        codePage = context.stores().settings().codePage().orElse(null);
        writer = new ContentWriter(context.stores());
        guard = new CrashGuard(context.stores().inFlight(), files);
    }

    public ContentWriter writer() {
        return writer;
    }

    /** Takes the step with each file in order, and then tells {@code done}, however it ended. */
    public List<ScannedFile> each(List<ScannedFile> wanted, WorkerPool workers, Step step, Consumer<ScannedFile> done) {
        UnaryOperator<ScannedFile> telling = file -> {
            done.accept(file);
            return file;
        };
        List<ScannedFile> read = new ArrayList<>();
        wanted.stream()
                .collect(Collectors.partitioningBy(file -> guard.suspects(file.found())))
                .forEach((suspected, part) -> read.addAll((suspected ? workers.single() : workers)
                        .map(part, file -> telling.apply(attempt(file, step)), file -> {
                            guard.forget(file.found());
                            return telling.apply(skip(file, Failure.HUNG.with()));
                        })));
        return read;
    }

    /** Whether a set of files can be read on one thread, beside other sets. */
    public boolean isSmall(List<ScannedFile> set) {
        return set.size() <= WorkerPool.MOST_PARTS_A_THREAD
                && set.stream().noneMatch(file -> guard.suspects(file.found()));
    }

    /** Gives it its content if its bytes are known, which takes no decoding. */
    ScannedFile recognise(ScannedFile file) throws IOException {
        Optional<StoredContent> known =
                file.hasContent() ? Optional.empty() : contents.find(ContentHash.of(file.path()));
        if (known.isEmpty()) {
            return file;
        }
        requireUnchanged(file);
        return holding(file, known.get());
    }

    /** Reads the opening of a file of which nothing is known, or all of it if that tells too little. */
    ScannedFile probe(ScannedFile given) throws IOException {
        ScannedFile file = recogniseIfMoved(given);
        if (!file.isUnread()) {
            return file;
        }
        Optional<Probe> probe = file.stamp().bytes() < Prober.FEWEST_BYTES
                ? Optional.empty()
                : watched(file, () -> Prober.probe(file.path(), codePage));
        context.decoded().add(file.path());
        return probe.isPresent()
                ? file.with(files.saveProbe(file.path(), file.stamp(), probe.get()))
                : decode(file, null);
    }

    /** Hashes the bytes and the packets of a file that has been probed or read, unless only decoding will do. */
    public ScannedFile readPackets(ScannedFile file) throws IOException {
        if (file.reading().packetDigest() != null) {
            return file;
        }
        record Hashes(ContentHash bytes, PacketSummary packets) {}
        Optional<Hashes> hashes = watched(file, () -> {
            try (FileByteSource bytes = FileByteSource.open(file.path())) {
                HashingByteSource hashing = new HashingByteSource(bytes);
                Optional<PacketSummary> packets = PacketSummary.of(hashing);
                return packets.isEmpty() ? Optional.empty() : Optional.of(new Hashes(hashing.finish(), packets.get()));
            }
        });
        long id = file.reading().id();
        return hashes.map(found -> holding(
                        file,
                        file.hasContent()
                                ? writer.savePackets(id, found.packets)
                                : writer.add(found.bytes, files.probe(id), found.packets)))
                .orElse(file);
    }

    /**
     * Checks its health too, unless it is short and lossless: that costs many times its decoding, and such files may be very many.
     *
     * @param cache if given, the file is inspected too, and its sound kept there
     */
    public ScannedFile decode(ScannedFile given, @Nullable SampleCache cache) throws IOException {
        ScannedFile file = current(given);
        return file.isDecoded() ? file : decode(file, cache, audio -> !HealthMeter.isCostly(audio));
    }

    /** Decodes a file whose health is not known, if need be a second time. */
    public ScannedFile check(ScannedFile given) throws IOException {
        ScannedFile file = current(recogniseIfMoved(given));
        return isChecked(file) ? file : decode(file, null, audio -> true);
    }

    public boolean isChecked(ScannedFile file) {
        return file.hasContent() && context.stores().health().has(file.reading().id());
    }

    private ScannedFile decode(ScannedFile file, @Nullable SampleCache cache, Predicate<AudioProperties> checks)
            throws IOException {
        Tags tags = file.isUnread() ? null : file.reading().tags();
        List<StoredContent> twins =
                file.hasContent() ? contents.twinsOf(file.reading().id()) : List.of();
        ContentHash hash = twins.stream()
                .filter(twin -> twin.id() == file.reading().id())
                .map(own -> own.content().hash())
                .findFirst()
                .orElse(null);
        // Twins will be a group, whose files are inspected.
        SampleCache inspecting = cache == null && !file.isDecoded() && twins.size() > 1 ? SampleCache.NONE : cache;
        DecodedFile whole = watched(file, () -> DecodedFile.of(file.path(), hash, tags, codePage, inspecting, checks));
        context.decoded().add(file.path());
        return holding(file, writer.add(whole));
    }

    /** Decodes one file for all that hold the same packets, and a further one only where that fails. */
    public List<ScannedFile> decodeAll(
            List<ScannedFile> wanted, WorkerPool workers, Step decode, Consumer<ScannedFile> done) {
        Set<Object> seen = new HashSet<>();
        List<ScannedFile> read = new ArrayList<>();
        wanted.stream()
                .collect(Collectors.partitioningBy(file -> !seen.add(file.packetKey())))
                .forEach((twins, part) -> read.addAll(each(part, workers, decode, done)));
        return read;
    }

    /** Reads again the tags that an earlier version read. */
    ScannedFile refreshTags(ScannedFile file) throws IOException {
        contents.saveTags(file.reading().id(), watched(file, () -> DecodedFile.tags(file.path(), codePage)));
        return stored(file);
    }

    /** Decoding another file with its packets may have told more of it. */
    public ScannedFile current(ScannedFile file) {
        return file.reading().depth() == Reading.Depth.PACKETS ? stored(file) : file;
    }

    ScannedFile stored(ScannedFile file) {
        return file.with(Reading.of(contents.get(file.reading().id())));
    }

    private ScannedFile recogniseIfMoved(ScannedFile file) throws IOException {
        return file.reading().depth() == Reading.Depth.MAYBE_MOVED ? recognise(file) : file;
    }

    private ScannedFile holding(ScannedFile file, StoredContent content) {
        files.saveRead(file.path(), file.stamp(), content.id());
        return file.with(Reading.of(content));
    }

    private <T> T watched(ScannedFile file, CrashGuard.Read<T> read) throws IOException {
        T result = guard.watch(file.found(), read);
        requireUnchanged(file);
        return result;
    }

    private static void requireUnchanged(ScannedFile file) throws IOException {
        FileStampReader.requireUnchanged(file.path(), file.stamp());
    }

    private ScannedFile attempt(ScannedFile file, Step step) {
        try {
            return context.skipped().has(file.path()) ? file.with(Reading.FAILED) : step.take(file);
        } catch (IOException e) {
            Cancellation.check();
            if (e instanceof AudioException fault && fault.isLasting()) {
                files.saveFailure(file.path(), file.stamp(), Causes.of(e));
            }
            return skip(file, Causes.of(e));
        } catch (CancellationException | DatabaseException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("unexpected failure on {}", file.path(), e);
            return skip(file, Causes.ofUnexpected("reading it", e));
        }
    }

    private ScannedFile skip(ScannedFile file, Cause cause) {
        context.skipped().add(file.path(), cause);
        return file.with(Reading.FAILED);
    }
}
