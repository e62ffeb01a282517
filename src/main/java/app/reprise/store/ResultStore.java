package app.reprise.store;

import app.reprise.model.ScanResult;
import java.nio.file.Path;
import java.sql.SQLException;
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
        byte[] packed = ResultWriter.pack(result);
        byte[] firstPage = result.groups().size() < FEWEST_GROUPS_FOR_A_FIRST_PAGE
                ? null
                : ResultWriter.pack(result.largestGroups(FIRST_PAGE_GROUPS));
        List<String> uris = protectedFolders.stream().map(Uris::of).toList();
        database.write(sql -> {
            sql.script(
                    "DELETE FROM last_scan; DELETE FROM last_scan_first_page; DELETE FROM last_scan_protected; DELETE FROM last_scan_gone");
            sql.update("INSERT INTO last_scan VALUES (?)", new Object[] {packed});
            if (firstPage != null) {
                sql.update("INSERT INTO last_scan_first_page VALUES (?)", new Object[] {firstPage});
            }
            for (String uri : uris) {
                sql.update("INSERT INTO last_scan_protected VALUES (?)", uri);
            }
        });
    }

    /** The result without the files that a clean-up has taken since. */
    public Optional<ScanResult> load() {
        return load("SELECT result FROM last_scan");
    }

    /** Likewise, but only the groups that free the most. Empty unless the whole is slow to load. */
    public Optional<ScanResult> loadFirstPage() {
        return load("SELECT result FROM last_scan_first_page");
    }

    private Optional<ScanResult> load(String query) {
        record Stored(byte[] packed, List<Path> gone) {}
        Optional<Stored> found = database.read(sql -> {
            Optional<byte[]> packed = sql.first(query, row -> row.getBytes(1));
            return packed.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Stored(packed.get(), paths(sql, "SELECT uri FROM last_scan_gone")));
        });
        try {
            return found.map(stored -> ResultReader.unpack(stored.packed()).without(Set.copyOf(stored.gone())));
        } catch (IllegalArgumentException e) {
            throw new StoreException(
                    "The last result in the database " + database.file() + " is damaged. Scan again.", e);
        }
    }

    public List<Path> protectedFolders() {
        return database.read(sql -> paths(sql, "SELECT uri FROM last_scan_protected"));
    }

    public void setGone(Path path, boolean gone) {
        String uri = Uris.of(path);
        database.write(sql -> sql.update(
                gone ? "INSERT OR IGNORE INTO last_scan_gone VALUES (?)" : "DELETE FROM last_scan_gone WHERE uri = ?",
                uri));
    }

    private static List<Path> paths(Sql sql, String query) throws SQLException {
        return sql.list(query, row -> Uris.toPath(row.getString(1)));
    }
}
