package app.reprise.collection.relink;

import app.reprise.store.rows.Row;
import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Optional;

/** Mixxx's beats, which are protocol buffers. A beat is a message whose first field is its frame; all else stays as it is. */
final class BeatGrids {
    /** For each version, the number of the field that holds a beat: the first of a steady grid, or each of a map. */
    private static final Map<String, Integer> BEAT_FIELDS = Map.of("BeatGrid-2.0", 2, "BeatMap-1.0", 1);

    private static final int NUMBER = 0;
    private static final int MESSAGE = 2;
    private static final int FRAME = 1 << 3 | NUMBER;

    private BeatGrids() {}

    /** Empty if it is not understood. */
    static Optional<byte[]> moved(String version, byte[] beats, Timing timing) {
        Integer field = BEAT_FIELDS.get(version);
        if (beats.length == 0 || field == null) {
            return Optional.of(beats).filter(none -> none.length == 0);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            for (ByteBuffer in = ByteBuffer.wrap(beats); in.hasRemaining(); ) {
                long key = read(in);
                long length = read(in);
                if ((key & 7) != MESSAGE || length < 0 || length > in.remaining()) {
                    return Optional.empty();
                }
                byte[] message = new byte[(int) length];
                in.get(message);
                byte[] result = key >> 3 == field ? movedBeat(ByteBuffer.wrap(message), timing) : message;
                write(key, out);
                write(result.length, out);
                out.writeBytes(result);
            }
        } catch (BufferUnderflowException cutOff) {
            return Optional.empty();
        }
        return Optional.of(out.toByteArray());
    }

    private static byte[] movedBeat(ByteBuffer beat, Timing timing) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        boolean hasFrame = beat.hasRemaining() && beat.get(0) == FRAME;
        write(FRAME, out);
        write(timing.at(hasFrame ? (int) read(beat.position(1)) : 0), out);
        out.writeBytes(Row.bytesOf(beat));
        return out.toByteArray();
    }

    private static long read(ByteBuffer in) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            number |= (next & 0x7fL) << shift;
            if (next >= 0) {
                return number;
            }
        }
    }

    private static void write(long number, ByteArrayOutputStream out) {
        long rest = number;
        for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
            out.write((int) rest | 0x80);
        }
        out.write((int) rest);
    }
}
