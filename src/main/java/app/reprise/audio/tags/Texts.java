package app.reprise.audio.tags;

import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.LegacyText;
import app.reprise.support.text.StrictCharsets;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The values of one field as they were decoded.
 *
 * @param legacy whether each char is a byte of a code page that the file does not name
 */
record Texts(List<String> values, boolean legacy) {
    static Texts of(String... values) {
        return new Texts(List.of(values), false);
    }

    /** Of a format that names no encoding, or names Latin-1 for all of them. */
    static Texts ofBytes(List<String> values) {
        return new Texts(values, values.stream().anyMatch(LegacyText::mayBeBytes));
    }

    /** A zero ends each value. */
    static Texts ofUtf8(ByteBuffer bytes) {
        return StrictCharsets.decode(Bytes.of(bytes), StandardCharsets.UTF_8)
                .map(text -> of(text.split("\0", -1)))
                .orElseGet(() -> ofBytes(List.of(Bytes.latin1(bytes).split("\0", -1))));
    }

    /** The empty string past the last. */
    String get(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    Texts from(int index) {
        return with(values.subList(Math.min(index, values.size()), values.size()));
    }

    Texts with(List<String> others) {
        return legacy ? ofBytes(others) : new Texts(others, false);
    }
}
