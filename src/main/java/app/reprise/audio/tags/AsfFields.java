package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the header of a WMA file holds. The place of an item is the object that lists it, or its name in the description. */
public final class AsfFields {
    public static final int HEADER = 30;
    public static final String PICTURE = "WM/Picture";
    public static final List<String> DESCRIBED = List.of("Title", "Author", "Copyright", "Description", "Rating");

    /** In the order in which players read them. */
    public static final List<String> LISTS = List.of(AsfObject.ATTRIBUTES, AsfObject.METADATA, AsfObject.LIBRARY);

    public static final int TEXT = 0;
    public static final int BYTES = 1;
    public static final int NUMBER = 3;
    private static final int IDENTIFIER = 6;

    private AsfFields() {}

    public static ByteBuffer headerOf(ByteSource file) throws AudioException {
        return file.tagBytes(
                        0,
                        file.tagBytes(0, HEADER).order(ByteOrder.LITTLE_ENDIAN).getLong(16))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    public static List<TagItem> itemsOf(ByteBuffer header) throws AudioException {
        try {
            List<AsfObject> objects = AsfObject.in(header, HEADER).stream()
                    .flatMap(AsfObject::withInner)
                    .toList();
            Stream<TagItem> described = objects.stream()
                    .filter(object -> object.id().equals(AsfObject.DESCRIPTION))
                    .flatMap(object -> IntStream.range(0, DESCRIBED.size())
                            .mapToObj(i -> described(
                                    DESCRIBED.get(i),
                                    ByteBuffer.wrap(object.texts().get(i)))))
                    .filter(item -> item.whole().limit() > 0);
            Stream<TagItem> listed = LISTS.stream()
                    .flatMap(list ->
                            objects.stream().filter(object -> object.id().equals(list)))
                    .flatMap(object -> object.attributes().stream()
                            .map(attribute -> new TagItem(object.id(), attribute.whole(), read(attribute))));
            return Stream.concat(described, listed).toList();
        } catch (IndexOutOfBoundsException | BufferUnderflowException e) {
            throw new AudioException(Failure.ODD_ASF_HEADER.with());
        }
    }

    private static TagItem described(String name, ByteBuffer text) {
        return new TagItem(name, text, field(name, text(text)));
    }

    private static TagSet read(AsfObject.Attribute attribute) {
        ByteBuffer value = attribute.value();
        if (attribute.name().equals(PICTURE)) {
            int type = value.get();
            int bytes = value.order(ByteOrder.LITTLE_ENDIAN).getInt();
            Texts names = text(Bytes.take(value, value.remaining() - bytes));
            return Pictures.of(type, names.get(0), names.get(1), value);
        }
        return attribute.type() == BYTES || attribute.type() >= IDENTIFIER
                ? Fields.binary(attribute.name(), value, null)
                : field(attribute.name(), attribute.type() == TEXT ? text(value) : number(value));
    }

    private static TagSet field(String name, Texts texts) {
        return Fields.named(TagNames.keyOf(TagFormat.ASF, name).orElse(name), texts, null);
    }

    static Texts text(ByteBuffer value) {
        return Texts.of(new String(Bytes.of(value), StandardCharsets.UTF_16LE).split("\0", -1));
    }

    static Texts number(ByteBuffer value) {
        return Texts.of(Long.toUnsignedString(ByteBuffer.wrap(Arrays.copyOf(Bytes.of(value), Long.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getLong()));
    }
}
