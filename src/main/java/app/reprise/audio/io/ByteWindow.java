package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Buffered access to single bytes, for walking through a file in Java. Past the end every byte reads as zero. */
public final class ByteWindow {
    /** Holds the largest Ogg page. */
    private static final int CAPACITY = 1 << 16;

    /** A look at a header reads this much. A walk reads twice as much each time, up to the capacity. */
    private static final int FIRST_READ = 1 << 12;

    private final ByteSource bytes;
    private ByteBuffer buffer = ByteBuffer.allocate(0);
    private long start;
    private int loaded;

    public ByteWindow(ByteSource bytes) {
        this.bytes = bytes;
    }

    public long size() {
        return bytes.size();
    }

    public int byteAt(long position) throws AudioException {
        int at = load(position, 1);
        return buffer.get(at) & 0xff;
    }

    /** Big-endian. */
    public int intAt(long position) throws AudioException {
        int at = load(position, Integer.BYTES);
        return buffer.getInt(at);
    }

    /** Whether these bytes, one for each character, stand at that position. A {@code ?} matches any. */
    public boolean has(long position, String pattern) throws AudioException {
        int at = load(position, pattern.length());
        for (int i = 0; i < pattern.length(); i++) {
            if (pattern.charAt(i) != '?' && pattern.charAt(i) != (buffer.get(at + i) & 0xff)) {
                return false;
            }
        }
        return true;
    }

    /** Valid until the next call. */
    public ByteBuffer slice(long position, int length) throws AudioException {
        int at = load(position, length);
        return buffer.slice(at, length);
    }

    /** May replace the buffer. */
    private int load(long position, int length) throws AudioException {
        if (position < start || position + length > start + loaded) {
            moveTo(position, length);
        }
        return (int) (position - start);
    }

    private void moveTo(long position, int length) throws AudioException {
        boolean walks = position >= start && position <= start + 2L * loaded;
        loaded = Math.min(CAPACITY, Math.max(length, Math.max(FIRST_READ, walks ? 2 * loaded : 0)));
        start = position;
        buffer = loaded > buffer.capacity() ? ByteBuffer.allocate(loaded) : buffer;
        bytes.fill(buffer.clear().limit(loaded), start);
        Arrays.fill(buffer.array(), buffer.position(), loaded, (byte) 0);
    }
}
