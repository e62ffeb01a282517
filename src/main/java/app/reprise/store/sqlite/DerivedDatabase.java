package app.reprise.store.sqlite;

import app.reprise.support.path.PathUris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** An SQLite file that can be made again. It survives a crash of the process, and a power cut may damage it. */
public final class DerivedDatabase {
    private DerivedDatabase() {}

    /**
     * The caller makes sure that nothing else has it open. One of another format counts as damaged.
     *
     * @param schema the script that fills an empty one
     */
    public static Sql open(Path file, int format, String schema) throws SQLException {
        Sql sql = DatabaseOpener.connectTo(file);
        try {
            // A write-ahead log would write every page twice, and this journal leaves new pages out.
            sql.script(
                    "PRAGMA page_size = 4096; PRAGMA locking_mode = EXCLUSIVE; PRAGMA synchronous = OFF; PRAGMA secure_delete = OFF");
            if (Migrations.version(sql) == 0) {
                sql.script("PRAGMA auto_vacuum = INCREMENTAL; BEGIN; " + schema + "; PRAGMA user_version = " + format
                        + "; COMMIT");
            } else if (Migrations.version(sql) != format) {
                throw damaged("it is of another format");
            }
            return sql;
        } catch (SQLException e) {
            sql.close();
            throw e;
        }
    }

    /** A further connection that takes no locks, for a time in which the one that has it open writes nothing. */
    public static Sql read(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        return new Sql(config.createConnection("jdbc:sqlite:" + PathUris.of(file) + "?immutable=1"));
    }

    /** Gives its free pages back to the disk if they are more than a quarter. That rewrites as many others. */
    public static void shrink(Sql sql) throws SQLException {
        if (!sql.list(
                        "SELECT 1 FROM pragma_freelist_count, pragma_page_count WHERE 4 * freelist_count > page_count",
                        row -> true)
                .isEmpty()) {
            sql.script("PRAGMA incremental_vacuum");
        }
    }

    public static SQLException damaged(String how) {
        return new SQLException(how, null, SQLiteErrorCode.SQLITE_CORRUPT.code);
    }

    /** Whether the fault lies in what the file holds, and not in a disk that is full or refuses it. */
    public static boolean isDamage(SQLException e) {
        return SqliteErrors.isDamage(e)
                || SqliteErrors.is(e, SQLiteErrorCode.SQLITE_ERROR)
                || SqliteErrors.is(e, SQLiteErrorCode.SQLITE_CONSTRAINT);
    }

    public static void delete(Path file) throws IOException {
        Files.deleteIfExists(PathUris.sibling(file, "-journal"));
        Files.deleteIfExists(file);
    }
}
