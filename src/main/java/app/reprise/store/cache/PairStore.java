package app.reprise.store.cache;

import app.reprise.match.index.PrintEntry;
import app.reprise.match.search.CandidateLink;
import app.reprise.model.verdict.Verdict;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.store.sqlite.VerdictBytes;
import app.reprise.support.Cancellation;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;

/** What is known of pairs of contents: which the fingerprints nominate, and what the audio said. */
public final class PairStore {
    private final Database database;

    public PairStore(Database database) {
        this.database = database;
    }

    /** Stores links in place of those of the same pairs, and marks fingerprints as searched: both or neither. */
    public void saveLinks(Collection<Long> searched, Collection<CandidateLink> links) {
        database.write(sql -> {
            insert(sql, "REPLACE", links);
            for (long id : searched) {
                Cancellation.check();
                PrintStore.markSearched(sql, id);
            }
        });
    }

    /** Stores links for the pairs that have none. */
    public void addLinks(Collection<CandidateLink> links) {
        database.write(sql -> insert(sql, "IGNORE", links));
    }

    private static void insert(Sql sql, String onConflict, Collection<CandidateLink> links) throws SQLException {
        for (CandidateLink link : links) {
            Cancellation.check();
            if (PrintEntry.isOpening(link.a())) {
                sql.update("INSERT OR IGNORE INTO opening_link VALUES (?, ?)", link.a(), link.b());
            } else {
                sql.update(
                        "INSERT OR " + onConflict + " INTO link VALUES (?, ?, ?, ?, ?, ?)",
                        link.a(),
                        link.b(),
                        link.extent().name(),
                        link.aStart(),
                        link.bStart(),
                        link.length());
            }
        }
    }

    /** Drops the links that an earlier method found, and those whose openings have all been read further or are gone. */
    public void dropStaleLinks(LongPredicate isStoredOpening) {
        List<CandidateLink> stale = openingLinks().stream()
                .filter(link -> !isStoredOpening.test(link.a()) && !isStoredOpening.test(link.b()))
                .toList();
        database.write(sql -> {
            sql.update(
                    "DELETE FROM link WHERE a IN (SELECT id FROM content WHERE matched NOT IN (0, ?))",
                    CachedStage.LINKS.version());
            for (CandidateLink link : stale) {
                sql.update("DELETE FROM opening_link WHERE a = ? AND b = ?", link.a(), link.b());
            }
        });
    }

    /** Those with an opening in them, by the ids of {@link PrintStore}. */
    public List<CandidateLink> openingLinks() {
        return database.read(sql -> sql.list(
                "SELECT a, b FROM opening_link",
                row -> new CandidateLink(row.getLong(1), row.getLong(2), CandidateLink.Extent.NEITHER, 0, 0, 0)));
    }

    public List<CandidateLink> links() {
        return database.read(sql -> sql.list(
                "SELECT a, b, extent, a_start, b_start, length FROM link",
                row -> new CandidateLink(
                        row.getLong(1),
                        row.getLong(2),
                        CandidateLink.Extent.valueOf(row.getString(3)),
                        row.getInt(4),
                        row.getInt(5),
                        row.getInt(6))));
    }

    /** Only a verdict reached by today's method is found. */
    public Optional<Verdict> verdict(long a, long b) {
        if (a > b) {
            return verdict(b, a).map(Verdict::swapped);
        }
        return database.lookUp(sql -> sql.first(
                "SELECT data FROM verdict WHERE a = ? AND b = ? AND method = ?",
                row -> VerdictBytes.unpack(ByteBuffer.wrap(row.getBytes(1))),
                a,
                b,
                CachedStage.VERDICTS.version()));
    }

    public void saveVerdict(long a, long b, Verdict verdict) {
        byte[] data = VerdictBytes.pack(a < b ? verdict : verdict.swapped());
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO verdict VALUES (?, ?, ?, ?)",
                Math.min(a, b),
                Math.max(a, b),
                CachedStage.VERDICTS.version(),
                data));
    }
}
