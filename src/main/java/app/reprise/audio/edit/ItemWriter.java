package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.tags.Ratings;
import app.reprise.audio.tags.TagItem;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes the frames, atoms or other entries of one format of tag. */
interface ItemWriter {
    TagFormat format();

    /** Equal for the fields that share an item, as a track's number and their total may. */
    default String slotOf(String key) {
        return key;
    }

    /** For the fields of one slot. */
    List<TagItem> fields(TagSet slot) throws AudioException;

    /** Whether all pictures lie in one item. */
    default boolean joinsPictures() {
        return false;
    }

    /** @param kept those that the tag has besides */
    List<TagItem> pictures(List<Picture> added, List<Picture> kept) throws AudioException;

    TagItem copy(StoredItem stored);

    static TagItem item(String place, byte[] bytes) {
        return new TagItem(place, ByteBuffer.wrap(bytes), TagSet.EMPTY);
    }

    /** The number whose total this is, or else the key itself. */
    static String numberOf(String key) {
        return TagKeys.TOTALS.keySet().stream()
                .filter(number -> key.equals(TagKeys.TOTALS.get(number)))
                .findFirst()
                .orElse(key);
    }

    /** One field for each key, with a number and its total as "3/12" where there is one of each. */
    static List<Tag> joined(TagSet slot) throws AudioException {
        List<Tag> fields = oneForEachKey(slot);
        Tag number = fields.stream()
                .filter(tag -> TagKeys.TOTALS.containsKey(tag.key()))
                .findFirst()
                .orElse(null);
        if (number == null
                || fields.size() != 2
                || fields.stream().anyMatch(tag -> tag.values().size() != 1 || tag.legacy())) {
            return fields;
        }
        String total = fields.get(1 - fields.indexOf(number)).values().get(0);
        return List.of(number.with(List.of(number.values().get(0) + "/" + total)));
    }

    /** Fails where that would put text in doubt beside Unicode. */
    static List<Tag> oneForEachKey(TagSet slot) throws AudioException {
        List<Tag> fields = new ArrayList<>();
        for (List<Tag> tags : slot.byKey().values()) {
            boolean legacy = tags.stream().anyMatch(Tag::legacy);
            if (legacy
                    && tags.stream()
                            .anyMatch(tag -> !tag.legacy()
                                    && !String.join("", tag.values()).matches("\\p{ASCII}*"))) {
                throw inDoubt();
            }
            fields.add(new Tag(tags.get(0).key(), tags.get(0).name(), TagSet.valuesOf(tags), legacy, null));
        }
        return fields;
    }

    /** For a format that holds only Unicode. */
    static List<String> unicode(Tag tag) throws AudioException {
        if (tag.legacy()) {
            throw inDoubt();
        }
        return tag.values();
    }

    /** A rating under the names and on the scales that its rater, or else most players, look for. */
    static List<Tag> ratingAsText(Tag rating, String fractionName, String percentName) {
        Function<UnaryOperator<String>, String[]> scaled =
                scale -> rating.values().stream().map(scale).toArray(String[]::new);
        String rater = Ratings.raterOf(rating);
        return rater.isEmpty()
                ? List.of(
                        Tag.of(fractionName, scaled.apply(Ratings::fraction)),
                        Tag.of(percentName, scaled.apply(Ratings::percent)))
                : List.of(Tag.of(
                        rater.matches("[ -<>-}]+") ? rating.name() : rating.key(), scaled.apply(Ratings::fraction)));
    }

    private static AudioException inDoubt() {
        return new AudioException(Spared.Reason.CODE_PAGE.with().asCause());
    }
}
