package app.reprise.testing;

import app.reprise.audio.io.Bytes;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** Writes 16-bit mono FLAC frame by frame and uncompressed, in ways that FFmpeg's encoder does not. */
public final class FlacFiles {

    private FlacFiles() {}

    /** @param md5 16 bytes, or all zeros for none */
    public static byte[] header(int smallestBlock, int largestBlock, long samples, byte[] md5) {
        return ByteBuffer.allocate(42)
                .put(Raw.bytes("fLaC\200\0\0\42"))
                .putShort((short) smallestBlock)
                .putShort((short) largestBlock)
                .put(new byte[6])
                .putLong((long) Music.RATE << 44 | 15L << 36 | samples)
                .put(md5)
                .array();
    }

    /** A frame that says that all blocks have one size, at 44.1 kHz or else at 48. */
    public static byte[] frame(int number, boolean cdRate, short[] samples) {
        byte[] start = Raw.join(
                Raw.bytes(cdRate ? "\377\370\171\10" : "\377\370\172\10"),
                Character.toString(number).getBytes(StandardCharsets.UTF_8),
                Bytes.bigEndian(samples.length - 1L, 2));
        ByteBuffer body = ByteBuffer.allocate(1 + 2 * samples.length).put((byte) 2);
        body.asShortBuffer().put(samples);
        byte[] frame = Raw.join(start, Bytes.bigEndian(checksum(start, 8, 7), 1), body.array());
        return Raw.join(frame, Bytes.bigEndian(checksum(frame, 16, 0x8005), 2));
    }

    public static short[] tone(int from, int count) {
        short[] samples = new short[count];
        for (int i = 0; i < count; i++) {
            samples[i] = (short) (9000 * Math.sin((from + i) / 20.0));
        }
        return samples;
    }

    private static int checksum(byte[] bytes, int bits, int polynomial) {
        int crc = 0;
        for (byte value : bytes) {
            crc ^= (value & 0xff) << (bits - 8);
            for (int bit = 0; bit < 8; bit++) {
                crc = ((crc << 1) ^ ((crc >> (bits - 1)) * polynomial)) & ((1 << bits) - 1);
            }
        }
        return crc;
    }
}
