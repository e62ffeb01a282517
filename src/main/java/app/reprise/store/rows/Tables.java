package app.reprise.store.rows;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One file of a library. The names of tables and columns come from the code or from the file, never from its values. */
public interface Tables extends Closeable {
    /**
     * @param before null for a new row
     * @param after null for a row that goes
     */
    record Edit(@Nullable Row before, @Nullable Row after) {}

    /** Gives a file new bytes in one rename. */
    interface Replacing {
        void replace(byte[] content) throws IOException;
    }

    /** Every row's value in one column, with its id. */
    void scan(String table, String column, BiConsumer<Long, Object> sink) throws IOException;

    Optional<Row> row(String table, long id) throws IOException;

    /** Makes all the edits, or none. */
    void save(List<Edit> edits, Replacing file) throws IOException;
}
