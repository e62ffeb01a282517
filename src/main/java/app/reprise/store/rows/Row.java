package app.reprise.store.rows;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * One row as it was when it was read.
 *
 * @param values each a Long, a Double, a String, a ByteBuffer or {@link #NULL}
 */
public record Row(String table, long id, Map<String, Object> values) {
    /** The column that stands for a row's id. */
    public static final String ID = "rowid";

    public static final Object NULL = Nothing.NULL;

    private enum Nothing {
        NULL
    }

    public Object get(String column) {
        return column.equals(ID) ? (Object) id : values.getOrDefault(column, NULL);
    }

    /** Empty for null. */
    public String text(String column) {
        Object value = get(column);
        return value instanceof ByteBuffer bytes
                ? StandardCharsets.UTF_8.decode(bytes.duplicate()).toString()
                : value.equals(NULL) ? "" : value.toString();
    }

    /** 0 for what is no number. */
    public double number(String column) {
        return numberOf(get(column));
    }

    public static double numberOf(Object value) {
        try {
            return value instanceof Number number
                    ? number.doubleValue()
                    : value instanceof String text && !text.isEmpty() ? Double.parseDouble(text) : 0;
        } catch (NumberFormatException none) {
            return 0;
        }
    }

    /** A whole number in the form of another value, as some programs keep theirs as text. */
    public static Object like(Object other, long number) {
        return other instanceof String ? String.valueOf(number) : (Object) number;
    }

    /** A ByteBuffer's bytes, or a text's in UTF-8. */
    public static byte[] bytesOf(Object value) {
        if (value instanceof ByteBuffer buffer) {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.duplicate().get(bytes);
            return bytes;
        }
        return value instanceof String text ? text.getBytes(StandardCharsets.UTF_8) : new byte[0];
    }

    public Row with(Map<String, Object> changed) {
        Map<String, Object> all = new LinkedHashMap<>(values);
        all.putAll(changed);
        return new Row(table, id, all);
    }
}
