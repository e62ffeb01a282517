package app.reprise.quality.health;

import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import app.reprise.model.health.Problem;
import app.reprise.model.track.AudioProperties;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Looks at every sample of a lossless file: for its MD5, the bits that it uses, and flat peaks. */
final class LosslessMeter {

    private static final int CD_BITS = 16;

    private final int bits;
    private final boolean integers;
    private final Optional<byte[]> statedMd5;
    private final MessageDigest md5 = md5();
    private final ClipFinder clips;
    private int[] block = new int[0];
    private short[] shorts = new short[0];
    private byte[] packed = new byte[0];
    private int setBits;

    LosslessMeter(AudioReader reader) {
        AudioProperties audio = reader.properties();
        bits = audio.bitsPerSample();
        integers = !audio.codec().startsWith("pcm_f");
        statedMd5 = reader.statedMd5();
        clips = new ClipFinder(audio.sampleRate(), audio.channels());
        if (bits == CD_BITS) {
            reader.copyTo(PcmFormat.shorts(0, 0), this::addShorts);
        } else {
            reader.copyTo(PcmFormat.ints(0, 0), this::addInts);
        }
    }

    /** The commonest depth by far, whose bytes are already those that the MD5 is of. */
    private void addShorts(ByteBuffer bytes) {
        int count = bytes.remaining() / Short.BYTES;
        makeRoom(count);
        bytes.asShortBuffer().get(shorts, 0, count);
        for (int i = 0; i < count; i++) {
            block[i] = shorts[i] << Short.SIZE;
        }
        if (statedMd5.isPresent()) {
            bytes.get(packed, 0, count * Short.BYTES);
            md5.update(packed, 0, count * Short.BYTES);
        }
        measure(count);
    }

    private void addInts(ByteBuffer bytes) {
        int count = bytes.remaining() / Integer.BYTES;
        makeRoom(count);
        bytes.asIntBuffer().get(block, 0, count);
        if (statedMd5.isPresent()) {
            int width = (bits + Byte.SIZE - 1) / Byte.SIZE;
            ByteBuffer out = ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN);
            // Each sample overwrites the spare bytes of the one before.
            for (int i = 0; i < count; i++) {
                out.putInt(i * width, block[i] >> (Integer.SIZE - bits));
            }
            md5.update(packed, 0, count * width);
        }
        measure(count);
    }

    private void makeRoom(int count) {
        if (block.length < count) {
            block = new int[count];
            shorts = new short[count];
            packed = new byte[count * Integer.BYTES];
        }
    }

    private void measure(int count) {
        int all = 0;
        int peak = 0;
        for (int i = 0; i < count; i++) {
            all |= block[i];
            peak = Math.max(peak, block[i] ^ block[i] >> 31);
        }
        setBits |= all;
        clips.add(block, count, peak);
    }

    /** At least 1, which is what silence needs. */
    int usedBits() {
        return Math.max(1, Math.min(bits, Integer.SIZE - Integer.numberOfTrailingZeros(setBits)));
    }

    /** Once all has been read. */
    List<Problem> problems(boolean damaged) {
        List<Problem> problems = new ArrayList<>();
        if (!damaged
                && statedMd5
                        .filter(stated -> !MessageDigest.isEqual(stated, md5.digest()))
                        .isPresent()) {
            problems.add(Problem.Reason.WRONG_MD5.with());
        }
        if (bits > CD_BITS && usedBits() <= CD_BITS && setBits != 0) {
            problems.add(Problem.Reason.EMPTY_BITS.with(usedBits(), bits));
        }
        // Floats hold peaks above full scale, which only the conversion here has cut.
        clips.problem().filter(clipped -> integers).ifPresent(problems::add);
        return problems;
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has MD5", e);
        }
    }
}
