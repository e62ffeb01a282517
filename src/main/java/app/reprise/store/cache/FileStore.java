package app.reprise.store.cache;

import app.reprise.match.TrackFingerprint;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Probe;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.Cancellation;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was learnt of each path. The rows of an unplugged drive stay, so that it is not read again. */
public final class FileStore {
    /** How reading a file ended. */
    public sealed interface Outcome {}

    /** It was read to its end, if not always decoded. */
    public record Read(long contentId) implements Outcome {}

    public record Failed(String reason) implements Outcome {}

    /** Only the opening was read. No other probe ever gets its id. */
    public record Probed(long id, Probe probe) implements Outcome {}

    public record Known(Path path, FileStamp stamp, Outcome outcome) {}

    /** Names all that shapes a probe. One that was made otherwise is made again. */
    private static final String PROBE_SETTINGS =
            TrackFingerprint.SETTINGS + "/probe2/tags" + CachedStage.TAGS.version();

    private final Database database;

    public FileStore(Database database) {
        this.database = database;
    }

    public List<Known> all() {
        return select("content_id NOT NULL OR failure NOT NULL OR opening_settings = ?", PROBE_SETTINGS);
    }

    public List<Known> probed() {
        return select("opening_settings = ?", PROBE_SETTINGS);
    }

    public List<Known> holding(long contentId) {
        return select("content_id = ? ORDER BY uri", contentId);
    }

    private List<Known> select(String condition, Object value) {
        return database.read(sql -> sql.list(
                "SELECT uri, " + Columns.STAMP + ", content_id, failure, id, opening, " + AudioColumns.ALL
                        + " FROM file LEFT JOIN probe ON file_id = id WHERE " + condition,
                row -> {
                    Cancellation.check();
                    return new Known(PathUris.toPath(row.getString(1)), Columns.stamp(row, 2), outcome(row));
                },
                value));
    }

    private static Outcome outcome(ResultSet row) throws SQLException {
        long contentId = row.getLong(6);
        if (contentId != 0) {
            return new Read(contentId);
        }
        String failure = row.getString(7);
        return failure != null
                ? new Failed(failure)
                : new Probed(
                        row.getLong(8),
                        new Probe(
                                AudioColumns.audio(row, 10),
                                AudioColumns.tags(row, 10),
                                Columns.ints(row.getBytes(9))));
    }

    public Read saveRead(Path path, FileStamp stamp, long contentId) {
        database.write(sql -> save(sql, path, stamp, contentId, null, null));
        return new Read(contentId);
    }

    public Failed saveFailure(Path path, FileStamp stamp, String reason) {
        database.write(sql -> save(sql, path, stamp, null, reason, null));
        return new Failed(reason);
    }

    public Probed saveProbe(Path path, FileStamp stamp, Probe probe) {
        return database.writeAndGet(sql -> {
            long id = save(sql, path, stamp, null, null, Columns.bytes(probe.items()));
            sql.update(
                    "INSERT INTO probe (" + AudioColumns.ALL + ", file_id) VALUES ("
                            + AudioColumns.places(AudioColumns.ALL) + ", ?)",
                    AudioColumns.values(probe.audio(), probe.tags(), id));
            return new Probed(id, probe);
        });
    }

    private static long save(
            Sql sql,
            Path path,
            FileStamp stamp,
            @Nullable Long contentId,
            @Nullable String failure,
            byte @Nullable [] opening)
            throws SQLException {
        return sql.insert(
                "INSERT OR REPLACE INTO file (uri, " + Columns.STAMP
                        + ", content_id, failure, opening_settings, opening) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                PathUris.of(path),
                stamp.bytes(),
                stamp.modifiedNanos(),
                stamp.changedNanos(),
                stamp.fileKey(),
                contentId,
                failure,
                opening == null ? null : PROBE_SETTINGS,
                opening);
    }

    public void forget(Collection<Path> paths) {
        if (!paths.isEmpty()) {
            database.write(sql -> {
                for (Path path : paths) {
                    sql.update("DELETE FROM file WHERE uri = ?", PathUris.of(path));
                }
            });
        }
    }
}
