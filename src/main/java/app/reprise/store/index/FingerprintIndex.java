package app.reprise.store.index;

import app.reprise.match.index.PostingSource;
import app.reprise.match.index.Postings;
import app.reprise.match.index.PrintEntry;
import app.reprise.store.cache.PrintStore;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.DatabaseLock;
import app.reprise.support.Cancellation;
import app.reprise.support.path.PathUris;
import app.reprise.support.work.ParallelRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The index of the stored fingerprints, in a folder beside the database, open for one search. It holds nothing of its own:
 * what it lacks is added from the database, what the database has dropped is passed over, and a damaged segment is made again.
 * What cannot be written is indexed in memory, a batch at a time.
 */
public final class FingerprintIndex implements PostingSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FingerprintIndex.class);

    private interface Work {
        void run() throws IOException;
    }

    private final SegmentFolder folder;
    private final DatabaseLock lock;
    private final PrintStore prints;
    private final List<PrintEntry> entries;
    private final long[] ids;

    /** Both by the place in {@link #entries}. */
    private final BitSet included = new BitSet();

    private final BitSet onDisk = new BitSet();
    private final List<Segment> segments = new ArrayList<>();
    private final Postings.Builder fetched = new Postings.Builder();
    private boolean writable = true;

    /** The numbers of the last segment that was there at the start, and of the last since. */
    private long lastFound;

    private long last;

    private FingerprintIndex(Database database, DatabaseLock lock) {
        this.lock = lock;
        folder = new SegmentFolder(beside(database.file()));
        prints = new PrintStore(database);
        entries = prints.entries();
        ids = entries.stream().mapToLong(PrintEntry::id).toArray();
    }

    /** Waits until no other search has it. */
    public static FingerprintIndex open(Database database) {
        DatabaseLock lock = DatabaseLock.forIndex(database);
        try {
            FingerprintIndex index = new FingerprintIndex(database, lock);
            index.attempt(index::load);
            return index;
        } catch (RuntimeException | Error e) {
            lock.close();
            throw e;
        }
    }

    public static Path beside(Path database) {
        return PathUris.sibling(database, "-index");
    }

    /** All that the database holds, in order of id. */
    public List<PrintEntry> entries() {
        return entries;
    }

    /** Makes sure that searches see these. Tells how many it has had to add, and of how many. */
    public void include(List<PrintEntry> wanted, BiConsumer<Integer, Integer> doneOfTotal) {
        wanted.forEach(entry -> included.set(placeOf(entry.id())));
        write(doneOfTotal);
    }

    @Override
    public void withKeysOf(Postings wanted, ParallelRunner parallel, Consumer<Postings> piece) {
        Work search = () -> {
            for (Segment segment : segments) {
                SegmentSearch.fetch(folder, segment, wanted, parallel, fetched);
                piece.accept(fetched.take(segment.strips()));
            }
        };
        while (!attempt(search)) {
            fetched.take(List.of());
            write((done, total) -> {});
            if (!writable) {
                List.copyOf(segments).forEach(this::forget);
            }
        }
        PrintEntry.batches(missing()).forEach(batch -> piece.accept(Postings.of(batch, prints::print)));
    }

    private void write(BiConsumer<Integer, Integer> doneOfTotal) {
        Work addAll = () -> {
            List<PrintEntry> missing = missing();
            int done = 0;
            merge();
            for (List<PrintEntry> batch : PrintEntry.batches(missing)) {
                Postings postings = Postings.of(batch, prints::print);
                segments.add(folder.add(
                        ++last,
                        writer -> writer.of(
                                postings, id -> entries.get(placeOf(id)).check())));
                batch.forEach(entry -> onDisk.set(placeOf(entry.id())));
                merge();
                done += batch.size();
                doneOfTotal.accept(done, missing.size());
            }
        };
        while (writable && !attempt(addAll)) {
            LOG.debug("the index is written again");
        }
    }

    private void merge() throws IOException {
        for (List<Segment> old = MergePolicy.next(segments); !old.isEmpty(); old = MergePolicy.next(segments)) {
            List<Segment> live =
                    old.stream().filter(segment -> !segment.live().isEmpty()).toList();
            if (!live.isEmpty()) {
                segments.add(folder.addMerged(++last, live));
            }
            segments.removeAll(old);
            for (Segment gone : old) {
                folder.delete(gone.number());
            }
        }
    }

    private List<PrintEntry> missing() {
        return included.stream()
                .filter(place -> !onDisk.get(place))
                .mapToObj(entries::get)
                .toList();
    }

    /** Negative if it is gone. */
    private int placeOf(long id) {
        return Arrays.binarySearch(ids, id);
    }

    /** Returns false if it failed, after which a segment has been dropped or nothing more is written. */
    private boolean attempt(Work work) {
        try {
            work.run();
            return true;
        } catch (IOException e) {
            Cancellation.check();
            LOG.debug("cannot use the index", e);
            writable &= e instanceof SegmentFile.Unreadable damage && drop(damage.number());
            return false;
        }
    }

    /** Returns false if writing it again would not help. */
    private boolean drop(long number) {
        List.copyOf(segments).stream()
                .filter(segment -> segment.number() == number)
                .forEach(this::forget);
        return attempt(() -> folder.delete(number)) && number <= lastFound;
    }

    private void forget(Segment segment) {
        segments.remove(segment);
        segment.live().stream().forEach(strip -> onDisk.clear(placeOf(segment.ids()[strip])));
    }

    /** The newest first, as a merge that was killed leaves its sources behind. */
    private void load() throws IOException {
        List<Long> numbers = folder.prepare();
        lastFound = numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1);
        last = lastFound;
        for (int i = numbers.size() - 1; i >= 0; i--) {
            long number = numbers.get(i);
            attempt(() -> adopt(folder.describe(number)));
        }
        included.or(onDisk);
    }

    private void adopt(Segment segment) {
        for (int strip = 0; strip < segment.ids().length; strip++) {
            int place = placeOf(segment.ids()[strip]);
            segment.live()
                    .set(
                            strip,
                            place >= 0
                                    && !onDisk.get(place)
                                    && entries.get(place).check() == segment.checks()[strip]);
        }
        segment.live().stream().forEach(strip -> onDisk.set(placeOf(segment.ids()[strip])));
        segments.add(0, segment);
    }

    @Override
    public void close() {
        lock.close();
    }
}
