package app.reprise.testing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Builds tags and junk byte by byte. Strings stand for bytes, one for each character. */
public final class Raw {
    /** A PNG of one pixel. */
    public static final byte[] PNG = HexFormat.of()
            .parseHex("89504e470d0a1a0a0000000d49484452000000010000000108000000003a7e9b55"
                    + "0000000a49444154789c636000000002000148afa4710000000049454e44ae426082");

    private Raw() {}

    public static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Stream.of(parts).forEach(all::writeBytes);
        return all.toByteArray();
    }

    public static byte[] junk(int length) {
        byte[] junk = new byte[length];
        new SplittableRandom(length).nextBytes(junk);
        return junk;
    }

    public static int indexOf(byte[] in, String mark) {
        return new String(in, StandardCharsets.ISO_8859_1).indexOf(mark);
    }

    /** A stream that gives these bytes, and then fails with "Stream closed". */
    public static InputStream breakingAfter(byte[] bytes) throws IOException {
        InputStream closed = InputStream.nullInputStream();
        closed.close();
        return new SequenceInputStream(new ByteArrayInputStream(bytes), closed);
    }

    public static byte[] littleEndianSamples(short[] samples) {
        ByteBuffer bytes = ByteBuffer.allocate(samples.length * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asShortBuffer().put(samples);
        return bytes.array();
    }

    /** A copy, with bytes replaced from that position on. */
    public static byte[] overwrite(byte[] original, int position, byte[] with) {
        return ByteBuffer.wrap(original.clone()).put(position, with).array();
    }

    public static byte[] bigEndian(int value) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
    }

    public static byte[] littleEndian(int value) {
        return bigEndian(Integer.reverseBytes(value));
    }

    public static byte[] id3Header(int length) {
        return join(bytes("ID3\3\0\0"), new byte[] {
            (byte) (length >> 21 & 127), (byte) (length >> 14 & 127), (byte) (length >> 7 & 127), (byte) (length & 127)
        });
    }

    /** An ID3v2.3 tag. */
    public static byte[] id3(byte[]... frames) {
        byte[] body = join(frames);
        return join(id3Header(body.length), body);
    }

    /** A text frame that claims to be Latin-1, whatever the bytes are. */
    public static byte[] textFrame(String id, byte[] text) {
        return join(bytes(id), bigEndian(text.length + 1), new byte[3], text);
    }

    public static byte[] coverFrame(byte[] png) {
        return textFrame("APIC", join(bytes("image/png\0\3\0"), png));
    }

    public static byte[] id3v1(byte[] title) {
        return join(Arrays.copyOf(join(bytes("TAG"), title), 127), bytes("\377"));
    }

    /** An APEv2 tag, with header and footer, that holds one binary item. */
    public static byte[] ape(byte[] value) {
        byte[] item = join(littleEndian(value.length), littleEndian(2), bytes("Data\0"), value);
        byte[] common = join(bytes("APETAGEX"), littleEndian(2000), littleEndian(item.length + 32), littleEndian(1));
        return join(common, littleEndian(0xa0000000), new byte[8], item, common, littleEndian(0x80000000), new byte[8]);
    }

    public static byte[] lyrics3(String words) {
        String body = "LYRICSBEGINLYR%05d%s".formatted(words.length(), words);
        return bytes("%s%06dLYRICS200".formatted(body, body.length()));
    }

    /** An APEv2 tag with only a footer, that holds one text. */
    public static byte[] apeText(String key, String value) {
        byte[] text = value.getBytes(StandardCharsets.UTF_8);
        byte[] item = join(littleEndian(text.length), new byte[4], bytes(key + "\0"), text);
        return join(
                item,
                bytes("APETAGEX"),
                littleEndian(2000),
                littleEndian(item.length + 32),
                littleEndian(1),
                new byte[12]);
    }

    public static byte[] riffChunk(String id, byte[]... parts) {
        byte[] body = join(parts);
        return join(bytes(id), littleEndian(body.length), body, new byte[body.length % 2]);
    }

    public static byte[] atom(String type, byte[]... parts) {
        byte[] body = join(parts);
        return join(bigEndian(body.length + 8), bytes(type), body);
    }
}
