package app.reprise.collection.playlist;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/** Takes any of Unicode's byte-order marks off the start of a text. */
public final class MarkedInput {
    private MarkedInput() {}

    public static BOMInputStream of(InputStream text) throws IOException {
        return BOMInputStream.builder()
                .setInputStream(text)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
    }
}
