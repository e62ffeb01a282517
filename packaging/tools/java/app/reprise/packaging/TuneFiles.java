package app.reprise.packaging;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** One made-up tune as two PCM files, which take no encoder to write. */
final class TuneFiles {
    private static final int RATE = 44_100;
    private static final int SAMPLES = 20 * RATE;
    private static final int NOTE_SAMPLES = RATE / 4;
    private static final int BYTES = SAMPLES * Short.BYTES;
    private static final int SILENT_BYTES = RATE / 5 * Short.BYTES;
    private static final int PEAK = 12_000;
    private static final int WAV_HEADER = 44;
    private static final int AU_HEADER = 28;

    private TuneFiles() {}

    static byte[] wav() {
        ByteBuffer file = ByteBuffer.allocate(WAV_HEADER + BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF"))
                .putInt(file.capacity() - 8)
                .put(ascii("WAVEfmt "))
                .putInt(16);
        file.putShort((short) 1).putShort((short) 1).putInt(RATE).putInt(RATE * Short.BYTES);
        file.putShort((short) Short.BYTES)
                .putShort((short) Short.SIZE)
                .put(ascii("data"))
                .putInt(BYTES);
        return withTune(file);
    }

    /** After a little silence, so that only a comparison shows it to be a copy. */
    static byte[] paddedAu() {
        int linear16Bit = 3;
        ByteBuffer file = ByteBuffer.allocate(AU_HEADER + SILENT_BYTES + BYTES)
                .put(ascii(".snd"))
                .putInt(AU_HEADER)
                .putInt(SILENT_BYTES + BYTES);
        return withTune(
                file.putInt(linear16Bit).putInt(RATE).putInt(1).putInt(0).put(new byte[SILENT_BYTES]));
    }

    private static byte[] withTune(ByteBuffer file) {
        Random notes = new Random(1);
        while (file.hasRemaining()) {
            double hertz = 220 * Math.pow(2, notes.nextInt(24) / 12.0);
            for (int i = 0; i < NOTE_SAMPLES; i++) {
                double envelope = Math.sin(Math.PI * i / NOTE_SAMPLES);
                file.putShort((short) Math.round(PEAK * envelope * Math.sin(2 * Math.PI * hertz * i / RATE)));
            }
        }
        byte[] bytes = new byte[file.capacity()];
        file.get(0, bytes);
        return bytes;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
