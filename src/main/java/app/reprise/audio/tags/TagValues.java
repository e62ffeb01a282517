package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.model.track.Tags;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jaudiotagger.tag.Tag;

/** The fields of one file, each with all its values, from the first of its tags that has it. */
final class TagValues {

    /** iTunes keeps an encoding's gain and padding in comments. */
    private static final Pattern ENCODER_NOTE = Pattern.compile("\\p{XDigit}{8} \\p{XDigit}{8} [\\p{XDigit} ]+");

    private static final String SEPARATOR = "; ";
    private static final Map<String, TagField> BY_NAME = byName();

    private final Map<TagField, List<String>> values = new EnumMap<>(TagField.class);
    private boolean hasCover;

    /** Gives names and values, such as those of one APE tag. */
    interface NamedTexts {
        void forEach(BiConsumer<String, String> sink) throws AudioException;
    }

    void add(Tag tag) {
        for (TagField field : TagField.values()) {
            field.key().ifPresent(key -> add(field, JaudiotaggerAdapter.values(tag, key, field.isPosition())));
        }
        hasCover |= !JaudiotaggerAdapter.pictures(tag).isEmpty();
    }

    void add(Tags tags) {
        Map.of(
                        TagField.TITLE,
                        tags.title(),
                        TagField.ARTIST,
                        tags.artist(),
                        TagField.ALBUM,
                        tags.album(),
                        TagField.ALBUM_ARTIST,
                        tags.albumArtist(),
                        TagField.TRACK,
                        tags.trackNumber(),
                        TagField.YEAR,
                        tags.year(),
                        TagField.GENRE,
                        tags.genre())
                .forEach((field, value) -> add(field, List.of(value)));
        hasCover |= tags.hasCover();
    }

    void addNamed(NamedTexts texts) throws AudioException {
        Map<TagField, List<String>> found = new EnumMap<>(TagField.class);
        texts.forEach((name, value) -> Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)))
                .ifPresent(field ->
                        found.computeIfAbsent(field, key -> new ArrayList<>()).add(value)));
        found.forEach(this::add);
    }

    void addCover() {
        hasCover = true;
    }

    private void add(TagField field, List<String> texts) {
        List<String> real = texts.stream()
                .map(String::trim)
                .filter(text -> !text.isEmpty()
                        && !(field.isPosition() && text.matches("0+"))
                        && !ENCODER_NOTE.matcher(text).matches())
                .distinct()
                .toList();
        int slash = real.isEmpty() || !field.isPosition() || field.isTotal()
                ? -1
                : real.get(0).indexOf('/');
        if (slash >= 0) {
            add(field, List.of(real.get(0).substring(0, slash)));
            add(field.counterpart(), List.of(real.get(0).substring(slash + 1)));
        } else if (!real.isEmpty()) {
            values.putIfAbsent(field, real);
        }
    }

    /** As they are stored, in whatever encoding. */
    Map<TagField, List<String>> unmended() {
        return values;
    }

    Map<TagField, List<String>> mended() {
        UnaryOperator<String> mend = LegacyTagEncodings.mender(unmendedTags().texts());
        Map<TagField, List<String>> mended = new EnumMap<>(TagField.class);
        values.forEach(
                (field, texts) -> mended.put(field, texts.stream().map(mend).toList()));
        return mended;
    }

    Tags tags() {
        return LegacyTagEncodings.mend(unmendedTags().tidied());
    }

    private Tags unmendedTags() {
        return new Tags(
                first(TagField.TITLE),
                all(TagField.ARTIST),
                first(TagField.ALBUM),
                all(TagField.ALBUM_ARTIST),
                first(TagField.TRACK),
                first(TagField.YEAR),
                all(TagField.GENRE),
                hasCover);
    }

    private String first(TagField field) {
        return values.getOrDefault(field, List.of("")).get(0);
    }

    private String all(TagField field) {
        return String.join(SEPARATOR, values.getOrDefault(field, List.of()));
    }

    /** The names in every kind of tag, and FFmpeg's. */
    private static Map<String, TagField> byName() {
        Map<String, TagField> fields = new HashMap<>(Map.of(
                "unsyncedlyrics",
                TagField.LYRICS,
                "totaltracks",
                TagField.TRACK_TOTAL,
                "totaldiscs",
                TagField.DISC_TOTAL));
        for (TagField field : TagField.values()) {
            Stream.concat(
                            Stream.of(field.name()),
                            Stream.of(
                                            TagField.Scheme.VORBIS,
                                            TagField.Scheme.APE,
                                            TagField.Scheme.MP4,
                                            TagField.Scheme.ASF)
                                    .map(field::nameIn))
                    .filter(name -> field.key().isPresent())
                    .forEach(name -> fields.putIfAbsent(name.toLowerCase(Locale.ROOT), field));
        }
        return Map.copyOf(fields);
    }
}
