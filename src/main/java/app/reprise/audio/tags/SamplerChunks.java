package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.Chunk;
import app.reprise.model.need.Extras;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The chunks of WAV and AIFF files in which samplers and editors keep loops and markers. */
final class SamplerChunks {

    private static final int MOST_BYTES = 1 << 20;
    private static final int SMPL_LOOP_COUNT = 28;
    private static final int INST_LOOP_MODE = 8;

    private SamplerChunks() {}

    static void read(ByteSource file, boolean aiff, ExtrasCollector into) throws AudioException {
        for (Chunk chunk : (aiff ? Chunk.Form.AIFF : Chunk.Form.RIFF).chunksOf(file)) {
            if (Set.of("smpl", "acid", "cue ", "MARK", "INST", "basc").contains(chunk.id())) {
                byte[] bytes = Bytes.of(file.peek(chunk.body(), (int) Math.min(chunk.length(), MOST_BYTES)));
                kindOf(chunk.id(), bytes).ifPresent(kind -> into.add(kind, bytes));
            }
        }
    }

    /** Many programs write these chunks with nothing in them. */
    private static Optional<Extras.Kind> kindOf(String name, byte[] body) {
        boolean filled =
                switch (name) {
                    case "smpl" -> isNonZero(body, SMPL_LOOP_COUNT, 4);
                    case "INST" -> isNonZero(body, INST_LOOP_MODE, 2);
                    case "cue " -> isNonZero(body, 0, 4);
                    case "MARK" -> isNonZero(body, 0, 2);
                    default -> isNonZero(body, 0, body.length);
                };
        return filled
                ? Optional.of(
                        name.equals("cue ") || name.equals("MARK") ? Extras.Kind.MARKERS : Extras.Kind.LOOP_POINTS)
                : Optional.empty();
    }

    static boolean isNonZero(byte[] body, int from, int length) {
        return IntStream.range(from, Math.min(body.length, from + length)).anyMatch(i -> body[i] != 0);
    }
}
