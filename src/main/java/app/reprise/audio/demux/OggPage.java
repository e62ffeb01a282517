package app.reprise.audio.demux;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** One page of an Ogg stream, as a little-endian view of its bytes. */
public record OggPage(ByteBuffer bytes) {
    static final int HEADER = 27;
    /** A segment of this length does not end its packet. */
    public static final int FULL_SEGMENT = 255;

    private static final int FLAGS = 5;
    private static final int GRANULE = 6;
    private static final int CHECKSUM = 22;
    private static final int CONTINUED = 1;
    private static final int FIRST = 2;

    /** The whole and intact page at that position; valid until the window moves. */
    public static @Nullable OggPage at(ByteWindow file, long position) throws AudioException {
        if (!file.has(position, "OggS\0")) {
            return null;
        }
        int segments = file.byteAt(position + HEADER - 1);
        int length = HEADER + segments;
        for (int i = 0; i < segments; i++) {
            length += file.byteAt(position + HEADER + i);
        }
        ByteBuffer bytes = file.slice(position, length).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.getInt(CHECKSUM) == checksum(bytes) ? new OggPage(bytes) : null;
    }

    /** Ogg's CRC is the JDK's, which is several times faster than a table, with every bit order reversed. */
    private static int checksum(ByteBuffer page) {
        int length = page.limit();
        ByteBuffer mirror =
                ByteBuffer.allocate(length + Long.BYTES).put(0, page, 0, length).putInt(CHECKSUM, 0);
        for (int i = 0; i < length; i += Long.BYTES) {
            mirror.putLong(i, Long.reverseBytes(Long.reverse(mirror.getLong(i))));
        }
        // Ogg starts from zero and the JDK from all ones, which comes to inverting the first four bytes.
        mirror.putInt(0, ~mirror.getInt(0));
        CRC32 crc = new CRC32();
        crc.update(mirror.array(), 0, length);
        return Integer.reverse(~(int) crc.getValue());
    }

    public int length() {
        return bytes.limit();
    }

    public boolean isFirst() {
        return (bytes.get(FLAGS) & FIRST) != 0;
    }

    boolean isContinued() {
        return (bytes.get(FLAGS) & CONTINUED) != 0;
    }

    public int serial() {
        return bytes.getInt(14);
    }

    public int sequence() {
        return bytes.getInt(18);
    }

    public int segments() {
        return bytes.get(HEADER - 1) & 0xff;
    }

    public int segmentLength(int segment) {
        return bytes.get(HEADER + segment) & 0xff;
    }

    public long granule() {
        return bytes.getLong(GRANULE);
    }

    public ByteBuffer body() {
        return bytes.slice(HEADER + segments(), length() - HEADER - segments());
    }

    /** Its header under another page number. */
    public byte[] headerNumbered(int sequence) {
        ByteBuffer page =
                ByteBuffer.wrap(Bytes.of(bytes)).order(ByteOrder.LITTLE_ENDIAN).putInt(18, sequence);
        return Arrays.copyOf(page.putInt(CHECKSUM, checksum(page)).array(), HEADER);
    }

    /** A page among a stream's headers. */
    public static byte[] ofHeaders(int serial, int sequence, boolean continued, byte[] segments, ByteBuffer body) {
        boolean endsPacket = IntStream.range(0, segments.length).anyMatch(i -> segments[i] != (byte) FULL_SEGMENT);
        ByteBuffer page = ByteBuffer.allocate(HEADER + segments.length + body.remaining())
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(Bytes.latin1("OggS\0"))
                .put((byte) (continued ? CONTINUED : 0))
                .putLong(endsPacket ? 0 : -1)
                .putInt(serial)
                .putInt(sequence)
                .putInt(0)
                .put((byte) segments.length)
                .put(segments)
                .put(body)
                .flip();
        return page.putInt(CHECKSUM, checksum(page)).array();
    }

    /** This page without those segments, followed by zeros up to its old length, which a demuxer skips. */
    byte[] without(BitSet dropped) {
        int kept = segments() - dropped.cardinality();
        ByteBuffer page = ByteBuffer.allocate(length()).order(ByteOrder.LITTLE_ENDIAN);
        if (kept == 0) {
            return page.array();
        }
        page.put(bytes.slice(0, HEADER)).put(HEADER - 1, (byte) kept).position(HEADER + kept);
        page.putLong(GRANULE, Math.max(0, bytes.getLong(GRANULE)));
        page.put(FLAGS, (byte) (bytes.get(FLAGS) & (dropped.get(0) ? ~CONTINUED : ~0)));
        int entry = HEADER;
        for (int segment = 0, at = HEADER + segments(); segment < segments(); at += segmentLength(segment++)) {
            if (!dropped.get(segment)) {
                page.put(entry++, (byte) segmentLength(segment)).put(bytes.slice(at, segmentLength(segment)));
            }
        }
        return page.putInt(CHECKSUM, checksum(page.flip())).array();
    }
}
