package app.reprise.store.cache;

import app.reprise.model.track.FileStamp;
import app.reprise.store.sqlite.Columns;
import app.reprise.store.sqlite.Database;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.util.List;

/** The files that are being decoded, kept where the next start can find them if this process dies. */
public final class InFlightStore {
    /**
     * @param crashLog where the JVM would write its account of a native crash
     * @param attempts how many processes have died with the file in hand, if this one has
     */
    public record Entry(Path path, FileStamp stamp, String thread, Path crashLog, int attempts) {}

    private final Database database;

    public InFlightStore(Database database) {
        this.database = database;
    }

    public List<Entry> all() {
        return database.read(sql -> sql.list(
                "SELECT uri, " + Columns.STAMP + ", thread, crash_log, attempts FROM in_flight",
                row -> new Entry(
                        PathUris.toPath(row.getString(1)),
                        Columns.stamp(row, 2),
                        row.getString(6),
                        PathUris.toPath(row.getString(7)),
                        row.getInt(8))));
    }

    public void put(Entry entry) {
        FileStamp stamp = entry.stamp();
        Object[] values = {
            PathUris.of(entry.path()),
            stamp.bytes(),
            stamp.modifiedNanos(),
            stamp.changedNanos(),
            stamp.fileKey(),
            entry.thread(),
            PathUris.of(entry.crashLog()),
            entry.attempts()
        };
        database.write(sql -> sql.update("INSERT OR REPLACE INTO in_flight VALUES (?, ?, ?, ?, ?, ?, ?, ?)", values));
    }

    public void remove(Path path) {
        String uri = PathUris.of(path);
        database.write(sql -> sql.update("DELETE FROM in_flight WHERE uri = ?", uri));
    }
}
