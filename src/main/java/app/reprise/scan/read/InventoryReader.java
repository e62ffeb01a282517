package app.reprise.scan.read;

import app.reprise.scan.walk.WalkResult;
import app.reprise.support.work.Progress;
import app.reprise.support.work.ProgressTracker;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The stage that reads: what is stored, the openings of new files, and later the rest of them. */
public final class InventoryReader {
    /** Hears of files as they are read, on any thread. */
    public interface Listener {
        Listener NONE = files -> {};

        /** Before any is read, on the scan's own thread. */
        default void recalled(Inventory known) {}

        void read(List<ScannedFile> files);
    }

    private final ScanContext context;
    private final ContentReader reader;
    private final ProgressTracker progress;
    private final Listener listener;

    public InventoryReader(ScanContext context, ContentReader reader, Listener listener) {
        this.context = context;
        this.reader = reader;
        this.listener = listener;
        progress = context.progress();
    }

    /** Opens no file. */
    public Inventory recall(WalkResult walk) {
        return stored(walk).files();
    }

    private StoredFiles stored(WalkResult walk) {
        context.stores().spectrumHashes().dropContentsWithout();
        context.stores().contents().dropUnlikeFingerprints();
        return StoredFiles.of(walk, context);
    }

    /** Reads each new file as far as it takes to nominate its copies, and forgets the files that were deleted. */
    public Inventory readOpenings(WalkResult walk) {
        StoredFiles stored = stored(walk);
        Inventory files = refreshTags(stored.files());
        listener.recalled(files);
        files = probe(hashEqualSizes(files));
        GoneFiles.forget(stored.missing(), walk, context.stores().files(), context.workers());
        context.stores().contents().dropReplaced();
        return current(files);
    }

    private Inventory refreshTags(Inventory files) {
        Set<Long> outdated = context.stores().contents().withOutdatedTags();
        List<ScannedFile> stale = files.inFolderOrder(file -> !outdated.isEmpty()
                && file.hasContent()
                && outdated.contains(file.reading().id()));
        Set<Long> seen = new HashSet<>();
        List<ScannedFile> firsts =
                stale.stream().filter(file -> seen.add(file.reading().id())).toList();
        context.begin(Progress.Phase.PROBING, firsts.size(), firsts.size() * WorkEstimate.TAGS, files);
        List<ScannedFile> read = reader.each(
                firsts, context.workers(), reader::refreshTags, file -> progress.advance(1, WorkEstimate.TAGS));
        return files.with(stale.stream().map(reader::stored).toList()).with(read);
    }

    /** Reads one file of each set, so that the others need only be hashed. */
    private Inventory hashEqualSizes(Inventory files) {
        List<List<ScannedFile>> sets = EqualSizeSearch.run(files, reader, context.workers());
        List<ScannedFile> all = sets.stream().flatMap(List::stream).toList();
        Set<Path> firsts = sets.stream().map(set -> set.get(0).path()).collect(Collectors.toSet());
        ToDoubleFunction<ScannedFile> work =
                file -> WorkEstimate.hashing(file) + (firsts.contains(file.path()) ? WorkEstimate.PROBE : 0);
        context.begin(
                Progress.Phase.HASHING,
                all.size(),
                all.stream().mapToDouble(work).sum()
                        + (files.readable().filter(ScannedFile::isUnread).count() - all.size()) * WorkEstimate.PROBE,
                files);
        Consumer<ScannedFile> done = file -> progress.advance(1, work.applyAsDouble(file));
        List<List<ScannedFile>> read = context.workers().mapWithParts(sets, reader::isSmall, (set, parts) -> {
            int ahead = set.stream().anyMatch(ScannedFile::hasContent) ? 0 : 1;
            List<ScannedFile> own = new ArrayList<>(reader.each(set.subList(0, ahead), parts, this::identify, done));
            own.addAll(
                    reader.each(set.subList(ahead, set.size()), parts, file -> identify(reader.recognise(file)), done));
            listener.read(own);
            return own;
        });
        return files.with(read.stream().flatMap(List::stream).toList());
    }

    private ScannedFile identify(ScannedFile given) throws IOException {
        ScannedFile probed = reader.probe(given);
        ScannedFile hashed = probed.hasContent() ? probed : reader.readPackets(probed);
        return hashed.hasContent() ? hashed : reader.decode(hashed, null);
    }

    private Inventory probe(Inventory files) {
        List<ScannedFile> unread = files.inFolderOrder(ScannedFile::isUnread);
        context.begin(Progress.Phase.PROBING, unread.size(), unread.size() * WorkEstimate.PROBE, files);
        List<ScannedFile> read =
                reader.each(unread, context.workers(), reader::probe, file -> progress.advance(1, WorkEstimate.PROBE));
        listener.read(read);
        return files.with(read);
    }

    /** Hashes the packets of some files, which shows copies under other tags without decoding. */
    public Inventory readPackets(Inventory files, List<ScannedFile> wanted) {
        context.begin(
                Progress.Phase.HASHING,
                wanted.size(),
                wanted.stream().mapToDouble(WorkEstimate::hashing).sum(),
                files);
        return current(files.with(reader.each(wanted, context.workers(), reader::readPackets, file -> {
            progress.advance(1, WorkEstimate.hashing(file));
            listener.read(List.of(file));
        })));
    }

    /** The deep pass: decodes all other files, for their relations and their health. */
    public Inventory readTheRest(Inventory files, Runnable beforeEachFile) {
        List<ScannedFile> rest = files.inFolderOrder(file -> !file.isDecoded());
        Set<Path> firsts =
                ScannedFile.withoutTwins(rest).stream().map(ScannedFile::path).collect(Collectors.toSet());
        context.begin(Progress.Phase.READING, rest.size(), 0, files);
        return files.with(reader.decodeAll(
                rest,
                context.workers(),
                file -> {
                    beforeEachFile.run();
                    return reader.decode(file, null);
                },
                file -> progress.advance(1, firsts.contains(file.path()) ? WorkEstimate.decoding(file) : 0)));
    }

    /** With all that files have learnt from their twins. */
    public Inventory current(Inventory files) {
        return new Inventory(files.all().stream().map(reader::current).toList());
    }
}
