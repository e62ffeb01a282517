package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.ApeFields;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.TagNames;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Makes the items of an APEv2 tag. */
record ApeWriter() implements ItemWriter {
    private static final int BINARY = 2;
    private static final Pattern KEY = Pattern.compile("(?i)(?!(ID3|TAG|OggS|MP\\+)$)[ -~]{2,255}");

    @Override
    public TagFormat format() {
        return TagFormat.APE;
    }

    @Override
    public String slotOf(String key) {
        return key.startsWith("MOVEMENT") ? key : ItemWriter.numberOf(key);
    }

    @Override
    public TagItem copy(StoredItem stored) {
        return ItemWriter.item("", Bytes.of(stored.bytes()));
    }

    @Override
    public List<TagItem> fields(TagSet slot) throws AudioException {
        List<TagItem> items = new ArrayList<>();
        for (Tag tag : ItemWriter.joined(slot)) {
            boolean isRating = TagKeys.isRating(tag.key());
            for (Tag field : isRating ? ItemWriter.ratingAsText(tag, "FMPS_RATING", TagKeys.RATING) : List.of(tag)) {
                String name = isRating
                        ? field.key()
                        : TagNames.idOf(format(), field.key()).orElseGet(() -> TagNames.freeFormName(format(), field));
                if (!KEY.matcher(name).matches()) {
                    throw new AudioException(Failure.DOES_NOT_FIT.with(name));
                }
                items.add(item(name, 0, Bytes.utf8(String.join("\0", ItemWriter.unicode(field)))));
            }
        }
        return items;
    }

    /** No two items may have one name, so all are numbered anew. */
    @Override
    public boolean joinsPictures() {
        return true;
    }

    @Override
    public List<TagItem> pictures(List<Picture> added, List<Picture> kept) {
        Map<Integer, Integer> counts = new HashMap<>();
        List<TagItem> items = new ArrayList<>();
        for (Picture picture : added) {
            int number = counts.merge(picture.type(), 1, Integer::sum);
            items.add(item(
                    ApeFields.PICTURE + " (" + ApeFields.PICTURE_TYPES.get(picture.type()) + ")"
                            + (number == 1 ? "" : " " + number),
                    BINARY,
                    Bytes.join(
                            Bytes.latin1(picture.mime().replace("image/", "cover.") + "\0"),
                            Bytes.of(picture.image()))));
        }
        return items;
    }

    private static TagItem item(String key, int flags, byte[] value) {
        return ItemWriter.item(
                key,
                Bytes.join(
                        Bytes.littleEndian(value.length, 4),
                        Bytes.littleEndian(flags, 4),
                        Bytes.latin1(key + "\0"),
                        value));
    }
}
