package app.reprise.store;

import app.reprise.audio.Cancellation;
import app.reprise.match.Confirmer;
import app.reprise.match.Link;
import app.reprise.match.Verdict;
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
    public void saveLinks(Collection<Long> searched, Collection<Link> links) {
        database.write(sql -> {
            for (Link link : links) {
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
                sql.update("UPDATE content SET matched = 1 WHERE id = ?", id);
            }
        });
    }

    public List<Link> links() {
        return database.read(sql -> sql.list(
                "SELECT a, b, extent, a_start, b_start, length FROM link",
                row -> new Link(
                        row.getLong(1),
                        row.getLong(2),
                        Link.Extent.valueOf(row.getString(3)),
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
                "SELECT " + Columns.VERDICT + " FROM verdict WHERE a = ? AND b = ? AND method = ?",
                row -> Columns.verdict(row, 1),
                a,
                b,
                Confirmer.METHOD));
    }

    public void saveVerdict(long a, long b, Verdict verdict) {
        Object[] values = a < b ? Columns.values(a, b, verdict) : Columns.values(b, a, verdict.swapped());
        database.write(sql -> sql.update(
                "INSERT OR REPLACE INTO verdict (a, b, " + Columns.VERDICT + ", method) VALUES ("
                        + "?, ".repeat(values.length) + Confirmer.METHOD + ")",
                values));
    }
}
