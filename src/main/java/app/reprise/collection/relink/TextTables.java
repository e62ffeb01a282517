package app.reprise.collection.relink;

import app.reprise.store.rows.Row;
import app.reprise.store.rows.Tables;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** A text file as one table. Only the rows that change are written anew, and a char stands for a byte throughout. */
final class TextTables implements Tables {
    private static final long MOST_BYTES = 500_000_000;

    /** How a file is cut into rows. */
    interface Format {
        /** Refuses a layout that has not been tested. */
        List<Span> rows(String text) throws RefusedException;

        /** The column that names a file, without the cost of the others. */
        String location(String text, Span row);

        Map<String, Object> read(String text, Span row) throws RefusedException;

        String write(Map<String, Object> values);

        /** Where a new row goes. */
        default int end(String text) {
            return text.length();
        }
    }

    /** @param list the name of the playlist that it lies in, if any */
    record Span(int start, int end, String list) {}

    static final String TABLE = "rows";
    static final String LOCATION = "location";

    private final String text;
    private final Format format;
    private final List<Span> spans;

    TextTables(Path file, Format format) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new RefusedException(Failure.HOLDS_TOO_MUCH.with(MOST_BYTES / 1_000_000 + " MB"));
        }
        text = Files.readString(file, StandardCharsets.ISO_8859_1);
        this.format = format;
        spans = format.rows(text);
    }

    /** A location is bytes, so that it passes unchanged through the journal and the spellings. */
    static Object bytes(String location) {
        return ByteBuffer.wrap(location.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String chars(@Nullable Object location) {
        return new String(Row.bytesOf(Objects.requireNonNull(location)), StandardCharsets.ISO_8859_1);
    }

    @Override
    public void scan(String table, String column, BiConsumer<Long, Object> sink) {
        for (int id = 0; id < spans.size(); id++) {
            sink.accept(
                    (long) id,
                    column.equals(Row.ID) ? (Object) (long) id : bytes(format.location(text, spans.get(id))));
        }
    }

    @Override
    public Optional<Row> row(String table, long id) throws IOException {
        return id < spans.size()
                ? Optional.of(new Row(table, id, format.read(text, spans.get((int) id))))
                : Optional.empty();
    }

    @Override
    public void save(List<Edit> edits, Replacing file) throws IOException {
        Map<Long, String> written = new TreeMap<>();
        for (Edit edit : edits) {
            Row after = edit.after();
            written.put(
                    Objects.requireNonNull(after != null ? after : edit.before())
                            .id(),
                    after == null ? "" : format.write(after.values()));
        }
        StringBuilder result = new StringBuilder(text.length());
        int end = format.end(text);
        int copied = 0;
        for (Map.Entry<Long, String> row : written.entrySet()) {
            Span span = row.getKey() < spans.size() ? spans.get(row.getKey().intValue()) : new Span(end, end, "");
            result.append(text, copied, span.start).append(row.getValue());
            copied = span.end;
        }
        file.replace(result.append(text, copied, text.length()).toString().getBytes(StandardCharsets.ISO_8859_1));
    }

    @Override
    public void close() {}
}
