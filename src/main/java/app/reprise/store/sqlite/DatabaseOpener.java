package app.reprise.store.sqlite;

import app.reprise.support.Causes;
import app.reprise.support.DatabaseException;
import app.reprise.support.PathUris;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Opens a database file without ever overwriting one that it cannot use. */
final class DatabaseOpener {
    private static final int BUSY_TIMEOUT_MILLIS = 30_000;
    /** Small pages waste least beside fingerprints of about 10 KB. */
    private static final int PAGE_BYTES = 2048;

    private static final int CACHE_KIB = 16_384;
    private static final String DAMAGE_FLAG = "-damaged";

    private final Path file;
    private final Consumer<String> warnings;

    DatabaseOpener(Path file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    /** Damage deep in the file shows only when it is read; the flag makes the next start check the whole file. */
    static void flagDamage(Path file, SQLException damage) {
        try {
            Files.writeString(PathUris.sibling(file, DAMAGE_FLAG), "");
        } catch (IOException e) {
            damage.addSuppressed(e);
        }
    }

    Sql open() {
        try {
            Path folder = file.getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new DatabaseException(
                        "The database " + file + " is not a file. Name a file, such as reprise.db.");
            }
            return connectOrReplace();
        } catch (SQLException e) {
            throw SqliteErrors.explain(file, e);
        } catch (IOException e) {
            throw new DatabaseException("The database " + file + " cannot be opened: " + Causes.of(e) + ".", e);
        }
    }

    private Sql connectOrReplace() throws SQLException, IOException {
        try {
            return connect();
        } catch (SQLException e) {
            if (!SqliteErrors.is(e, SQLiteErrorCode.SQLITE_CORRUPT)
                    && !SqliteErrors.is(e, SQLiteErrorCode.SQLITE_NOTADB)) {
                throw e;
            }
            warnings.accept("The database " + file + " is damaged. It was set aside as " + setAside()
                    + ", and a new one begun. Your music is untouched.");
            return connect();
        }
    }

    private Sql connect() throws SQLException, IOException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        config.setGetGeneratedKeys(false);
        config.enforceForeignKeys(true);
        Sql sql = new Sql(config.createConnection("jdbc:sqlite:" + PathUris.of(file)));
        try {
            Migrations.refuseUnknown(sql, file);
            checkIfFlagged(sql);
            sql.script("PRAGMA page_size = " + PAGE_BYTES
                    + "; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -" + CACHE_KIB);
            Migrations.RELEASED.apply(sql);
            return sql;
        } catch (SQLException | IOException | RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    private void checkIfFlagged(Sql sql) throws SQLException, IOException {
        if (Files.deleteIfExists(PathUris.sibling(file, DAMAGE_FLAG))
                && !sql.list("PRAGMA integrity_check(1)", row -> row.getString(1))
                        .equals(List.of("ok"))) {
            throw new SQLException("the integrity check failed", null, SQLiteErrorCode.SQLITE_CORRUPT.code);
        }
    }

    private Path setAside() throws IOException {
        int number = 1;
        while (Files.exists(PathUris.sibling(file, ".damaged-" + number))) {
            number++;
        }
        Path aside = PathUris.sibling(file, ".damaged-" + number);
        for (String suffix : List.of("-wal", "-shm", "")) {
            if (Files.exists(PathUris.sibling(file, suffix))) {
                Files.move(PathUris.sibling(file, suffix), PathUris.sibling(aside, suffix));
            }
        }
        return aside;
    }
}
