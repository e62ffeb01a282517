package app.reprise.store.sqlite;

import app.reprise.store.rows.Row;
import app.reprise.store.rows.Tables;
import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathUris;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;

/** Another program's SQLite file as rows. To write, it holds SQLite's own lock from the first look until it is saved or closed. */
public final class ForeignTables implements Tables {
    private static final int BUSY_MILLISECONDS = 500;

    /** In the libraries that are written, this is another name of the row's id. */
    private static final String ID_COLUMN = "id";

    private final Sql sql;
    private final Closeable source;
    private final Map<String, List<String>> columns = new HashMap<>();

    private ForeignTables(Sql sql, Closeable source) {
        this.sql = sql;
        this.source = source;
    }

    public static ForeignTables open(Path file, boolean toWrite) throws IOException {
        if (!toWrite) {
            ForeignDatabase database = ForeignDatabase.open(file);
            return new ForeignTables(database.sql(), database);
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setBusyTimeout(BUSY_MILLISECONDS);
        try {
            Sql sql = new Sql(config.createConnection("jdbc:sqlite:" + PathUris.of(file) + "?mode=rw"));
            ForeignTables tables = new ForeignTables(sql, () -> close(sql));
            try {
                sql.script("BEGIN EXCLUSIVE");
            } catch (SQLException e) {
                tables.close();
                throw e;
            }
            return tables;
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** None for a table that is not there. */
    public List<String> columnsOf(String table) throws IOException {
        try {
            List<String> names = columns.get(table);
            if (names == null) {
                names = sql.list("SELECT name FROM pragma_table_info(?)", row -> row.getString(1), table);
                columns.put(table, names);
            }
            return names;
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** The names of its tables and triggers, without SQLite's own. */
    public Set<String> parts() throws IOException {
        try {
            return Set.copyOf(sql.list(
                    "SELECT name FROM sqlite_master WHERE type IN ('table', 'trigger') AND name NOT LIKE 'sqlite%'",
                    row -> row.getString(1)));
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    @Override
    public void scan(String table, String column, BiConsumer<Long, Object> sink) throws IOException {
        try {
            sql.forEach(
                    "SELECT rowid, " + quoted(column) + " FROM " + quoted(table),
                    row -> sink.accept(row.getLong(1), valueOf(row.getObject(2))));
        } catch (SQLException e) {
            throw refusal(e);
        }
        Cancellation.check();
    }

    @Override
    public Optional<Row> row(String table, long id) throws IOException {
        List<String> names = columnsOf(table);
        try {
            return sql.first(
                    "SELECT * FROM " + quoted(table) + " WHERE rowid = ?",
                    row -> {
                        Map<String, Object> values = new LinkedHashMap<>(2 * names.size());
                        for (int i = 0; i < names.size(); i++) {
                            values.put(names.get(i), valueOf(row.getObject(i + 1)));
                        }
                        values.remove(ID_COLUMN);
                        return new Row(table, id, values);
                    },
                    id);
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    private static Object valueOf(@Nullable Object stored) {
        return stored == null
                ? Row.NULL
                : stored instanceof byte[] bytes
                        ? ByteBuffer.wrap(bytes)
                        : stored instanceof Integer small ? (Object) (long) small : stored;
    }

    @Override
    public void save(List<Edit> edits, Replacing file) throws IOException {
        try {
            for (Edit edit : edits) {
                write(edit.before(), edit.after());
            }
            sql.script("COMMIT");
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    private void write(@Nullable Row before, @Nullable Row after) throws SQLException {
        Row row = Objects.requireNonNull(after != null ? after : before);
        String table = quoted(row.table());
        List<String> names = row.values().keySet().stream()
                .filter(name ->
                        after != null && (before == null || !before.get(name).equals(after.get(name))))
                .toList();
        String list = names.stream().map(ForeignTables::quoted).collect(Collectors.joining(", "));
        String places = String.join(", ", Collections.nCopies(names.size(), "?"));
        sql.update(
                after == null
                        ? "DELETE FROM " + table + " WHERE rowid = ?"
                        : before == null
                                ? "INSERT INTO " + table + " (" + list + ", rowid) VALUES (" + places + ", ?)"
                                : "UPDATE " + table + " SET (" + list + ") = (" + places + ") WHERE rowid = ?",
                Stream.concat(names.stream(), Stream.of(Row.ID))
                        .map(row::get)
                        .map(ForeignTables::bound)
                        .toArray());
    }

    private static @Nullable Object bound(Object value) {
        return value.equals(Row.NULL) ? null : value instanceof ByteBuffer ? Row.bytesOf(value) : value;
    }

    /** In double quotes, a column that is not there would pass for a text. */
    private static String quoted(String name) {
        return "`" + name.replace("`", "``") + "`";
    }

    private static RefusedException refusal(SQLException failure) {
        Failure why =
                switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff)) {
                    case SQLITE_BUSY, SQLITE_LOCKED -> Failure.HELD_OPEN;
                    case SQLITE_FULL -> Failure.DISK_FULL;
                    case SQLITE_READONLY, SQLITE_CANTOPEN -> Failure.READ_ONLY;
                    case SQLITE_IOERR -> Failure.INPUT_OUTPUT;
                    default -> Failure.BAD_DATABASE;
                };
        return new RefusedException(why.with(), failure);
    }

    private static void close(Sql sql) throws RefusedException {
        try {
            sql.close();
        } catch (SQLException e) {
            throw refusal(e);
        }
    }

    /** What was not saved is rolled back. */
    @Override
    public void close() throws IOException {
        source.close();
    }
}
