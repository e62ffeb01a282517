package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import app.reprise.model.track.ContentHash;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Hashes a file from the bytes that are read anyway, so that hashing and decoding take one pass over the disk. */
public final class HashingByteSource implements ByteSource {

    private static final int BUFFER_BYTES = 1 << 16;

    private final ByteSource file;
    private final MessageDigest digest = ContentHash.sha256();
    private long hashed;

    public HashingByteSource(ByteSource file) {
        this.file = file;
    }

    @Override
    public int read(ByteBuffer into, long position) throws AudioException {
        // A jump into the first half passes over tags. One further on is a look at the end, and reading returns.
        if (position < size() / 2) {
            hashUpTo(position);
        }
        int start = into.position();
        int count = file.read(into, position);
        if (position <= hashed && hashed < position + count) {
            int known = (int) (hashed - position);
            digest.update(into.slice(start + known, count - known));
            hashed = position + count;
        }
        return count;
    }

    @Override
    public long size() {
        return file.size();
    }

    /** Reads whatever has been left out. */
    public ContentHash finish() throws AudioException {
        hashUpTo(size());
        return ContentHash.of(digest);
    }

    private void hashUpTo(long end) throws AudioException {
        while (hashed < end) {
            ByteBuffer gap = file.peek(hashed, (int) Math.min(BUFFER_BYTES, end - hashed));
            if (!gap.hasRemaining()) {
                throw new AudioException(Failure.CHANGED_WHILE_READ.with(), false);
            }
            hashed += gap.remaining();
            digest.update(gap);
        }
    }
}
