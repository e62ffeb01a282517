package app.reprise.store.cache;

import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.PrintEntry;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The fingerprints that can be searched for, and which of them have been. A whole one goes by its content's id. An opening
 * goes by a negative one: even for a probed file, and odd for a content that has not been decoded.
 */
public final class PrintStore {
    /** The first digits of the hash, as a number. */
    private static final String CHECK = "CAST(hex(substr(hash, 1, 9)) AS INTEGER)";

    private static final String CONTENTS =
            " FROM content WHERE texture IN ('VARIED', 'OPENING_ONLY') AND fingerprint_settings = ?1";
    private static final String CONTENT_ID = "iif(texture = 'VARIED', id, -2 * id - 1)";
    private static final String PROBES = " FROM file WHERE opening_settings = ?2";

    private final Database database;
    private final ContentStore contents;

    public PrintStore(Database database) {
        this.database = database;
        contents = new ContentStore(database);
    }

    public static long idOf(Reading reading) {
        return switch (reading.depth()) {
            case OPENING -> -2 * reading.id();
            case PACKETS -> -2 * reading.id() - 1;
            default -> reading.id();
        };
    }

    /** In order of id. */
    public List<PrintEntry> entries() {
        List<PrintEntry> entries = database.read(sql -> sql.list(
                "SELECT " + CONTENT_ID + ", " + CHECK + ", item_count" + CONTENTS
                        + " UNION ALL SELECT -2 * id, modified + bytes, length(opening) / 4" + PROBES,
                row -> new PrintEntry(row.getLong(1), row.getLong(2), row.getInt(3)),
                TrackFingerprint.SETTINGS,
                FileStore.PROBE_SETTINGS));
        entries.sort(Comparator.comparingLong(PrintEntry::id));
        return entries;
    }

    /** Those that today's method has not searched for, and the contents that are too plain to be an entry. */
    public Set<Long> unsearched() {
        return new HashSet<>(database.read(sql -> sql.list(
                "SELECT iif(texture = 'OPENING_ONLY', -2 * id - 1, id) FROM content WHERE fingerprint_settings = ?1 AND matched <> ?3 UNION ALL SELECT -2 * id"
                        + PROBES + " AND matched <> ?3",
                row -> row.getLong(1),
                TrackFingerprint.SETTINGS,
                FileStore.PROBE_SETTINGS,
                CachedStage.LINKS.version())));
    }

    static void markSearched(Sql sql, long id) throws SQLException {
        sql.update(
                isOfProbe(id)
                        ? "UPDATE file SET matched = ? WHERE id = ?"
                        : "UPDATE content SET matched = ? WHERE id = ?",
                CachedStage.LINKS.version(),
                rowOf(id));
    }

    /** One that a scan has replaced meanwhile is empty. */
    public TrackFingerprint print(long id) {
        Optional<TrackFingerprint> print = isOfProbe(id)
                ? database.lookUp(sql -> sql.first(
                        "SELECT opening FROM file WHERE id = ?",
                        row -> TrackFingerprint.ofItems(Columns.ints(row.getBytes(1))),
                        rowOf(id)))
                : contents.findFingerprint(rowOf(id));
        return print.orElseGet(() -> TrackFingerprint.ofItems(new int[0]));
    }

    /** The files that hold it. */
    public List<Path> paths(long id) {
        return database.read(sql -> sql.list(
                isOfProbe(id) ? "SELECT uri FROM file WHERE id = ?" : "SELECT uri FROM file WHERE content_id = ?",
                row -> PathUris.toPath(row.getString(1)),
                rowOf(id)));
    }

    private static boolean isOfProbe(long id) {
        return id < 0 && id % 2 == 0;
    }

    private static long rowOf(long id) {
        return id < 0 ? -id / 2 : id;
    }
}
