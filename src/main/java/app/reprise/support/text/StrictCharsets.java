package app.reprise.support.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Decodes text without replacing bytes that do not fit the encoding. */
public final class StrictCharsets {
    private StrictCharsets() {}

    /** Empty if the bytes are not valid in that encoding. */
    public static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** As UTF-8, or else as Latin-1, which keeps every byte. */
    public static String utf8OrLatin1(byte[] bytes) {
        return decode(bytes, StandardCharsets.UTF_8).orElseGet(() -> new String(bytes, StandardCharsets.ISO_8859_1));
    }
}
