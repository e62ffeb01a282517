package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import app.reprise.support.Cancellation;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream such as standard input. Whoever opened it closes it. */
public record StreamByteSource(InputStream stream) implements ByteSource {
    @Override
    public int read(ByteBuffer into, long position) throws AudioException {
        try {
            byte[] bytes = new byte[into.remaining()];
            int count = stream.read(bytes);
            into.put(bytes, 0, Math.max(count, 0));
            return count;
        } catch (IOException e) {
            Cancellation.check();
            throw new AudioException(e);
        }
    }

    @Override
    public long size() {
        return UNKNOWN_SIZE;
    }
}
