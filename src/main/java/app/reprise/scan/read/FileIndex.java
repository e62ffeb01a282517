package app.reprise.scan.read;

import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Probe;
import app.reprise.scan.walk.FoundFile;
import app.reprise.scan.walk.SkipLog;
import app.reprise.store.cache.FileStore;
import app.reprise.store.cache.StoredContent;
import app.reprise.support.Cancellation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a scan knows of each file that it found. Each change is stored at once, so that a scan that is killed resumes. */
public final class FileIndex {

    private final FileStore store;
    private final ContentCatalog contents;
    private final SkipLog skipped;
    private final List<FoundFile> files;
    private final Map<Path, FileStore.Outcome> outcomes = new ConcurrentHashMap<>();

    /** The stored files that are not where or as they were, and their sizes. */
    private final Map<Path, FileStore.Known> unmet = new HashMap<>();

    private final Set<Long> lostSizes = new HashSet<>();

    /** Takes over what is known of unchanged files, also where a folder above them was renamed. */
    public FileIndex(
            List<FoundFile> found, boolean retryFailures, FileStore store, ContentCatalog contents, SkipLog skipped) {
        this.files = found;
        this.store = store;
        this.contents = contents;
        this.skipped = skipped;

        List<FileStore.Known> stored = store.all();
        stored.forEach(known -> unmet.put(known.path(), known));
        List<FoundFile> changed = new ArrayList<>();
        for (FoundFile file : found) {
            Cancellation.check();
            FileStore.Known known = unmet.get(file.path());
            if (known != null && file.stamp().unchangedSince(known.stamp())) {
                unmet.remove(file.path());
                recall(file, known.outcome(), retryFailures);
            } else {
                changed.add(file);
            }
        }
        if (!changed.isEmpty()) {
            recallMoved(changed, stored);
        }
        unmet.values().stream()
                .filter(known -> known.outcome() instanceof FileStore.Read)
                .forEach(known -> lostSizes.add(known.stamp().bytes()));
    }

    private void recallMoved(List<FoundFile> changed, List<FileStore.Known> stored) {
        Map<FileStamp, FileStore.Read> byInode = new HashMap<>();
        for (FileStore.Known known : stored) {
            if (known.outcome() instanceof FileStore.Read read
                    && !known.stamp().fileKey().isEmpty()) {
                byInode.put(known.stamp(), read);
            }
        }
        for (FoundFile file : changed) {
            Cancellation.check();
            Optional.ofNullable(byInode.get(file.stamp())).ifPresent(moved -> saveContent(file, moved.contentId()));
        }
    }

    private void recall(FoundFile file, FileStore.Outcome outcome, boolean retryFailures) {
        if (!(outcome instanceof FileStore.Failed failed)) {
            outcomes.put(file.path(), outcome);
        } else if (!retryFailures) {
            skipped.add(file.path(), failed.reason());
        }
    }

    public ContentCatalog contents() {
        return contents;
    }

    /** The stored files that the walk did not meet. */
    public Collection<FileStore.Known> unmet() {
        if (!unmet.isEmpty()) {
            files.forEach(file -> unmet.remove(file.path()));
        }
        return unmet.values();
    }

    /** Those that have not been skipped. */
    public Stream<FoundFile> files() {
        return files.stream().filter(file -> !skipped.has(file.path()));
    }

    /** In order of path, which spares a disk most of its seeks. */
    public List<FoundFile> inFolderOrder(Predicate<FoundFile> wanted) {
        return files().filter(wanted)
                .sorted(Comparator.comparing(FoundFile::path))
                .toList();
    }

    public boolean isUnknown(FoundFile file) {
        return !outcomes.containsKey(file.path());
    }

    public boolean isDecoded(FoundFile file) {
        return content(file).filter(StoredContent::isDecoded).isPresent();
    }

    public boolean isChecked(FoundFile file) {
        return content(file).filter(stored -> contents.isChecked(stored.id())).isPresent();
    }

    /** Known once all of the file has been read. */
    public Optional<StoredContent> content(FoundFile file) {
        return outcomes.get(file.path()) instanceof FileStore.Read read
                ? Optional.of(contents.get(read.contentId()))
                : Optional.empty();
    }

    /** Known while only its opening has been read. */
    public Optional<FileStore.Probed> probed(FoundFile file) {
        return outcomes.get(file.path()) instanceof FileStore.Probed probed ? Optional.of(probed) : Optional.empty();
    }

    /** Equal for the files that are known to hold the same packets. */
    public Object packetKey(FoundFile file) {
        return content(file).<Object>map(StoredContent::packetKey).orElse(file);
    }

    /** Whether it could be a known file that was moved or touched. */
    boolean mayHaveMoved(FoundFile file) {
        return lostSizes.contains(file.stamp().bytes());
    }

    void saveContent(FoundFile file, long contentId) {
        outcomes.put(file.path(), store.saveRead(file.path(), file.stamp(), contentId));
    }

    void saveProbe(FoundFile file, Probe probe) {
        outcomes.put(file.path(), store.saveProbe(file.path(), file.stamp(), probe));
    }

    void saveFailure(FoundFile file, String reason) {
        store.saveFailure(file.path(), file.stamp(), reason);
    }
}
