package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Small conversions of bytes. None moves a buffer's position. */
public final class Bytes {

    private static final int BLOCK = 1 << 16;

    private Bytes() {}

    public static String latin1(ByteBuffer bytes) {
        return new String(of(bytes), StandardCharsets.ISO_8859_1);
    }

    public static byte[] latin1(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public static byte[] of(ByteBuffer bytes) {
        byte[] copy = new byte[bytes.remaining()];
        bytes.duplicate().get(copy);
        return copy;
    }

    public static byte[] join(byte[]... parts) {
        return join(List.of(parts));
    }

    public static byte[] join(List<byte[]> parts) {
        ByteBuffer all =
                ByteBuffer.allocate(parts.stream().mapToInt(part -> part.length).sum());
        parts.forEach(all::put);
        return all.array();
    }

    public static byte[] bigEndian(long value, int length) {
        return Arrays.copyOfRange(
                ByteBuffer.allocate(Long.BYTES).putLong(value).array(), Long.BYTES - length, Long.BYTES);
    }

    public static byte[] littleEndian(long value, int length) {
        return Arrays.copyOf(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(value)
                        .array(),
                length);
    }

    /** The next bytes as a buffer of their own. This one moves the position. */
    public static ByteBuffer take(ByteBuffer from, int length) {
        ByteBuffer taken = from.slice(from.position(), length);
        from.position(from.position() + length);
        return taken;
    }

    public static boolean areZeros(ByteBuffer bytes) {
        return bytes.mismatch(ByteBuffer.allocate(bytes.remaining())) < 0;
    }

    public static boolean areZeros(ByteSource bytes) throws AudioException {
        for (long at = 0; at < bytes.size(); at += BLOCK) {
            if (!areZeros(bytes.peek(at, (int) Math.min(BLOCK, bytes.size() - at)))) {
                return false;
            }
        }
        return true;
    }

    public static ContentHash hash(ByteSource bytes) throws AudioException {
        return new HashingByteSource(bytes).finish();
    }
}
