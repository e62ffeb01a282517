package app.reprise.store.result;

import app.reprise.model.result.ScanResult;
import app.reprise.store.sqlite.Database;
import app.reprise.store.sqlite.Sql;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.path.PathUris;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The result of the last finished scan. */
public final class ResultStore {
    /** A result with fewer groups loads whole while the window opens. */
    private static final int FEWEST_GROUPS_FOR_A_FIRST_PAGE = 1000;

    /** More than any screen shows at once. */
    private static final int FIRST_PAGE_GROUPS = 100;

    private final Database database;

    public ResultStore(Database database) {
        this.database = database;
    }

    public void save(ScanResult result, List<Path> protectedFolders) {
        save(result, protectedFolders, List.of());
    }

    /** @param inputs the digest of what it follows from, if that is all known */
    public void save(ScanResult result, List<Path> protectedFolders, List<String> inputs) {
        List<byte[]> whole = ResultWriter.pack(result);
        List<byte[]> firstPage = result.groups().size() < FEWEST_GROUPS_FOR_A_FIRST_PAGE
                ? List.of()
                : ResultWriter.pack(result.largestGroups(FIRST_PAGE_GROUPS));
        List<String> uris = protectedFolders.stream().map(PathUris::of).toList();
        database.write(sql -> {
            sql.script(
                    "DELETE FROM last_scan; DELETE FROM last_scan_first_page; DELETE FROM last_scan_protected; DELETE FROM last_scan_gone; DELETE FROM last_scan_inputs");
            for (String digest : inputs) {
                sql.update("INSERT INTO last_scan_inputs VALUES (?)", digest);
            }
            for (Object piece : whole) {
                sql.update("INSERT INTO last_scan VALUES (?)", piece);
            }
            for (Object piece : firstPage) {
                sql.update("INSERT INTO last_scan_first_page VALUES (?)", piece);
            }
            for (String uri : uris) {
                sql.update("INSERT INTO last_scan_protected VALUES (?)", uri);
            }
        });
    }

    /** The result without the files that a clean-up has taken since. */
    public Optional<ScanResult> load() {
        return load("last_scan");
    }

    /** Likewise, but only the groups that free the most. Empty unless the whole is slow to load. */
    public Optional<ScanResult> loadFirstPage() {
        return load("last_scan_first_page");
    }

    private Optional<ScanResult> load(String table) {
        try {
            return database.read(sql -> {
                List<byte[]> pieces =
                        piecesIn(table, sql.list("SELECT rowid FROM " + table + " ORDER BY 1", row -> row.getLong(1)));
                Set<Path> gone = Set.copyOf(paths(sql, "SELECT uri FROM last_scan_gone"));
                return pieces.isEmpty()
                        ? Optional.empty()
                        : Optional.of(ResultReader.unpack(pieces).without(gone));
            });
        } catch (IllegalArgumentException e) {
            throw new DatabaseException(Failure.RESULT_DAMAGED.with(database.file()), e);
        }
    }

    /** Fetches a piece each time that it is asked for. Holding them all would make the collector stall the window. */
    private List<byte[]> piecesIn(String table, List<Long> rows) {
        return new AbstractList<>() {
            @Override
            public byte[] get(int index) {
                return database.lookUp(sql -> sql.first(
                                "SELECT result FROM " + table + " WHERE rowid = ?",
                                row -> row.getBytes(1),
                                rows.get(index)))
                        .orElseThrow();
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
    }

    public List<String> inputs() {
        return database.read(sql -> sql.list("SELECT digest FROM last_scan_inputs", row -> row.getString(1)));
    }

    /** The files that clean-ups have taken since. */
    public Set<Path> gone() {
        return Set.copyOf(database.read(sql -> paths(sql, "SELECT uri FROM last_scan_gone")));
    }

    public List<Path> protectedFolders() {
        return database.read(sql -> paths(sql, "SELECT uri FROM last_scan_protected"));
    }

    public void setGone(Path path, boolean gone) {
        String uri = PathUris.of(path);
        database.write(sql -> sql.update(
                gone ? "INSERT OR IGNORE INTO last_scan_gone VALUES (?)" : "DELETE FROM last_scan_gone WHERE uri = ?",
                uri));
    }

    private static List<Path> paths(Sql sql, String query) throws SQLException {
        return sql.list(query, row -> PathUris.toPath(row.getString(1)));
    }
}
