package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A file as some splices would make it. The file itself is not touched. */
final class SplicedByteSource implements ByteSource {
    private final NavigableMap<Long, ByteSource> pieces = new TreeMap<>();
    private long size;

    /** Splices at one position apply in their order. */
    SplicedByteSource(ByteSource file, List<Splice> splices) {
        long at = 0;
        for (Splice splice : splices.stream()
                .sorted(Comparator.comparingLong(Splice::position))
                .toList()) {
            append(file.slice(at, splice.position()));
            append(new Inserted(ByteBuffer.wrap(splice.inserted())));
            at = splice.position() + splice.removed();
        }
        append(file.slice(at, file.size()));
    }

    private void append(ByteSource piece) {
        if (piece.size() > 0) {
            pieces.put(size, piece);
            size += piece.size();
        }
    }

    @Override
    public int read(ByteBuffer into, long position) throws AudioException {
        Map.Entry<Long, ByteSource> piece = pieces.floorEntry(position);
        return position >= size || piece == null ? -1 : piece.getValue().read(into, position - piece.getKey());
    }

    @Override
    public long size() {
        return size;
    }

    private record Inserted(ByteBuffer bytes) implements ByteSource {
        @Override
        public int read(ByteBuffer into, long position) {
            int count = (int) Math.min(into.remaining(), size() - position);
            into.put(bytes.slice((int) position, count));
            return count;
        }

        @Override
        public long size() {
            return bytes.limit();
        }
    }
}
