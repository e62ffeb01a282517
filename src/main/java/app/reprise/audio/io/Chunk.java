package app.reprise.audio.io;

import app.reprise.audio.AudioException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One chunk of a WAV, AIFF or DFF file.
 *
 * @param start of its header
 * @param body where its bytes begin
 * @param length as it states, without the byte that pads it to an even one
 */
public record Chunk(String id, long start, long body, long length) {

    private static final int MOST = 10_000;
    private static final int ID_BYTES = 4;

    /** How a family of files states lengths. */
    public enum Form {
        RIFF(ByteOrder.LITTLE_ENDIAN, Integer.BYTES),
        AIFF(ByteOrder.BIG_ENDIAN, Integer.BYTES),
        DFF(ByteOrder.BIG_ENDIAN, Long.BYTES);

        @SuppressWarnings("ImmutableEnumChecker") // Two constants.
        private final ByteOrder order;

        private final int lengthBytes;

        Form(ByteOrder order, int lengthBytes) {
            this.order = order;
            this.lengthBytes = lengthBytes;
        }

        public ByteOrder order() {
            return order;
        }

        /** Empty for any other kind of file. */
        public static Optional<Form> of(ByteSource file) throws AudioException {
            ByteWindow start = new ByteWindow(file);
            if (start.has(0, "RIFF????WAVE") || start.has(0, "RF64????WAVE")) {
                return Optional.of(RIFF);
            }
            return start.has(0, "FORM????AIF")
                    ? Optional.of(AIFF)
                    : start.has(0, "FRM8") ? Optional.of(DFF) : Optional.empty();
        }

        /** Up to the first that is none. After a chunk with a wrong length, sound or a trailing tag would be taken for one. */
        public List<Chunk> wholeChunksOf(ByteSource file) throws AudioException {
            return chunksOf(file).stream()
                    .takeWhile(chunk -> chunk.id().matches("[ -~]{4}") && chunk.body() + chunk.length() <= file.size())
                    .toList();
        }

        /** Empty past the end of the bytes. */
        public Optional<Chunk> at(ByteSource file, long position) throws AudioException {
            ByteBuffer header = file.peek(position, ID_BYTES + lengthBytes).order(order);
            if (header.limit() < ID_BYTES + lengthBytes) {
                return Optional.empty();
            }
            long length = lengthBytes == Long.BYTES
                    ? header.getLong(ID_BYTES) & Long.MAX_VALUE >> 1
                    : Integer.toUnsignedLong(header.getInt(ID_BYTES));
            return Optional.of(
                    new Chunk(Bytes.latin1(header.slice(0, ID_BYTES)), position, position + header.limit(), length));
        }

        /** Those after the file's own header, up to the end of the bytes. The last may claim to go beyond it. */
        public List<Chunk> chunksOf(ByteSource file) throws AudioException {
            List<Chunk> chunks = new ArrayList<>();
            Optional<Chunk> next = at(file, 2L * ID_BYTES + lengthBytes);
            while (next.isPresent() && chunks.size() < MOST) {
                chunks.add(next.get());
                next = at(file, next.get().end());
            }
            return chunks;
        }
    }

    /** With its padding. */
    public long end() {
        return body + length + length % 2;
    }

    public boolean isId3() {
        return id.equalsIgnoreCase("id3 ");
    }
}
