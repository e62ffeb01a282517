package app.reprise.audio.edit;

import app.reprise.audio.io.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One object in the header of a WMA file. */
record AsfObject(String id, ByteBuffer body) {

    static final String FILE_PROPERTIES = "a1dcab8c47a9cf118ee400c00c205365";
    static final String DESCRIPTION = "3326b2758e66cf11a6d900aa0062ce6c";
    static final String ATTRIBUTES = "40a4d0d207e3d21197f000a0c95ea850";
    static final String EXTENSION = "b503bf5f2ea9cf118ee300c00c205365";
    static final String METADATA = "eacbf8c5af5b77488467aa8c44fa4cca";
    static final String LIBRARY = "941c23449894d149a1411d134e457054";

    /** Before the objects that the extension holds. Its last four bytes are their length. */
    static final int EXTENSION_HEADER = 22;

    private static final int ID_BYTES = 16;
    private static final int HEADER = ID_BYTES + Long.BYTES;

    AsfObject {
        body = body.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Throws {@link IndexOutOfBoundsException} where lengths do not add up, as do all that read the body. */
    static List<AsfObject> in(ByteBuffer parent, int from) {
        List<AsfObject> objects = new ArrayList<>();
        for (int at = from; at < parent.limit(); ) {
            int length = (int) Math.min(Integer.MAX_VALUE, parent.getLong(at + ID_BYTES));
            objects.add(new AsfObject(
                    HexFormat.of().formatHex(Bytes.of(parent.slice(at, ID_BYTES))),
                    parent.slice(at + HEADER, length - HEADER)));
            at += length;
        }
        return objects;
    }

    byte[] bytes() {
        return Bytes.join(
                HexFormat.of().parseHex(id),
                Bytes.littleEndian((long) HEADER + body.limit(), Long.BYTES),
                Bytes.of(body));
    }

    /** Each as its name and all its bytes. None in an object that is no list of attributes. */
    List<Map.Entry<String, ByteBuffer>> attributes() {
        List<Map.Entry<String, ByteBuffer>> found = new ArrayList<>();
        boolean plain = id.equals(ATTRIBUTES);
        int at = 2;
        for (int left = plain || id.equals(METADATA) || id.equals(LIBRARY) ? body.getChar(0) : 0; left > 0; left--) {
            int name = body.getChar(plain ? at : at + 4);
            int length = plain ? 6 + name + body.getChar(at + name + 4) : 12 + name + body.getInt(at + 8);
            found.add(Map.entry(
                    new String(Bytes.of(body.slice(at + (plain ? 2 : 12), name)), StandardCharsets.UTF_16LE).trim(),
                    body.slice(at, length)));
            at += length;
        }
        Objects.checkIndex(found.isEmpty() ? 0 : body.limit() - at, 1);
        return found;
    }

    /** The five texts of a description, any of which may have no bytes. */
    List<byte[]> texts() {
        List<byte[]> texts = new ArrayList<>();
        for (int i = 0, at = 10; i < 5; at += body.getChar(2 * i++)) {
            texts.add(Bytes.of(body.slice(at, body.getChar(2 * i))));
        }
        return texts;
    }

    AsfObject withAttributes(List<byte[]> more) {
        return new AsfObject(
                id,
                ByteBuffer.wrap(Bytes.join(
                        Bytes.littleEndian((long) body.getChar(0) + more.size(), 2),
                        Bytes.of(body.slice(2, body.limit() - 2)),
                        Bytes.join(more))));
    }
}
