package app.reprise.store.rows;

import app.reprise.support.path.PathUris;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** {@link Relinking}s as the journal holds them. */
public final class RelinkingBytes {
    private RelinkingBytes() {}

    public static byte[] pack(List<Relinking> all) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            out.writeInt(all.size());
            for (Relinking one : all) {
                out.writeUTF(PathUris.of(one.copy()));
                out.writeUTF(PathUris.of(one.heir()));
                write(one.notes(), out);
                out.writeInt(one.changes().size());
                for (RowChange change : one.changes()) {
                    out.writeUTF(change.table());
                    out.writeLong(change.id());
                    write(change.identity(), out);
                    out.writeInt(change.rank());
                    write(change.before(), out);
                    write(change.after(), out);
                    out.writeBoolean(change.counts());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Map<String, Object> values, DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, Object> column : values.entrySet()) {
            out.writeUTF(column.getKey());
            Object value = column.getValue();
            if (value instanceof Long number) {
                out.writeByte('l');
                out.writeLong(number);
            } else if (value instanceof Double number) {
                out.writeByte('d');
                out.writeDouble(number);
            } else if (value.equals(Row.NULL)) {
                out.writeByte('0');
            } else {
                byte[] bytes = Row.bytesOf(value);
                out.writeByte(value instanceof String ? 't' : 'b');
                out.writeInt(bytes.length);
                out.write(bytes);
            }
        }
    }

    public static List<Relinking> unpack(byte[] packed) {
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed))))) {
            List<Relinking> all = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                all.add(new Relinking(
                        PathUris.toPath(in.readUTF()), PathUris.toPath(in.readUTF()), values(in), changes(in)));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<RowChange> changes(DataInputStream in) throws IOException {
        List<RowChange> changes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            changes.add(new RowChange(
                    in.readUTF(), in.readLong(), values(in), in.readInt(), values(in), values(in), in.readBoolean()));
        }
        return changes;
    }

    private static Map<String, Object> values(DataInputStream in) throws IOException {
        Map<String, Object> values = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.put(
                    in.readUTF(),
                    switch (in.readByte()) {
                        case 'l' -> in.readLong();
                        case 'd' -> in.readDouble();
                        case 't' -> new String(in.readNBytes(in.readInt()), StandardCharsets.UTF_8);
                        case 'b' -> ByteBuffer.wrap(in.readNBytes(in.readInt()));
                        default -> Row.NULL;
                    });
        }
        return values;
    }
}
