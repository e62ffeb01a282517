package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.support.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Bytes to decode: a file, a part of one, or a stream. */
public interface ByteSource {
    long UNKNOWN_SIZE = -1;

    /** Reads at least one byte from that position and returns how many, or -1 at the end. */
    int read(ByteBuffer into, long position) throws AudioException;

    /** {@link #UNKNOWN_SIZE} for a stream, which can be read only in order. */
    long size();

    /** Up to {@code length} bytes from that position; fewer only at the end. */
    default ByteBuffer peek(long position, int length) throws AudioException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        fill(bytes, position);
        return bytes.flip();
    }

    /** All of a part that holds tags. */
    default ByteBuffer tagBytes(long start, long end) throws AudioException {
        InputLimits.checkTagBytes(end - start);
        if (start < 0 || end < start || end > size()) {
            throw new AudioException(Failure.TAGS_CUT_OFF.with());
        }
        return peek(start, (int) (end - start));
    }

    /** Reads into the empty buffer until it is full or the bytes end. */
    default void fill(ByteBuffer into, long position) throws AudioException {
        int count = position < 0 ? -1 : 0;
        while (count >= 0 && into.hasRemaining()) {
            count = read(into, position + into.position());
        }
    }

    default void copyTo(OutputStream out) throws IOException {
        ByteBuffer buffer = ByteBuffer.allocate((int) Math.max(1, Math.min(size(), 1 << 16)));
        long at = 0;
        for (int count; at < size() && (count = read(buffer.clear(), at)) >= 0; at += count) {
            out.write(buffer.array(), 0, count);
        }
    }

    /** From the start. */
    default InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = length == 0 ? 0 : ByteSource.this.read(ByteBuffer.wrap(into, offset, length), position);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    default ByteSource slice(long start, long end) {
        return new Slice(this, start, end - start);
    }

    record Slice(ByteSource whole, long start, long size) implements ByteSource {
        @Override
        public int read(ByteBuffer into, long position) throws AudioException {
            if (position >= size) {
                return -1;
            }
            int limit = into.limit();
            into.limit(into.position() + (int) Math.min(into.remaining(), size - position));
            int count = whole.read(into, start + position);
            into.limit(limit);
            return count;
        }
    }
}
