package app.reprise.audio.tags;

import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** What the items of an APE tag hold. */
public final class ApeFields {
    public static final String PICTURE = "Cover Art";

    /** For each type of picture, what follows {@link #PICTURE} in brackets. */
    public static final List<String> PICTURE_TYPES = List.of(
            "Other",
            "Icon",
            "Other Icon",
            "Front",
            "Back",
            "Leaflet",
            "Media",
            "Lead Artist",
            "Artist",
            "Conductor",
            "Band",
            "Composer",
            "Lyricist",
            "Recording Location",
            "During Recording",
            "During Performance",
            "Video Capture",
            "Fish",
            "Illustration",
            "Band Logotype",
            "Publisher Logotype");

    private ApeFields() {}

    public static List<TagItem> itemsOf(List<ApeTag.Item> items) {
        return items.stream()
                .map(item -> new TagItem(item.key(), item.whole(), read(item)))
                .toList();
    }

    private static TagSet read(ApeTag.Item item) {
        StoredItem stored = new StoredItem(TagFormat.APE, "", item.whole());
        String key = item.key().toLowerCase(Locale.ROOT);
        if (item.isText()) {
            return Fields.named(item.key(), Texts.ofUtf8(item.value()), stored);
        } else if (!isPicture(item)) {
            return Fields.binary(item.key(), item.value(), stored);
        }
        int type = IntStream.range(0, PICTURE_TYPES.size())
                .filter(i -> key.contains("(" + PICTURE_TYPES.get(i).toLowerCase(Locale.ROOT) + ")"))
                .findFirst()
                .orElse(Picture.OTHER);
        // The image follows its file's name.
        return Pictures.of(
                type,
                "",
                "",
                item.value().duplicate().position(Bytes.latin1(item.value()).indexOf(0) + 1));
    }

    static boolean isPicture(ApeTag.Item item) {
        return !item.isText() && item.key().regionMatches(true, 0, PICTURE, 0, PICTURE.length());
    }
}
