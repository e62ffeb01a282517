package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.NavigableMap;

/** Bytes with some stretches replaced, each keyed by its position. The file itself is not touched. */
public record PatchedByteSource(ByteSource original, NavigableMap<Long, byte[]> patches) implements ByteSource {
    @Override
    public int read(ByteBuffer into, long position) throws AudioException {
        Map.Entry<Long, byte[]> before = patches.floorEntry(position);
        if (before != null && position < before.getKey() + before.getValue().length) {
            int offset = (int) (position - before.getKey());
            int count = Math.min(into.remaining(), before.getValue().length - offset);
            into.put(before.getValue(), offset, count);
            return count;
        }
        Long next = patches.higherKey(position);
        return original.slice(0, next == null ? size() : next).read(into, position);
    }

    @Override
    public long size() {
        return original.size();
    }
}
