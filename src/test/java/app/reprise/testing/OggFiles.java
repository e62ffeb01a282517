package app.reprise.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes Ogg files apart and spoils them as real programs do. */
public final class OggFiles {
    private OggFiles() {}

    public static List<byte[]> pages(byte[] ogg) {
        List<byte[]> pages = new ArrayList<>();
        for (int at = 0; at < ogg.length; ) {
            int segments = ogg[at + 26] & 0xff;
            int end = at + 27 + segments;
            for (int i = 0; i < segments; i++) {
                end += ogg[at + 27 + i] & 0xff;
            }
            pages.add(Arrays.copyOfRange(ogg, at, end));
            at = end;
        }
        return pages;
    }

    /** Writes the Vorbis headers again at the start of that page, under a negative granule position. */
    public static byte[] withRepeatedHeaders(byte[] ogg, int page) {
        List<byte[]> pages = pages(ogg);
        List<byte[]> merged = List.of(pages.get(0), pages.get(1), pages.get(page));
        byte[] lacing = Raw.join(merged.stream()
                .map(p -> Arrays.copyOfRange(p, 27, bodyStart(p)))
                .toArray(byte[][]::new));
        byte[] body = Raw.join(merged.stream()
                .map(p -> Arrays.copyOfRange(p, bodyStart(p), p.length))
                .toArray(byte[][]::new));
        ByteBuffer spoilt = ByteBuffer.wrap(Raw.join(Arrays.copyOf(pages.get(page), 27), lacing, body))
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(6, -104)
                .putInt(22, 0)
                .put(26, (byte) lacing.length);
        pages.set(page, spoilt.putInt(22, checksum(spoilt.array())).array());
        return Raw.join(pages.toArray(byte[][]::new));
    }

    /** With another gain in its header, which a decoder applies. */
    public static byte[] withOpusGain(byte[] opus, int decibels) {
        List<byte[]> pages = pages(opus);
        ByteBuffer first = ByteBuffer.wrap(pages.get(0)).order(ByteOrder.LITTLE_ENDIAN);
        first.putShort(bodyStart(pages.get(0)) + 16, (short) (256 * decibels)).putInt(22, 0);
        first.putInt(22, checksum(first.array()));
        return Raw.join(pages.toArray(byte[][]::new));
    }

    private static int bodyStart(byte[] page) {
        return 27 + (page[26] & 0xff);
    }

    private static int checksum(byte[] page) {
        int crc = 0;
        for (byte b : page) {
            crc ^= b << 24;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ (crc < 0 ? 0x04c11db7 : 0);
            }
        }
        return crc;
    }
}
