package app.reprise.store.sqlite;

import app.reprise.support.DatabaseException;
import app.reprise.support.Failure;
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
        Failure failure =
                switch (codeOf(e)) {
                    case SQLITE_FULL -> Failure.DATABASE_FULL;
                    case SQLITE_IOERR -> Failure.DATABASE_UNREACHABLE;
                    case SQLITE_BUSY, SQLITE_LOCKED -> Failure.DATABASE_BUSY;
                    case SQLITE_CORRUPT, SQLITE_NOTADB -> Failure.DATABASE_DAMAGED;
                    case SQLITE_CANTOPEN, SQLITE_READONLY, SQLITE_PERM -> Failure.DATABASE_DENIED;
                    default -> Failure.DATABASE_UNUSABLE;
                };
        return new DatabaseException(failure.with(file, String.valueOf(e.getMessage())), e);
    }

    private static SQLiteErrorCode codeOf(SQLException e) {
        return SQLiteErrorCode.getErrorCode(e.getErrorCode() & PRIMARY_CODE_MASK);
    }
}
