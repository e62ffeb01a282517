package app.reprise.store.sqlite;

import app.reprise.support.DatabaseException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.sqlite.SQLiteErrorCode;

/** Puts SQLite's errors into plain words. */
final class SqliteErrors {
    private static final int PRIMARY_CODE_MASK = 0xff;

    private SqliteErrors() {}

    static boolean is(SQLException e, SQLiteErrorCode code) {
        return codeOf(e) == code;
    }

    static boolean isDamage(SQLException e) {
        return is(e, SQLiteErrorCode.SQLITE_CORRUPT) || is(e, SQLiteErrorCode.SQLITE_NOTADB);
    }

    static DatabaseException explain(Path file, SQLException e) {
        String cause =
                switch (codeOf(e)) {
                    case SQLITE_FULL ->
                        "cannot grow, as the disk is full. All that was stored before is safe; free some space and try again";
                    case SQLITE_IOERR ->
                        "cannot be read or written; the disk may be full or unplugged. All that was stored before is safe";
                    case SQLITE_BUSY, SQLITE_LOCKED -> "is in use by another program. Try again when it has finished";
                    case SQLITE_CORRUPT, SQLITE_NOTADB ->
                        "is damaged. Start Reprise again, and it will begin a new one with your clean-ups and decisions";
                    case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM ->
                        "cannot be opened for writing. Check its path and its permissions";
                    default -> "cannot be used: " + e.getMessage();
                };
        return new DatabaseException("The database " + file + " " + cause + ".", e);
    }

    private static SQLiteErrorCode codeOf(SQLException e) {
        return SQLiteErrorCode.getErrorCode(e.getErrorCode() & PRIMARY_CODE_MASK);
    }
}
