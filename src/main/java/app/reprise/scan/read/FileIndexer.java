package app.reprise.scan.read;

import app.reprise.audio.AudioException;
import app.reprise.model.Content;
import app.reprise.model.ContentHash;
import app.reprise.model.FileStamp;
import app.reprise.model.ScanResult;
import app.reprise.model.Tags;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.Stores;
import app.reprise.store.cache.FileStore;
import app.reprise.support.Cancellation;
import app.reprise.support.DatabaseException;
import app.reprise.support.Progress;
import app.reprise.support.ProgressTracker;
import app.reprise.support.WorkerPool;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Brings the database up to date with the files found. Each file is stored as soon as it is read. */
public final class FileIndexer {
    private static final Logger LOG = LoggerFactory.getLogger(FileIndexer.class);

    private interface Step {
        void take(FoundFile file) throws IOException;
    }

    private final Stores stores;
    private final WorkerPool workers;
    private final SkipLog skipped;
    private final CrashGuard guard;
    private final Map<FoundFile, FileStore.Outcome> outcomes = new ConcurrentHashMap<>();
    private final Set<Path> decoded = ConcurrentHashMap.newKeySet();

    public FileIndexer(Stores stores, WorkerPool workers, SkipLog skipped) {
        this.stores = stores;
        this.workers = workers;
        this.skipped = skipped;
        guard = new CrashGuard(stores.inFlight(), stores.files());
    }

    /** Takes over what is known of unchanged files, also where a folder above them was renamed. */
    public void recall(List<FoundFile> files, boolean retryFailures) {
        Map<Path, FileStore.Known> byPath = new HashMap<>();
        Map<FileStamp, FileStore.Outcome> byInode = new HashMap<>();
        for (FileStore.Known known : stores.files().all()) {
            byPath.put(known.path(), known);
            if (known.outcome() instanceof FileStore.Decoded
                    && !known.stamp().fileKey().isEmpty()) {
                byInode.put(known.stamp(), known.outcome());
            }
        }
        for (FoundFile file : files) {
            Cancellation.check();
            FileStore.Known known = byPath.get(file.path());
            if (known != null && file.stamp().unchangedSince(known.stamp())) {
                if (!(known.outcome() instanceof FileStore.Failed && retryFailures)) {
                    note(file, known.outcome());
                }
            } else if (byInode.get(file.stamp()) instanceof FileStore.Decoded moved) {
                note(file, stores.files().saveDecoded(file.path(), file.stamp(), moved.contentId()));
            }
        }
    }

    /** Reads again the tags that an earlier version read, which takes no decoding. */
    public void refreshTags(Consumer<Progress> listener) {
        Set<Long> outdated = new HashSet<>(stores.contents().withOutdatedTags());
        Map<FoundFile, Long> pending = new HashMap<>();
        outcomes.forEach((file, outcome) -> {
            if (outcome instanceof FileStore.Decoded known && outdated.remove(known.contentId())) {
                pending.put(file, known.contentId());
            }
        });
        if (!pending.isEmpty()) {
            List<FoundFile> files = pending.keySet().stream()
                    .sorted(Comparator.comparing(FoundFile::path))
                    .toList();
            each(files, new ProgressTracker(Progress.Phase.READING, files.size(), listener), file -> {
                Tags tags = guard.watch(file, () -> DecodedFile.tags(file.path()));
                requireUnchanged(file);
                stores.contents().saveTags(Objects.requireNonNull(pending.get(file)), tags);
            });
        }
    }

    /** Reads the openings of the files of which nothing is known. */
    public void sample(List<FoundFile> files, Consumer<Progress> listener) {
        List<FoundFile> unknown = files.stream()
                .filter(file -> !outcomes.containsKey(file))
                .sorted(Comparator.comparing(FoundFile::path))
                .toList();
        ProgressTracker progress = new ProgressTracker(Progress.Phase.SAMPLING, unknown.size(), listener);
        each(unknown, progress, file -> {
            int[] items = guard.watch(file, () -> DecodedFile.opening(file.path()));
            requireUnchanged(file);
            decoded.add(file.path());
            note(file, stores.files().saveOpening(file.path(), file.stamp(), items));
        });
    }

    /** Reads in full those of the files that have not been, largest first so that no core is left with one at the end. */
    public void read(List<FoundFile> files, Consumer<Progress> listener) {
        List<FoundFile> pending = files.stream()
                .filter(file -> !skipped.has(file.path()) && !(outcomes.get(file) instanceof FileStore.Decoded))
                .sorted(Comparator.comparingLong(
                                (FoundFile file) -> -file.stamp().bytes())
                        .thenComparing(FoundFile::path))
                .toList();
        ProgressTracker progress = new ProgressTracker(Progress.Phase.READING, pending.size(), listener);
        Set<ContentHash> claimed = ConcurrentHashMap.newKeySet();
        Map<FoundFile, ContentHash> twins = new ConcurrentHashMap<>();
        each(pending, progress, file -> {
            ContentHash hash = ContentHash.of(file.path());
            if (claimed.add(hash)) {
                store(file, hash);
            } else {
                twins.put(file, hash);
                progress.addWork(1);
            }
        });
        each(List.copyOf(twins.keySet()), progress, file -> store(file, Objects.requireNonNull(twins.get(file))));
    }

    private void store(FoundFile file, ContentHash hash) throws IOException {
        Optional<Content> known = stores.contents().find(hash);
        Content content = known.isPresent() ? known.get() : decode(file, hash);
        requireUnchanged(file);
        note(file, stores.files().saveDecoded(file.path(), file.stamp(), content.id()));
    }

    private Content decode(FoundFile file, ContentHash hash) throws IOException {
        DecodedFile decoding = guard.watch(file, () -> DecodedFile.of(file.path()));
        requireUnchanged(file);
        decoded.add(file.path());
        return stores.contents()
                .add(hash, decoding.audio(), decoding.tags(), decoding.print(), decoding.matchability());
    }

    private static void requireUnchanged(FoundFile file) throws IOException {
        FileStampReader.requireUnchanged(file.path(), file.stamp());
    }

    private void each(List<FoundFile> files, ProgressTracker progress, Step step) {
        Map<Boolean, List<FoundFile>> bySuspicion = files.stream().collect(Collectors.partitioningBy(guard::suspects));
        bySuspicion.forEach((suspected, part) -> (suspected ? workers.single() : workers)
                .each(
                        part,
                        file -> {
                            attempt(file, step);
                            progress.advance(1);
                        },
                        file -> {
                            skipped.add(file.path(), SkipLog.HUNG);
                            stores.inFlight().remove(file.path());
                            progress.advance(1);
                        }));
    }

    private void attempt(FoundFile file, Step step) {
        try {
            step.take(file);
        } catch (IOException e) {
            Cancellation.check();
            if (e instanceof AudioException fault && fault.isLasting()) {
                stores.files().saveFailure(file.path(), file.stamp(), UnreadableFileException.reason(e));
            }
            skipped.add(file.path(), UnreadableFileException.reason(e));
        } catch (CancellationException | DatabaseException e) {
            throw e;
        } catch (RuntimeException e) {
            LOG.debug("unexpected failure on {}", file.path(), e);
            skipped.add(file.path(), "reading it failed unexpectedly: " + e);
        }
    }

    private void note(FoundFile file, FileStore.Outcome outcome) {
        outcomes.put(file, outcome);
        if (outcome instanceof FileStore.Failed failed) {
            skipped.add(file.path(), failed.reason());
        }
    }

    /** What is known of each file that has not been skipped. */
    public Map<FoundFile, FileStore.Outcome> outcomes() {
        Map<FoundFile, FileStore.Outcome> usable = new HashMap<>(outcomes);
        usable.keySet().removeIf(file -> skipped.has(file.path()));
        return usable;
    }

    public ScanResult.Counts counts(int files) {
        List<FoundFile> usable = outcomes.keySet().stream()
                .filter(file -> !skipped.has(file.path()))
                .toList();
        int fresh = (int)
                usable.stream().filter(file -> decoded.contains(file.path())).count();
        return new ScanResult.Counts(files, fresh, usable.size() - fresh);
    }
}
