package app.reprise.store.index;

import app.reprise.match.index.PostingSource;
import app.reprise.match.index.Postings;
import app.reprise.match.index.PrintEntry;
import app.reprise.store.cache.PrintStore;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.DatabaseLock;
import app.reprise.store.sqlite.DerivedDatabase;
import app.reprise.support.path.PathUris;
import app.reprise.support.work.ParallelRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The index of the stored fingerprints, in a file beside the database, open for one search. It holds nothing of its own:
 * what it lacks is added from the database, what the database has dropped is passed over, and a damaged one is made again.
 * What cannot be written is indexed in memory, a batch at a time.
 */
public final class FingerprintIndex implements PostingSource, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(FingerprintIndex.class);

    private interface Work {
        void on(SegmentTables open) throws SQLException;
    }

    private final Path file;
    private final DatabaseLock lock;
    private final PrintStore prints;
    private final List<PrintEntry> entries;
    private final long[] ids;

    /** Both by the place in {@link #entries}. */
    private final BitSet included = new BitSet();

    private final BitSet onDisk = new BitSet();
    private final List<Segment> segments = new ArrayList<>();
    private final Postings.Builder fetched = new Postings.Builder();
    private @Nullable SegmentTables tables;
    private boolean writable = true;
    private boolean remade;

    private FingerprintIndex(Database database, DatabaseLock lock) {
        this.lock = lock;
        file = beside(database.file());
        prints = new PrintStore(database);
        entries = prints.entries();
        ids = entries.stream().mapToLong(PrintEntry::id).toArray();
    }

    /** Waits until no other search has it. */
    public static FingerprintIndex open(Database database) {
        DatabaseLock lock = DatabaseLock.forIndex(database);
        try {
            FingerprintIndex index = new FingerprintIndex(database, lock);
            index.load();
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
        Work search = open -> {
            for (Segment segment : segments) {
                SegmentSearch.fetch(file, segment, wanted, parallel, fetched);
                piece.accept(fetched.take(segment.strips()));
            }
        };
        while (!attempt(search)) {
            fetched.take(List.of());
            write((done, total) -> {});
            if (!writable) {
                disconnect();
            }
        }
        PrintEntry.batches(missing()).forEach(batch -> piece.accept(Postings.of(batch, prints::print)));
    }

    private void write(BiConsumer<Integer, Integer> doneOfTotal) {
        Work addAll = open -> {
            List<PrintEntry> missing = missing();
            int done = 0;
            merge(open);
            for (List<PrintEntry> batch : PrintEntry.batches(missing)) {
                Postings postings = Postings.of(batch, prints::print);
                segments.add(open.replace(
                        List.of(),
                        writer -> writer.of(
                                postings, id -> entries.get(placeOf(id)).check())));
                batch.forEach(entry -> onDisk.set(placeOf(entry.id())));
                merge(open);
                done += batch.size();
                doneOfTotal.accept(done, missing.size());
            }
        };
        while (writable && !attempt(addAll)) {
            LOG.debug("the index {} was not written", file);
        }
    }

    private void merge(SegmentTables open) throws SQLException {
        for (List<Segment> old = MergePolicy.next(segments); !old.isEmpty(); old = MergePolicy.next(segments)) {
            List<SegmentReader> readers = old.stream()
                    .filter(segment -> !segment.live().isEmpty())
                    .map(open::reader)
                    .toList();
            Segment merged = open.replace(old, writer -> writer.merging(readers));
            segments.removeAll(old);
            if (!readers.isEmpty()) {
                segments.add(merged);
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

    /** Returns false if it failed, after which the file is new or is no longer written. */
    private boolean attempt(Work work) {
        try {
            if (tables != null) {
                work.on(tables);
            }
            return true;
        } catch (SQLException e) {
            recoverFrom(e);
            return false;
        }
    }

    private void load() {
        try {
            tables = new SegmentTables(file);
            for (Segment segment : tables.segments()) {
                for (int strip = 0; strip < segment.ids().length; strip++) {
                    int place = placeOf(segment.ids()[strip]);
                    if (place >= 0 && entries.get(place).check() == segment.checks()[strip]) {
                        segment.live().set(strip);
                        onDisk.set(place);
                    }
                }
                segments.add(segment);
            }
            included.or(onDisk);
        } catch (SQLException e) {
            recoverFrom(e);
        }
    }

    private void recoverFrom(SQLException failure) {
        LOG.debug("cannot use the index {}", file, failure);
        writable = DerivedDatabase.isDamage(failure) && !remade;
        if (writable) {
            remade = true;
            disconnect();
            try {
                DerivedDatabase.delete(file);
                load();
            } catch (IOException e) {
                LOG.debug("cannot delete the index {}", file, e);
            }
        }
    }

    private void disconnect() {
        segments.clear();
        onDisk.clear();
        try {
            if (tables != null) {
                tables.close();
            }
        } catch (SQLException e) {
            LOG.debug("cannot close the index {}", file, e);
        }
        tables = null;
    }

    @Override
    public void close() {
        try (lock) {
            if (writable && !Thread.currentThread().isInterrupted()) {
                attempt(SegmentTables::shrink);
            }
            disconnect();
        }
    }
}
