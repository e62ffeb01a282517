package app.reprise.cli.fingerprint;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.zip.Adler32;

/** The checksums of FFmpeg's {@code hash}, {@code md5} and {@code crc} muxers. */
enum Checksum {
    SHA256,
    MD5,
    /** Adler-32, despite its name. */
    CRC;

    private static final int BLOCK_FRAMES = 8192;

    /** Reads 16-bit samples to the end, and returns the line that the muxer writes for them. */
    String of(AudioReader reader) throws AudioException {
        if (this == CRC) {
            Adler32 adler = new Adler32();
            readAll(reader, adler::update);
            return "CRC=0x" + HexFormat.of().toHexDigits((int) adler.getValue());
        }
        MessageDigest digest = this == MD5 ? md5() : ContentHash.sha256();
        readAll(reader, digest::update);
        return name() + "=" + HexFormat.of().formatHex(digest.digest());
    }

    private static void readAll(AudioReader reader, Consumer<ByteBuffer> sink) throws AudioException {
        short[] samples = new short[BLOCK_FRAMES * reader.channels()];
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int count;
        while ((count = reader.read(samples)) >= 0) {
            bytes.clear().limit(count * Short.BYTES).asShortBuffer().put(samples, 0, count);
            sink.accept(bytes);
        }
    }

    private static MessageDigest md5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime has no MD5", e);
        }
    }
}
