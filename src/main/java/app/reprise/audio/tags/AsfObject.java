package app.reprise.audio.tags;

import app.reprise.audio.io.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** One object in the header of a WMA file. */
public record AsfObject(String id, ByteBuffer body) {

    public static final String FILE_PROPERTIES = "a1dcab8c47a9cf118ee400c00c205365";
    public static final String DESCRIPTION = "3326b2758e66cf11a6d900aa0062ce6c";
    public static final String ATTRIBUTES = "40a4d0d207e3d21197f000a0c95ea850";
    public static final String EXTENSION = "b503bf5f2ea9cf118ee300c00c205365";
    public static final String METADATA = "eacbf8c5af5b77488467aa8c44fa4cca";
    public static final String LIBRARY = "941c23449894d149a1411d134e457054";

    /** Before the objects that the extension holds. Its last four bytes are their length. */
    public static final int EXTENSION_HEADER = 22;

    private static final int ID_BYTES = 16;
    private static final int HEADER = ID_BYTES + Long.BYTES;

    public AsfObject {
        body = body.slice().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Throws {@link IndexOutOfBoundsException} where lengths do not add up, as do all that read the body. */
    public static List<AsfObject> in(ByteBuffer parent, int from) {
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

    public byte[] bytes() {
        return Bytes.join(
                HexFormat.of().parseHex(id),
                Bytes.littleEndian((long) HEADER + body.limit(), Long.BYTES),
                Bytes.of(body));
    }

    /** This object, or those that it holds if it is the extension. */
    public Stream<AsfObject> withInner() {
        return id.equals(EXTENSION) ? in(body, EXTENSION_HEADER).stream() : Stream.of(this);
    }

    record Attribute(String name, int type, ByteBuffer value, ByteBuffer whole) {}

    /** Of an object that is a list of them. */
    List<Attribute> attributes() {
        List<Attribute> found = new ArrayList<>();
        boolean plain = id.equals(ATTRIBUTES);
        int at = 2;
        for (int left = body.getChar(0); left > 0; left--) {
            int name = body.getChar(plain ? at : at + 4);
            int value = plain ? body.getChar(at + name + 4) : body.getInt(at + 8);
            int length = (plain ? 6 : 12) + name + value;
            found.add(new Attribute(
                    new String(Bytes.of(body.slice(at + (plain ? 2 : 12), name)), StandardCharsets.UTF_16LE).trim(),
                    body.getChar(plain ? at + name + 2 : at + 6),
                    body.slice(at + length - value, value),
                    body.slice(at, length)));
            at += length;
        }
        return found;
    }

    /** The five texts of a description, any of which may have no bytes. */
    public List<byte[]> texts() {
        List<byte[]> texts = new ArrayList<>();
        for (int i = 0, at = 10; i < 5; at += body.getChar(2 * i++)) {
            texts.add(Bytes.of(body.slice(at, body.getChar(2 * i))));
        }
        return texts;
    }
}
