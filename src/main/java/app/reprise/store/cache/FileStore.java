package app.reprise.store.cache;

import app.reprise.match.TrackFingerprint;
import app.reprise.model.FileStamp;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.support.Cancellation;
import app.reprise.support.PathUris;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What was learnt of each path. A row outlives its file, so a drive that comes back is not read again. */
public final class FileStore {
    /** How reading a file ended. */
    public sealed interface Outcome {}

    public record Decoded(long contentId) implements Outcome {}

    public record Failed(String reason) implements Outcome {}

    /** Only the opening was read; {@link #opening} gives it. */
    public record Sampled(long openingId) implements Outcome {}

    public record Known(Path path, FileStamp stamp, Outcome outcome) {}

    private final Database database;

    public FileStore(Database database) {
        this.database = database;
    }

    public List<Known> all() {
        return select("content_id NOT NULL OR failure NOT NULL OR opening_settings = ?", TrackFingerprint.SETTINGS);
    }

    public List<Known> sampled() {
        return select("opening_settings = ?", TrackFingerprint.SETTINGS);
    }

    public List<Known> holding(long contentId) {
        return select("content_id = ? ORDER BY uri", contentId);
    }

    private List<Known> select(String condition, Object value) {
        return database.read(sql -> sql.list(
                "SELECT uri, " + Columns.STAMP + ", content_id, failure, id FROM file WHERE " + condition,
                row -> {
                    Cancellation.check();
                    return new Known(PathUris.toPath(row.getString(1)), Columns.stamp(row, 2), outcome(row));
                },
                value));
    }

    private static Outcome outcome(ResultSet row) throws SQLException {
        long contentId = row.getLong(6);
        if (contentId != 0) {
            return new Decoded(contentId);
        }
        String failure = row.getString(7);
        return failure != null ? new Failed(failure) : new Sampled(row.getLong(8));
    }

    public Decoded saveDecoded(Path path, FileStamp stamp, long contentId) {
        save(path, stamp, contentId, null, null);
        return new Decoded(contentId);
    }

    public Failed saveFailure(Path path, FileStamp stamp, String reason) {
        save(path, stamp, null, reason, null);
        return new Failed(reason);
    }

    public Sampled saveOpening(Path path, FileStamp stamp, int[] items) {
        return new Sampled(save(path, stamp, null, null, Columns.bytes(items)));
    }

    public int[] opening(long openingId) {
        return database.read(sql -> sql.first(
                        "SELECT opening FROM file WHERE id = ?", row -> Columns.ints(row.getBytes(1)), openingId))
                .orElse(new int[0]);
    }

    private long save(
            Path path, FileStamp stamp, @Nullable Long contentId, @Nullable String failure, byte @Nullable [] opening) {
        String uri = PathUris.of(path);
        return database.writeAndGet(sql -> sql.insert(
                "INSERT OR REPLACE INTO file (uri, " + Columns.STAMP
                        + ", content_id, failure, opening_settings, opening) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                uri,
                stamp.bytes(),
                stamp.modifiedNanos(),
                stamp.changedNanos(),
                stamp.fileKey(),
                contentId,
                failure,
                opening == null ? null : TrackFingerprint.SETTINGS,
                opening));
    }
}
