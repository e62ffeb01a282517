package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.AsfFields;
import app.reprise.audio.tags.AsfObject;
import app.reprise.audio.tags.Ratings;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.TagNames;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Makes the attributes of a WMA file. */
record AsfWriter() implements ItemWriter {
    private static final int LONGEST_PLAIN_VALUE = 0xffff;

    @Override
    public TagFormat format() {
        return TagFormat.ASF;
    }

    @Override
    public TagItem copy(StoredItem stored) {
        throw new IllegalArgumentException("no attribute is read with its bytes");
    }

    @Override
    public List<TagItem> fields(TagSet slot) throws AudioException {
        List<TagItem> items = new ArrayList<>();
        for (Tag field : ItemWriter.oneForEachKey(slot)) {
            if (!TagKeys.isRating(field.key())) {
                items.addAll(texts(
                        TagNames.idOf(format(), field.key()).orElseGet(() -> TagNames.freeFormName(format(), field)),
                        field));
                continue;
            }
            Tag fraction = ItemWriter.ratingAsText(field, "FMPS/Rating", "").get(0);
            items.addAll(texts(fraction.key(), fraction));
            Ratings.forWindows(field.values().get(0))
                    .filter(any -> field.key().equals(TagKeys.RATING))
                    .ifPresent(value ->
                            items.add(plain("WM/SharedUserRating", AsfFields.NUMBER, Bytes.littleEndian(value, 4))));
        }
        return items;
    }

    /** Only the library takes a name twice, or a value over 64 kB. */
    private static List<TagItem> texts(String name, Tag field) throws AudioException {
        List<TagItem> items = new ArrayList<>();
        for (String text : ItemWriter.unicode(field)) {
            byte[] value = text(text);
            if (!items.isEmpty() || value.length > LONGEST_PLAIN_VALUE) {
                items.add(inLibrary(name, AsfFields.TEXT, value));
            } else {
                items.add(
                        AsfFields.DESCRIBED.contains(name)
                                ? ItemWriter.item(name, value)
                                : plain(name, AsfFields.TEXT, value));
            }
        }
        return items;
    }

    @Override
    public List<TagItem> pictures(List<Picture> added, List<Picture> kept) {
        return added.stream()
                .map(picture -> inLibrary(
                        AsfFields.PICTURE,
                        AsfFields.BYTES,
                        Bytes.join(
                                new byte[] {(byte) picture.type()},
                                Bytes.littleEndian(picture.bytes(), 4),
                                text(picture.mime()),
                                text(picture.description()),
                                Bytes.of(picture.image()))))
                .toList();
    }

    private static TagItem plain(String name, int type, byte[] value) {
        return ItemWriter.item(
                AsfObject.ATTRIBUTES,
                Bytes.join(
                        Bytes.littleEndian(text(name).length, 2),
                        text(name),
                        Bytes.littleEndian(type, 2),
                        Bytes.littleEndian(value.length, 2),
                        value));
    }

    private static TagItem inLibrary(String name, int type, byte[] value) {
        return ItemWriter.item(
                AsfObject.LIBRARY,
                Bytes.join(
                        new byte[4],
                        Bytes.littleEndian(text(name).length, 2),
                        Bytes.littleEndian(type, 2),
                        Bytes.littleEndian(value.length, 4),
                        text(name),
                        value));
    }

    private static byte[] text(String text) {
        return (text + "\0").getBytes(StandardCharsets.UTF_16LE);
    }
}
