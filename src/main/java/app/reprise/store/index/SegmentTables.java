package app.reprise.store.index;

import app.reprise.store.sqlite.DerivedDatabase;
import app.reprise.store.sqlite.Sql;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The index's SQLite file: a row for each {@link Segment}, and a table of its blocks, which can be dropped without being
 * rewritten. Every blob ends in a checksum that also covers its place.
 */
final class SegmentTables implements AutoCloseable {
    /** Raise it with any change to a layout or to {@link Posting}, and the file is made again. */
    private static final int FORMAT = 1;

    private static final int DESCRIPTION = -1;

    /** Writes the blocks of a segment, and returns it. */
    interface Filler {
        Segment fill(SegmentWriter writer) throws SQLException;
    }

    private final Sql sql;

    SegmentTables(Path file) throws SQLException {
        this(DerivedDatabase.open(
                file, FORMAT, "CREATE TABLE segment (number INTEGER PRIMARY KEY AUTOINCREMENT, description BLOB)"));
    }

    private SegmentTables(Sql sql) {
        this.sql = sql;
    }

    static SegmentTables forReading(Path file) throws SQLException {
        return new SegmentTables(DerivedDatabase.read(file));
    }

    /** The oldest first. */
    List<Segment> segments() throws SQLException {
        return sql.list(
                "SELECT number, description FROM segment ORDER BY number",
                row -> Segment.unpack(row.getLong(1), verified(row.getBytes(2), row.getLong(1), DESCRIPTION)));
    }

    /** Adds one segment in place of others, or changes nothing. One without strips is not stored. */
    Segment replace(List<Segment> old, Filler filler) throws SQLException {
        return sql.transaction("BEGIN IMMEDIATE", statements -> {
            long number = sql.insert("INSERT INTO segment VALUES (NULL, NULL)");
            sql.script("CREATE TABLE block" + number + " (number INTEGER PRIMARY KEY, postings BLOB)");
            String insert = "INSERT INTO block" + number + " VALUES (?, ?)";
            Segment segment = filler.fill(new SegmentWriter(
                    number, (block, packed) -> sql.update(insert, block, sealed(packed, number, block))));
            sql.update(
                    "UPDATE segment SET description = ? WHERE number = ?",
                    sealed(segment.pack(), number, DESCRIPTION),
                    number);
            for (Segment gone : old) {
                drop(gone);
            }
            if (segment.live().isEmpty()) {
                drop(segment);
            }
            return segment;
        });
    }

    void shrink() throws SQLException {
        DerivedDatabase.shrink(sql);
    }

    private void drop(Segment segment) throws SQLException {
        sql.update("DELETE FROM segment WHERE number = ?", segment.number());
        sql.script("DROP TABLE block" + segment.number());
    }

    SegmentReader reader(Segment segment) {
        String select = "SELECT postings FROM block" + segment.number() + " WHERE number = ?";
        return new SegmentReader(
                segment,
                block -> verified(
                        sql.first(select, row -> Objects.requireNonNullElse(row.getBytes(1), new byte[0]), block)
                                .orElse(null),
                        segment.number(),
                        block));
    }

    private static byte[] sealed(byte[] blob, long segment, int block) {
        return ByteBuffer.wrap(blob)
                .putInt(blob.length - Integer.BYTES, checksum(blob, segment, block))
                .array();
    }

    private static byte[] verified(byte @Nullable [] blob, long segment, int block) throws SQLException {
        if (blob == null
                || blob.length < Integer.BYTES
                || ByteBuffer.wrap(blob).getInt(blob.length - Integer.BYTES) != checksum(blob, segment, block)) {
            throw DerivedDatabase.damaged("block " + block + " of segment " + segment + " is wrong");
        }
        return blob;
    }

    private static int checksum(byte[] blob, long segment, int block) {
        CRC32C checksum = new CRC32C();
        checksum.update(blob, 0, blob.length - Integer.BYTES);
        return (int) checksum.getValue() ^ Integer.reverse((int) segment) ^ block;
    }

    @Override
    public void close() throws SQLException {
        sql.close();
    }
}
