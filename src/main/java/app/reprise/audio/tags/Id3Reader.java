package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Chunk;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.TagException;
import org.jaudiotagger.tag.id3.ID3v11Tag;
import org.jaudiotagger.tag.id3.ID3v1Tag;
import org.jaudiotagger.tag.id3.ID3v22Tag;
import org.jaudiotagger.tag.id3.ID3v23Tag;
import org.jaudiotagger.tag.id3.ID3v24Tag;

/** The ID3 tags around a file of any format, handed to Jaudiotagger as bytes so that the name does not matter. */
final class Id3Reader {
    private static final int MOST_STACKED = 16;

    private Id3Reader() {}

    /** Those before the sound, and the one that a DSF or DFF file holds after it. */
    static List<Tag> all(ByteSource file) throws AudioException {
        List<Tag> tags = leading(file);
        ByteWindow window = new ByteWindow(file);
        long inner = window.has(0, "DSD ") ? dsfTagStart(file) : 0;
        if (window.has(0, "FRM8")) {
            inner = Chunk.Form.DFF.chunksOf(file).stream()
                    .filter(Chunk::isId3)
                    .mapToLong(Chunk::body)
                    .findFirst()
                    .orElse(0);
        }
        if (inner > 0 && inner < file.size()) {
            tags.addAll(leading(file.slice(inner, file.size())));
        }
        return tags;
    }

    /** The outermost first, since the program that wrote last put it there. */
    private static List<Tag> leading(ByteSource file) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        List<Tag> tags = new ArrayList<>();
        long position = 0;
        for (int count = 0, length;
                count < MOST_STACKED && (length = OuterTagLocator.id3Length(window, position)) > 0;
                count++) {
            InputLimits.checkTagBytes(position + length);
            ByteBuffer bytes = file.peek(position, length);
            JaudiotaggerAdapter.attempt(() -> switch (bytes.get(3)) {
                        case 2 -> new ID3v22Tag(bytes, "");
                        case 3 -> new ID3v23Tag(bytes, "");
                        default -> new ID3v24Tag(bytes, "");
                    })
                    .ifPresent(tags::add);
            position += length;
        }
        return tags;
    }

    static Optional<Tag> trailing(ByteSource file) throws AudioException {
        ByteBuffer bytes = file.peek(file.size() - OuterTagLocator.ID3V1_BYTES, OuterTagLocator.ID3V1_BYTES);
        // In an APE tag of 131 bytes, the "TAG" of "APETAGEX" stands just there.
        if (bytes.limit() < OuterTagLocator.ID3V1_BYTES
                || OuterTagLocator.apeEnd(new ByteWindow(file)) == file.size()
                || bytes.getInt(0) >> 8 != ('T' << 16 | 'A' << 8 | 'G')) {
            return Optional.empty();
        }
        return JaudiotaggerAdapter.attempt(() -> read(new ID3v11Tag(), bytes))
                .or(() -> JaudiotaggerAdapter.attempt(() -> read(new ID3v1Tag(), bytes)));
    }

    private static Tag read(ID3v1Tag tag, ByteBuffer bytes) throws TagException {
        tag.read(bytes.duplicate());
        return tag;
    }

    /** 0 if it has none. */
    static long dsfTagStart(ByteSource file) throws AudioException {
        return file.tagBytes(20, 28).order(ByteOrder.LITTLE_ENDIAN).getLong();
    }
}
