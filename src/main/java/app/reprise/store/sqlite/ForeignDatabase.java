package app.reprise.store.sqlite;

import app.reprise.support.Cancellation;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.PathUris;
import app.reprise.support.system.FileKind;
import app.reprise.support.text.StrictCharsets;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** Another program's SQLite file, read without a lock and without leaving a file beside it. */
public final class ForeignDatabase implements Closeable {
    private static final List<String> SIDE_FILES = List.of("-wal", "-journal");

    /** The values of one row, counted from 0. */
    public interface Row {
        /** Empty for null. */
        byte[] bytes(int column);

        default String text(int column) {
            return StrictCharsets.utf8OrLatin1(bytes(column));
        }
    }

    private final Sql sql;
    private final @Nullable Path scratch;

    private ForeignDatabase(Sql sql, @Nullable Path scratch) {
        this.sql = sql;
        this.scratch = scratch;
    }

    /** While its program runs, the latest changes lie in side files, so a copy of them all is read. */
    public static ForeignDatabase open(Path file) throws IOException {
        boolean inUse = SIDE_FILES.stream().anyMatch(suffix -> Files.exists(PathUris.sibling(file, suffix)));
        Path scratch = inUse ? Files.createTempDirectory("reprise-") : null;
        try {
            String address = scratch == null
                    ? PathUris.of(file) + "?immutable=1&mode=ro"
                    : PathUris.of(copy(file, scratch.resolve("db")));
            return new ForeignDatabase(new Sql(new SQLiteConfig().createConnection("jdbc:sqlite:" + address)), scratch);
        } catch (SQLException | IOException e) {
            delete(scratch);
            throw e instanceof IOException io ? io : unreadable(e);
        }
    }

    private static Path copy(Path file, Path to) throws IOException {
        for (String suffix : SIDE_FILES) {
            if (FileKind.isFile(PathUris.sibling(file, suffix))) {
                Files.copy(PathUris.sibling(file, suffix), PathUris.sibling(to, suffix));
            }
        }
        return Files.copy(file, to);
    }

    Sql sql() {
        return sql;
    }

    /** Whether a table or view has that column. */
    public boolean has(String table, String column) throws IOException {
        try {
            return sql.first(
                            "SELECT 1 FROM pragma_table_info(?) WHERE name = ? COLLATE NOCASE",
                            row -> true,
                            table,
                            column)
                    .isPresent();
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    /** For a query, where not every version of the program has the column. */
    public String columnOrNull(String table, String column) throws IOException {
        return has(table, column) ? column : "NULL";
    }

    /** A column that this version of the program lacks is empty, and a table that has none of them has no rows. */
    public void forEachIn(String table, List<String> columns, Consumer<Row> sink) throws IOException {
        List<String> selected = new ArrayList<>();
        for (String column : columns) {
            selected.add(columnOrNull(table, column));
        }
        if (selected.stream().anyMatch(columns::contains)) {
            forEach("SELECT " + String.join(", ", selected) + " FROM " + table, sink);
        }
    }

    public void forEach(String query, Consumer<Row> sink) throws IOException {
        try {
            sql.forEach(query, result -> {
                Cancellation.check();
                byte[][] values = new byte[result.getMetaData().getColumnCount()][];
                for (int i = 0; i < values.length; i++) {
                    values[i] = Objects.requireNonNullElse(result.getBytes(i + 1), new byte[0]);
                }
                sink.accept(column -> values[column]);
            });
        } catch (SQLException e) {
            throw unreadable(e);
        }
    }

    private static IOException unreadable(Exception cause) {
        return new RefusedException(Failure.BAD_DATABASE.with(), cause);
    }

    @Override
    public void close() throws IOException {
        try {
            sql.close();
        } catch (SQLException e) {
            throw unreadable(e);
        } finally {
            delete(scratch);
        }
    }

    private static void delete(@Nullable Path scratch) throws IOException {
        if (scratch != null) {
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(scratch);
        }
    }
}
