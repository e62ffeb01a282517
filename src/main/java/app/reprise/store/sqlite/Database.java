package app.reprise.store.sqlite;

import app.reprise.support.Cause;
import app.reprise.support.DatabaseException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.function.Consumer;
import org.sqlite.SQLiteErrorCode;

/** One open SQLite file. Safe to share between threads: they take turns. */
public final class Database implements AutoCloseable {
    public interface Query<T> {
        T run(Sql sql) throws SQLException;
    }

    public interface Change {
        void run(Sql sql) throws SQLException;
    }

    private final Path file;
    private final Sql sql;

    private Database(Path file, Sql sql) {
        this.file = file;
        this.sql = sql;
    }

    /** Creates or upgrades the file as needed. A damaged one is set aside with a warning; a newer one is refused. */
    public static Database open(Path file, Consumer<Cause> warnings) {
        Path absolute = file.toAbsolutePath();
        return new Database(absolute, new DatabaseOpener(absolute, warnings).open());
    }

    public Path file() {
        return file;
    }

    /** Runs queries that all see one state of the database. */
    public synchronized <T> T read(Query<T> query) {
        return transaction("BEGIN", query);
    }

    /** For one statement alone, which needs no transaction around it. */
    public synchronized <T> T lookUp(Query<T> query) {
        try {
            return query.run(sql);
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    /** Makes all of a change or none of it. It survives a crash of the process, but not always a power cut. */
    public synchronized void write(Change change) {
        writeAndGet(statements -> {
            change.run(statements);
            return true;
        });
    }

    public synchronized <T> T writeAndGet(Query<T> change) {
        return transaction("BEGIN IMMEDIATE", change);
    }

    /** Like {@link #writeAndGet}, and on the disk when it returns. */
    public synchronized <T> T writeDurably(Query<T> change) {
        try {
            sql.script("PRAGMA synchronous = FULL");
            try {
                return writeAndGet(change);
            } finally {
                sql.script("PRAGMA synchronous = NORMAL");
            }
        } catch (SQLException e) {
            throw failure(e);
        }
    }

    private <T> T transaction(String begin, Query<T> body) {
        return lookUp(statements -> statements.transaction(begin, body));
    }

    private DatabaseException failure(SQLException e) {
        if (SqliteErrors.is(e, SQLiteErrorCode.SQLITE_CORRUPT)) {
            DatabaseOpener.flagDamage(file, e);
        }
        return SqliteErrors.explain(file, e);
    }

    @Override
    public synchronized void close() {
        try {
            sql.close();
        } catch (SQLException e) {
            throw failure(e);
        }
    }
}
