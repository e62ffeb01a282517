package app.reprise.store.sqlite;

import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
import app.reprise.support.path.PathUris;
import app.reprise.support.system.Causes;
import app.reprise.support.system.FileKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteJDBCLoader;

/** Opens a database file without ever overwriting one that it cannot use. */
final class DatabaseOpener {
    private static final int BUSY_TIMEOUT_MILLIS = 30_000;
    /** Beside fingerprints of about 12 KB, larger pages waste space, and smaller ones take more reads. */
    private static final int PAGE_BYTES = 4096;

    private static final int CACHE_KIB = 16_384;
    private static final String DAMAGE_FLAG = "-damaged";

    /** The driver logs a stack trace if another process has just deleted an old copy of its library, which harms nothing. */
    private static final Logger LOADER_LOG = Logger.getLogger(SQLiteJDBCLoader.class.getName());

    static {
        LOADER_LOG.setLevel(Level.OFF);
    }

    private final Path file;
    private final Consumer<Cause> warnings;

    DatabaseOpener(Path file, Consumer<Cause> warnings) {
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
            if (Files.exists(file) && !FileKind.isFile(file)) {
                throw new DatabaseException(Failure.DATABASE_NO_FILE.with(file));
            }
            return connectOrReplace();
        } catch (SQLException e) {
            throw SqliteErrors.explain(file, e);
        } catch (IOException e) {
            throw new DatabaseException(Failure.DATABASE_UNOPENABLE.with(file, Causes.of(e)), e);
        }
    }

    private Sql connectOrReplace() throws SQLException, IOException {
        boolean flagged = Files.deleteIfExists(PathUris.sibling(file, DAMAGE_FLAG));
        boolean emptied = Files.exists(file) && Files.size(file) == 0 && Files.exists(UserDataBackup.beside(file));
        try {
            if (!emptied) {
                return connect(flagged);
            }
        } catch (UserDataBackup.Unusable e) {
            return connect(true);
        } catch (SQLException e) {
            if (!SqliteErrors.isDamage(e)) {
                throw e;
            }
        }
        replace();
        return connect(true);
    }

    private void replace() throws SQLException, IOException {
        Path aside = setAside();
        try (Sql fresh = connectTo(file)) {
            configure(fresh);
            Cause kept =
                    switch (UserDataRecovery.into(fresh, UserDataBackup.beside(file), aside)) {
                        case ALL -> Failure.ALL_RECOVERED.with();
                        case PART -> Failure.SOME_RECOVERED.with();
                        case NOTHING -> Failure.NONE_RECOVERED.with();
                    };
            warnings.accept(Failure.DATABASE_SET_ASIDE.with(file, aside, kept));
        }
    }

    static Sql connectTo(Path file) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_TIMEOUT_MILLIS);
        config.setGetGeneratedKeys(false);
        config.enforceForeignKeys(true);
        return new Sql(config.createConnection("jdbc:sqlite:" + PathUris.of(file)));
    }

    private Sql connect(boolean checkFirst) throws SQLException, IOException {
        Sql sql = connectTo(file);
        try {
            Migrations.refuseUnknown(sql, file);
            if (checkFirst
                    && !sql.list("PRAGMA integrity_check(1)", row -> row.getString(1))
                            .equals(List.of("ok"))) {
                throw new SQLException("the integrity check failed", null, SQLiteErrorCode.SQLITE_CORRUPT.code);
            }
            configure(sql);
            Migrations.RELEASED.apply(sql);
            UserDataBackup.attach(sql, file, checkFirst);
            return sql;
        } catch (SQLException | IOException | RuntimeException e) {
            sql.close();
            throw e;
        }
    }

    /** Only macOS heeds the last, without which its syncs stop at the drive's cache. */
    private static void configure(Sql sql) throws SQLException {
        sql.script("PRAGMA page_size = " + PAGE_BYTES
                + "; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA cache_size = -" + CACHE_KIB
                + "; PRAGMA fullfsync = ON");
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
