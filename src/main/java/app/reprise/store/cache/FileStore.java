package app.reprise.store.cache;

import app.reprise.match.TrackFingerprint;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Probe;
import app.reprise.model.track.Tags;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.Cancellation;
import app.reprise.support.Cause;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What was learnt of each path. The rows of an unplugged drive stay, so that it is not read again. */
public final class FileStore {

    /** @param failure why reading it failed, if it did */
    public record Known(
            Path path,
            FileStamp stamp,
            Reading reading,
            @Nullable Cause failure) {}

    /** Names all that shapes a probe. One that was made otherwise is made again. */
    static final String PROBE_SETTINGS = TrackFingerprint.SETTINGS + "/probe2/tags" + CachedStage.TAGS.version();

    private static final String READ = "SELECT uri, " + Columns.STAMP + ", lossless, " + AudioColumns.PACKED_TAGS
            + ", content_id, texture = 'OPENING_ONLY', packet_digest FROM file JOIN content ON content.id = content_id";

    private final Database database;

    public FileStore(Database database) {
        this.database = database;
    }

    /** Hands over the files at the wanted paths, and holds none of them. */
    public void forEach(Predicate<Path> wanted, Consumer<Known> sink) {
        Map<String, Tags> albums = new HashMap<>();
        database.read(sql -> {
            sql.forEach(READ, rows(wanted, sink, row -> contentIn(row, albums)));
            sql.forEach(
                    "SELECT uri, " + Columns.STAMP + ", lossless, " + AudioColumns.PACKED_TAGS
                            + ", id FROM probe JOIN file ON id = file_id WHERE opening_settings = ?",
                    rows(wanted, sink, row -> reading(Reading.Depth.OPENING, row, null, albums)),
                    PROBE_SETTINGS);
            return true;
        });
        failed().stream().filter(known -> wanted.test(known.path())).forEach(sink);
    }

    public List<Known> failed() {
        return database.read(sql -> sql.list(
                "SELECT uri, " + Columns.STAMP + ", failure FROM file WHERE failure NOT NULL",
                row -> new Known(
                        PathUris.toPath(row.getString(1)),
                        Columns.stamp(row, 2),
                        Reading.FAILED,
                        Cause.ofStored(row.getString(6)))));
    }

    /** The files that were read to their end, and have one of these sizes. */
    public List<Known> ofSizes(Collection<Long> sizes) {
        List<Known> found = new ArrayList<>();
        Map<String, Tags> albums = new HashMap<>();
        return database.read(sql -> {
            sql.forEach(
                    READ + " WHERE bytes IN " + Columns.LIST,
                    rows(path -> true, found::add, row -> contentIn(row, albums)),
                    Columns.list(sizes));
            return found;
        });
    }

    private static Sql.Visitor rows(Predicate<Path> wanted, Consumer<Known> sink, Sql.Mapper<Reading> reading) {
        return row -> {
            Cancellation.check();
            Path path = PathUris.toPath(row.getString(1));
            if (wanted.test(path)) {
                sink.accept(new Known(path, Columns.stamp(row, 2), reading.map(row), null));
            }
        };
    }

    private static Reading contentIn(ResultSet row, Map<String, Tags> albums) throws SQLException {
        return reading(
                row.getBoolean(17) ? Reading.Depth.PACKETS : Reading.Depth.DECODED, row, row.getString(18), albums);
    }

    private static Reading reading(
            Reading.Depth depth, ResultSet row, @Nullable String packetDigest, Map<String, Tags> albums)
            throws SQLException {
        return new Reading(depth, row.getLong(16), AudioColumns.tags(row, 7, albums), row.getBoolean(6), packetDigest);
    }

    public Probe probe(long id) {
        return database.lookUp(sql -> sql.first(
                        "SELECT opening, " + AudioColumns.AUDIO + ", " + AudioColumns.PACKED_TAGS
                                + " FROM file JOIN probe ON file_id = id WHERE id = ?",
                        row -> new Probe(
                                AudioColumns.audio(row, 2),
                                AudioColumns.tags(row, 2 + AudioColumns.AUDIO_COLUMNS, new HashMap<>()),
                                Columns.ints(row.getBytes(1))),
                        id))
                .orElseThrow();
    }

    public void saveRead(Path path, FileStamp stamp, long contentId) {
        database.write(sql -> save(sql, path, stamp, contentId, null, null));
    }

    public void saveFailure(Path path, FileStamp stamp, Cause reason) {
        database.write(sql -> save(sql, path, stamp, null, reason.stored(), null));
    }

    /** No other probe ever gets its id. */
    public Reading saveProbe(Path path, FileStamp stamp, Probe probe) {
        return database.writeAndGet(sql -> {
            long id = save(sql, path, stamp, null, null, Columns.bytes(probe.items()));
            sql.update(
                    "INSERT INTO probe (" + AudioColumns.ALL + ", file_id) VALUES ("
                            + AudioColumns.places(AudioColumns.ALL) + ", ?)",
                    AudioColumns.values(probe.audio(), probe.tags(), id));
            return new Reading(
                    Reading.Depth.OPENING, id, probe.tags(), probe.audio().lossless(), null);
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
