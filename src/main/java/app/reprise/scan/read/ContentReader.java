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
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.cache.StoredContent;
import app.reprise.support.Cancellation;
import app.reprise.support.Causes;
import app.reprise.support.DatabaseException;
import app.reprise.support.work.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The ways to read a file into the index, from the cheapest to the dearest. A file that fails is skipped with its cause. */
public final class ContentReader {

    private static final Logger LOG = LoggerFactory.getLogger(ContentReader.class);

    /** Something to do with one file. */
    public interface Step {
        void take(FoundFile file) throws IOException;
    }

    private final FileIndex index;
    private final ContentCatalog contents;
    private final CrashGuard guard;
    private final SkipLog skipped;
    private final Set<Path> decoded;

    /** @param decoded gets the files of which anything is decoded */
    public ContentReader(FileIndex index, CrashGuard guard, SkipLog skipped, Set<Path> decoded) {
        this.index = index;
        this.contents = index.contents();
        this.guard = guard;
        this.skipped = skipped;
        this.decoded = decoded;
    }

    /** Takes the step with each file in order, and then tells {@code done}, however it ended. */
    public void each(List<FoundFile> files, WorkerPool workers, Step step, Consumer<FoundFile> done) {
        Map<Boolean, List<FoundFile>> bySuspicion = files.stream().collect(Collectors.partitioningBy(guard::suspects));
        bySuspicion.forEach((suspected, part) -> (suspected ? workers.single() : workers)
                .each(
                        part,
                        file -> {
                            attempt(file, step);
                            done.accept(file);
                        },
                        file -> {
                            skipped.add(file.path(), SkipLog.HUNG);
                            guard.forget(file);
                            done.accept(file);
                        }));
    }

    /** Whether they may be read beside other files. */
    public boolean trusts(List<FoundFile> files) {
        return files.stream().noneMatch(guard::suspects);
    }

    /** Returns whether its bytes are known, which takes no decoding. */
    public boolean recognise(FoundFile file) throws IOException {
        if (index.content(file).isEmpty()) {
            Optional<StoredContent> known = contents.find(ContentHash.of(file.path()));
            if (known.isPresent()) {
                requireUnchanged(file);
                index.saveContent(file, known.get().id());
            }
        }
        return index.content(file).isPresent();
    }

    /** Reads the opening of a file of which nothing is known, or all of it if that tells too little. */
    public void probe(FoundFile file) throws IOException {
        if (index.isUnknown(file) && !(index.mayHaveMoved(file) && recognise(file))) {
            Optional<Probe> probe = file.stamp().bytes() < Prober.FEWEST_BYTES
                    ? Optional.empty()
                    : watched(file, () -> Prober.probe(file.path()));
            decoded.add(file.path());
            if (probe.isPresent()) {
                index.saveProbe(file, probe.get());
            } else {
                decode(file, null);
            }
        }
    }

    /** Hashes the bytes and the packets of a file that has been probed or read. Returns false if only decoding will do. */
    public boolean readPackets(FoundFile file) throws IOException {
        StoredContent known = index.content(file).orElse(null);
        if (known != null && known.packetDigest() != null) {
            return true;
        }
        record Hashes(ContentHash bytes, PacketSummary packets) {}
        Hashes hashes = watched(file, () -> {
                    try (FileByteSource bytes = FileByteSource.open(file.path())) {
                        HashingByteSource hashing = new HashingByteSource(bytes);
                        Optional<PacketSummary> packets = PacketSummary.of(hashing);
                        return packets.isEmpty()
                                ? Optional.<Hashes>empty()
                                : Optional.of(new Hashes(hashing.finish(), packets.get()));
                    }
                })
                .orElse(null);
        if (hashes != null && known != null) {
            contents.savePackets(known.id(), hashes.packets());
        } else if (hashes != null) {
            Probe probe = index.probed(file).orElseThrow().probe();
            index.saveContent(
                    file, contents.add(hashes.bytes(), probe, hashes.packets()).id());
        }
        return hashes != null;
    }

    /**
     * Checks its health too where that costs next to nothing.
     *
     * @param cache if given, the file is inspected too, and its sound kept there
     */
    public void decode(FoundFile file, @Nullable SampleCache cache) throws IOException {
        if (!index.isDecoded(file)) {
            decode(file, cache, audio -> !HealthMeter.isCostly(audio));
        }
    }

    /** Decodes a file whose health is not known, if need be a second time. */
    public void decodeAndCheck(FoundFile file) throws IOException {
        if (!index.isChecked(file) && !(index.mayHaveMoved(file) && recognise(file) && index.isChecked(file))) {
            decode(file, null, audio -> true);
        }
    }

    private void decode(FoundFile file, @Nullable SampleCache cache, Predicate<AudioProperties> checks)
            throws IOException {
        Optional<StoredContent> known = index.content(file);
        Tags tags = known.map(stored -> stored.content().tags())
                .or(() -> index.probed(file).map(probed -> probed.probe().tags()))
                .orElse(null);
        // Twins will be a group, whose files are inspected.
        boolean hasTwin = known.filter(stored ->
                        !stored.isDecoded() && contents.twinsOf(stored.id()).size() > 1)
                .isPresent();
        DecodedFile whole = watched(
                file,
                () -> DecodedFile.of(file.path(), tags, cache == null && hasTwin ? SampleCache.NONE : cache, checks));
        decoded.add(file.path());
        index.saveContent(file, contents.add(whole).id());
    }

    /** Decodes one file for all that hold the same packets, and a further one only where that fails. */
    public void decodeAll(List<FoundFile> files, WorkerPool workers, Step decode, Consumer<FoundFile> done) {
        Set<Object> seen = new HashSet<>();
        Map<Boolean, List<FoundFile>> byFirst =
                files.stream().collect(Collectors.partitioningBy(file -> seen.add(index.packetKey(file))));
        for (boolean first : List.of(true, false)) {
            each(Objects.requireNonNull(byFirst.get(first)), workers, decode, done);
        }
    }

    /** Reads again the tags that an earlier version read. */
    public void refreshTags(FoundFile file) throws IOException {
        contents.saveTags(index.content(file).orElseThrow().id(), watched(file, () -> DecodedFile.tags(file.path())));
    }

    private <T> T watched(FoundFile file, CrashGuard.Read<T> read) throws IOException {
        T result = guard.watch(file, read);
        requireUnchanged(file);
        return result;
    }

    private static void requireUnchanged(FoundFile file) throws IOException {
        FileStampReader.requireUnchanged(file.path(), file.stamp());
    }

    private void attempt(FoundFile file, Step step) {
        try {
            if (!skipped.has(file.path())) {
                step.take(file);
            }
        } catch (IOException e) {
            Cancellation.check();
            if (e instanceof AudioException fault && fault.isLasting()) {
                index.saveFailure(file, UnreadableFileException.reason(e));
            }
            skipped.add(file.path(), UnreadableFileException.reason(e));
        } catch (CancellationException | DatabaseException e) {
            throw e;
        } catch (RuntimeException | OutOfMemoryError e) {
            LOG.debug("unexpected failure on {}", file.path(), e);
            skipped.add(file.path(), "reading it " + Causes.ofUnexpected(e));
        }
    }
}
