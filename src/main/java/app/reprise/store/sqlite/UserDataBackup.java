package app.reprise.store.sqlite;

import app.reprise.support.path.PathUris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Keeps a second copy of what no scan can rebuild, in a small file beside the database. Triggers repeat each change in
 * it, within the same transaction.
 */
final class UserDataBackup {

    /** In an order in which they can be filled. */
    static final List<String> TABLES =
            List.of("cleanup", "journal", "not_duplicates", "chosen_keeper", "mark", "setting");

    /** A trigger can name a table of another file only if the name is unique. */
    static final String PREFIX = "saved_";

    static final String REVISION = "user_revision";

    private static final String NEW_REVISION =
            "UPDATE user_revision SET token = random(); UPDATE saved_user_revision SET token = (SELECT token FROM user_revision);";

    private UserDataBackup() {}

    static Path beside(Path database) {
        return PathUris.sibling(database, "-backup");
    }

    /** Makes the backup anew if it is missing, damaged, or of another state of the database. */
    static void attach(Sql sql, Path database, boolean checkFirst) throws SQLException, IOException {
        Path file = beside(database);
        if (checkFirst && !isSound(file)) {
            delete(file);
        }
        try {
            attach(sql, file);
        } catch (SQLException e) {
            if (isSound(file)) {
                throw e;
            }
            throw new Unusable(e);
        }
    }

    /** The backup is at fault, and not the database. */
    static final class Unusable extends IOException {
        private static final long serialVersionUID = 1L;

        Unusable(SQLException cause) {
            super("its backup cannot be written", cause);
        }
    }

    private static void attach(Sql sql, Path file) throws SQLException {
        sql.update("ATTACH ? AS backup", PathUris.of(file));
        sql.script("PRAGMA backup.journal_mode = WAL; PRAGMA backup.synchronous = NORMAL");
        if (!isCurrent(sql)) {
            sql.script("BEGIN IMMEDIATE");
            for (String table : isCurrent(sql)
                    ? List.<String>of()
                    : Stream.concat(TABLES.stream(), Stream.of(REVISION)).toList()) {
                sql.script(
                        "DROP TABLE IF EXISTS backup.%1$s%2$s; CREATE TABLE backup.%1$s%2$s (%3$s, PRIMARY KEY (%4$s)); INSERT INTO backup.%1$s%2$s SELECT * FROM main.%2$s"
                                .formatted(
                                        PREFIX,
                                        table,
                                        String.join(", ", columns(sql, table, 0)),
                                        String.join(", ", columns(sql, table, 1))));
            }
            sql.script("PRAGMA backup.user_version = " + Migrations.version(sql) + "; COMMIT");
        }
        for (String table : TABLES) {
            sql.script(triggers(table, columns(sql, table, 0), columns(sql, table, 1)));
        }
    }

    private static boolean isCurrent(Sql sql) throws SQLException {
        return sql.list("PRAGMA backup.user_version", row -> row.getInt(1)).contains(Migrations.version(sql))
                && !sql.list("SELECT 1 FROM user_revision JOIN saved_user_revision USING (token)", row -> true)
                        .isEmpty();
    }

    /** @param key 1 for only those of its primary key */
    private static List<String> columns(Sql sql, String table, int key) throws SQLException {
        return sql.list(
                "SELECT name FROM pragma_table_info(?, 'main') WHERE pk >= ?", row -> row.getString(1), table, key);
    }

    private static String triggers(String table, List<String> columns, List<String> key) {
        String insert =
                "INSERT OR REPLACE INTO " + PREFIX + table + " VALUES (NEW." + String.join(", NEW.", columns) + ");";
        // The columns of the backup have no types, and the plus keeps its index usable.
        String delete = "DELETE FROM " + PREFIX + table + " WHERE (" + String.join(", ", key) + ") = (+OLD."
                + String.join(", +OLD.", key) + ");";
        return Map.of("INSERT", insert, "UPDATE", delete + insert, "DELETE", delete).entrySet().stream()
                .map(on -> "CREATE TEMP TRIGGER %1$s_%2$s AFTER %2$s ON main.%1$s BEGIN %3$s %4$s END;"
                        .formatted(table, on.getKey(), on.getValue(), NEW_REVISION))
                .collect(Collectors.joining());
    }

    /** A file that is missing counts as sound. */
    static boolean isSound(Path file) {
        if (Files.notExists(file)) {
            return true;
        }
        try (Sql sql = DatabaseOpener.connectTo(file)) {
            return sql.list("PRAGMA integrity_check(1)", row -> row.getString(1))
                    .equals(List.of("ok"));
        } catch (SQLException e) {
            return !SqliteErrors.isDamage(e);
        }
    }

    private static void delete(Path file) throws IOException {
        for (String suffix : List.of("-wal", "-shm", "")) {
            Files.deleteIfExists(PathUris.sibling(file, suffix));
        }
    }
}
