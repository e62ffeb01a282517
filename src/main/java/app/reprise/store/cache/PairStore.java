package app.reprise.store.cache;

import app.reprise.match.search.CandidateLink;
import app.reprise.model.verdict.Verdict;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.VerdictBytes;
import app.reprise.support.Cancellation;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** What is known of pairs of contents: which the fingerprints nominate, and what the audio said. */
public final class PairStore {
    private final Database database;

    public PairStore(Database database) {
        this.database = database;
    }

    /** Stores the links of newly searched contents and marks those as matched, both or neither. */
    public void saveLinks(Collection<Long> searched, Collection<CandidateLink> links) {
        database.write(sql -> {
            sql.update(
                    "DELETE FROM link WHERE a IN (SELECT id FROM content WHERE matched NOT IN (0, ?))",
                    CachedStage.LINKS.version());
            for (CandidateLink link : links) {
                Cancellation.check();
                sql.update(
                        "INSERT OR REPLACE INTO link VALUES (?, ?, ?, ?, ?, ?)",
                        link.a(),
                        link.b(),
                        link.extent().name(),
                        link.aStart(),
                        link.bStart(),
                        link.length());
            }
            for (long id : searched) {
                Cancellation.check();
                sql.update("UPDATE content SET matched = ? WHERE id = ?", CachedStage.LINKS.version(), id);
            }
        });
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
