package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The comments of a FLAC or Ogg file.
 *
 * @param vendor with its length
 * @param rest whatever follows the last comment
 */
public record VorbisComments(ByteBuffer vendor, List<TagItem> items, ByteBuffer rest) {
    public static final String COMMENT = "comment";
    public static final String PICTURE = "METADATA_BLOCK_PICTURE";

    public static final VorbisComments NONE =
            new VorbisComments(ByteBuffer.allocate(Integer.BYTES), List.of(), ByteBuffer.allocate(0));

    public static VorbisComments of(ByteBuffer bytes) throws AudioException {
        ByteBuffer in = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        try {
            ByteBuffer vendor = Bytes.take(in, Integer.BYTES + in.getInt(0));
            List<TagItem> items = new ArrayList<>();
            for (long left = Integer.toUnsignedLong(in.getInt()); left > 0; left--) {
                ByteBuffer comment = Bytes.take(in, in.getInt());
                items.add(new TagItem(COMMENT, comment, read(comment)));
            }
            return new VorbisComments(vendor, items, in.slice());
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new AudioException(Failure.DAMAGED_COMMENTS.with());
        }
    }

    private static TagSet read(ByteBuffer comment) {
        int sign = IntStream.range(0, comment.limit())
                .filter(i -> comment.get(i) == '=')
                .findFirst()
                .orElse(-1);
        String name = Texts.ofUtf8(comment.slice(0, Math.max(0, sign))).get(0);
        ByteBuffer value = comment.slice(sign + 1, comment.limit() - sign - 1);
        boolean isBlock = name.equalsIgnoreCase(PICTURE);
        if (isBlock || name.equalsIgnoreCase("COVERART")) {
            try {
                ByteBuffer decoded = Base64.getMimeDecoder().decode(value);
                return isBlock ? Pictures.ofFlacBlock(decoded) : Pictures.of(Picture.OTHER, "", "", decoded);
            } catch (IllegalArgumentException damaged) {
                return Fields.unknown(name, comment);
            }
        }
        return name.equalsIgnoreCase("COVERARTMIME")
                ? TagSet.EMPTY
                : Fields.named(name, Texts.ofUtf8(value), new StoredItem(TagFormat.VORBIS, "", comment));
    }

    /** The bytes of all comments, with these in place of its own. */
    public byte[] holding(List<TagItem> comments) {
        return Bytes.join(
                Bytes.of(vendor),
                Bytes.littleEndian(comments.size(), Integer.BYTES),
                Bytes.join(comments.stream()
                        .map(item -> Bytes.join(
                                Bytes.littleEndian(item.whole().limit(), Integer.BYTES), Bytes.of(item.whole())))
                        .toList()),
                Bytes.of(rest));
    }
}
