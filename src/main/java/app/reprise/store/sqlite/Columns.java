package app.reprise.store.sqlite;

import app.reprise.model.track.FileStamp;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads and writes the values that take several columns, or a blob. */
public final class Columns {
    public static final String STAMP = "bytes, modified, changed, file_key";

    /** The numbers that {@link #list} has bound to it. */
    public static final String LIST = "(SELECT value FROM json_each(?))";

    private Columns() {}

    public static String list(Collection<Long> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(",", "[", "]"));
    }

    public static FileStamp stamp(ResultSet row, int first) throws SQLException {
        return new FileStamp(
                row.getLong(first), row.getLong(first + 1), row.getLong(first + 2), row.getString(first + 3));
    }

    public static byte[] bytes(int[] items) {
        ByteBuffer buffer = ByteBuffer.allocate(items.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(items);
        return buffer.array();
    }

    /** The driver gives null for an empty blob. */
    public static int[] ints(byte @Nullable [] blob) {
        if (blob == null) {
            return new int[0];
        }
        int[] items = new int[blob.length / Integer.BYTES];
        ByteBuffer.wrap(blob).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(items);
        return items;
    }
}
