package app.reprise.audio.edit;

import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.TagField;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file is to gain.
 *
 * @param further as {@link TagNames#furtherTagsOf} gives them
 */
public record TagAdditions(Map<TagField, List<String>> fields, byte @Nullable [] cover, Map<String, String> further) {
    private static final int FRONT_COVER = 3;

    public TagAdditions(Map<TagField, List<String>> fields, byte @Nullable [] cover) {
        this(fields, cover, Map.of());
    }

    /** Players also take a picture of no stated type for the cover. */
    static boolean isCover(int pictureType) {
        return pictureType == FRONT_COVER || pictureType == 0;
    }

    /** In the order of the fields. */
    Stream<TagField> present() {
        return fields.keySet().stream().sorted();
    }

    List<String> values(TagField field) {
        return fields.getOrDefault(field, List.of());
    }

    /** For a kind of tag that holds one text a field. */
    String joined(TagField field) {
        return String.join("; ", values(field));
    }

    /** With its total, as "3/12", and a rating as the fraction that FMPS asks for. */
    List<String> combined(TagField field) {
        return field.isPosition() && fields.containsKey(field.counterpart())
                ? List.of(joined(field) + "/" + joined(field.counterpart()))
                : plain(field);
    }

    /** With a rating as the fraction that FMPS asks for. */
    List<String> plain(TagField field) {
        return field == TagField.RATING ? List.of(String.valueOf(number(field) / 5.0)) : values(field);
    }

    /** 0 if it is none. */
    int number(TagField field) {
        return numberIn(joined(field));
    }

    static int numberIn(String text) {
        return text.matches("\\d{1,9}(\\.\\d*)?") ? (int) Math.round(Double.parseDouble(text)) : 0;
    }

    Optional<Picture> picture() {
        return Optional.ofNullable(cover).map(Picture::new);
    }

    /** A front cover. */
    record Picture(byte[] image) {

        byte[] type(int length) {
            return Bytes.bigEndian(FRONT_COVER, length);
        }

        /** Such as {@code png}. */
        String format() {
            String start = Bytes.latin1(ByteBuffer.wrap(image, 0, Math.min(image.length, 4)));
            return start.equals("\211PNG")
                    ? "png"
                    : start.equals("GIF8")
                            ? "gif"
                            : start.equals("RIFF") ? "webp" : start.startsWith("BM") ? "bmp" : "jpeg";
        }

        String mimeType() {
            return "image/" + format();
        }

        /** Without a description, and with its size left unstated. */
        byte[] asFlacBlock() {
            return Bytes.join(
                    type(4),
                    Bytes.bigEndian(mimeType().length(), 4),
                    Bytes.latin1(mimeType()),
                    new byte[20],
                    Bytes.bigEndian(image.length, 4),
                    image);
        }
    }
}
