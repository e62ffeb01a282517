package app.reprise.cleanup.operation;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * What turns a rewritten file back into its original. It holds only the parts that differ, since keeping whole
 * originals would cost more space than a clean-up frees.
 *
 * <p>Stored form: pieces of a 4-byte length and an 8-byte offset in the new file. After an offset of -1, the piece's
 * own bytes follow.
 */
final class BinaryPatch {
    private static final long LITERAL = -1;
    /** A cut falls where this many top bits of a rolling sum are zero: about every 500 bytes, well within an Ogg page. */
    private static final int CUT_BITS = 9;

    private static final int MIN_CHUNK = 64;
    private static final int MAX_CHUNK = 8192;
    private static final long[] SCATTER = new SplittableRandom(1).longs(256).toArray();

    /** Bytes that can be read more than once. */
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private interface ChunkSink {
        void accept(long key, long offset, byte[] bytes, int length) throws IOException;
    }

    private final ByteArrayOutputStream stored = new ByteArrayOutputStream();
    private final DataOutputStream out = new DataOutputStream(stored);
    private long runStart;
    private int runLength;

    private BinaryPatch() {}

    /** Chunks are matched by a 64-bit sum, so try the patch before relying on it. */
    static byte[] between(Bytes rewritten, Bytes original) throws IOException {
        Map<Long, Long> offsets = new HashMap<>();
        cut(rewritten, (key, offset, bytes, length) -> offsets.putIfAbsent(key, offset));
        BinaryPatch patch = new BinaryPatch();
        cut(original, (key, offset, bytes, length) -> patch.add(offsets.getOrDefault(key, LITERAL), bytes, length));
        patch.endRun();
        return patch.stored.toByteArray();
    }

    static void apply(byte[] patch, Path rewritten, OutputStream original) throws IOException {
        WritableByteChannel out = Channels.newChannel(original);
        try (FileChannel source = FileChannel.open(rewritten)) {
            ByteBuffer pieces = ByteBuffer.wrap(patch);
            while (pieces.hasRemaining()) {
                int length = pieces.getInt();
                long offset = pieces.getLong();
                if (offset == LITERAL) {
                    original.write(patch, pieces.position(), length);
                    pieces.position(pieces.position() + length);
                } else {
                    transfer(source, offset, offset + length, out);
                }
            }
        }
    }

    private static void transfer(FileChannel source, long start, long end, WritableByteChannel out) throws IOException {
        for (long at = start; at < Math.min(end, source.size()); ) {
            at += source.transferTo(at, end - at, out);
        }
    }

    private void add(long offset, byte[] bytes, int length) throws IOException {
        if (offset != runStart + runLength || runLength > Integer.MAX_VALUE - length) {
            endRun();
        }
        if (offset == LITERAL) {
            out.writeInt(length);
            out.writeLong(LITERAL);
            out.write(bytes, 0, length);
        } else {
            runStart = offset - runLength;
            runLength += length;
        }
    }

    private void endRun() throws IOException {
        if (runLength > 0) {
            out.writeInt(runLength);
            out.writeLong(runStart);
        }
        runLength = 0;
    }

    /** Cuts by content, so that the same audio falls into the same chunks wherever a tag has pushed it. */
    private static void cut(Bytes source, ChunkSink sink) throws IOException {
        byte[] buffer = new byte[8 * MAX_CHUNK];
        byte[] chunk = new byte[MAX_CHUNK];
        long offset = 0;
        long rolling = 0;
        long key = 0;
        int length = 0;
        try (InputStream in = source.open()) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    long scattered = SCATTER[buffer[i] & 0xFF];
                    chunk[length++] = buffer[i];
                    rolling = (rolling << 1) + scattered;
                    key = Long.rotateLeft(key, 23) * 0x9E3779B97F4A7C15L + scattered;
                    if (length == MAX_CHUNK || (length >= MIN_CHUNK && rolling >>> (Long.SIZE - CUT_BITS) == 0)) {
                        sink.accept(key, offset, chunk, length);
                        offset += length;
                        length = 0;
                        key = 0;
                    }
                }
            }
        }
        if (length > 0) {
            sink.accept(key, offset, chunk, length);
        }
    }
}
