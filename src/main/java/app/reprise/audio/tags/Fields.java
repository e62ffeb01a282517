package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a named text means, in whichever format it stands. */
final class Fields {
    /** In MP4, Serato's fields go without its name. */
    private static final Pattern DJ_CUES =
            Pattern.compile("(?i)(serato[ _])?(markers_?(v?2)?|beatgrid)|.*traktor4|cuepoints");

    private static final Pattern LOOP = Pattern.compile("LOOP_?(START|END|LENGTH)");

    /** FFmpeg reads these as chapters, whatever the format. */
    private static final Pattern CHAPTER = Pattern.compile("CHAPTER\\d+(NAME)?");

    /** These say how the samples must be played. */
    private static final Pattern SIGNAL_FLAG = Pattern.compile("PRE.?EMPHASIS|HDCD|MQAENCODER");

    private static final Pattern OFF = Pattern.compile("(?i)\\s*(0|no|false|off)\\s*");
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    private Fields() {}

    static boolean holdsDjCues(String name) {
        return DJ_CUES.matcher(name).matches();
    }

    static TagSet named(String name, Texts texts, @Nullable StoredItem stored) {
        return of(TagNames.keyOf(name), name, texts, stored);
    }

    static TagSet of(String key, Texts texts, @Nullable StoredItem stored) {
        return of(key, key, texts, stored);
    }

    private static TagSet of(String key, String name, Texts texts, @Nullable StoredItem stored) {
        List<String> values =
                texts.values().stream().filter(value -> !value.isBlank()).toList();
        Tag tag = new Tag(key, name, values, texts.with(values).legacy(), stored);
        Optional<Spared.Reason> kind = unmappedKind(key, values);
        if (kind.isPresent()) {
            return TagSet.of(
                    Unmapped.of(kind.get(), key, ContentHash.of(ByteBuffer.wrap(Bytes.utf8(key + values))), null));
        } else if (CHAPTER.matcher(key).matches()) {
            return TagSet.EMPTY;
        } else if (Ratings.isField(key)) {
            return TagSet.of(List.of(Ratings.read(tag)));
        } else if (key.equals(TagKeys.PLAY_COUNT)) {
            return TagSet.of(List.of(tag.with(values.stream()
                    .map(count -> String.valueOf(TagKeys.wholeNumber(count.strip())))
                    .toList())));
        }
        boolean isNumber = TagKeys.TOTALS.containsKey(key) || TagKeys.TOTALS.containsValue(key);
        return TagSet.of(isNumber ? numbers(tag) : List.of(tag));
    }

    private static Optional<Spared.Reason> unmappedKind(String key, List<String> values) {
        if (values.isEmpty()) {
            return Optional.empty();
        } else if (holdsDjCues(key)) {
            return Optional.of(Spared.Reason.DJ_CUES);
        } else if (LOOP.matcher(key).matches()) {
            return Optional.of(Spared.Reason.LOOP_POINTS);
        } else if (key.equals("CUESHEET")) {
            return Optional.of(Spared.Reason.CHAPTERS);
        }
        return SIGNAL_FLAG.matcher(key).matches() && !OFF.matcher(values.get(0)).matches()
                ? Optional.of(Spared.Reason.UNKNOWN_DATA)
                : Optional.empty();
    }

    /** "03/12" is track 3 and a total of 12. Such an item is never copied, as its total may be carried without it. */
    private static List<Tag> numbers(Tag tag) {
        String total = TagKeys.TOTALS.get(tag.key());
        List<List<String>> halves = tag.values().stream()
                .map(value -> Stream.of(value.split("/", total == null ? 1 : 2))
                        .map(half -> LEADING_ZEROS.matcher(half.strip()).replaceFirst(""))
                        .toList())
                .toList();
        BiFunction<String, Integer, Tag> half = (key, index) -> new Tag(
                key,
                key,
                halves.stream()
                        .flatMap(both -> both.stream().skip(index).limit(1))
                        .filter(text -> !text.isEmpty())
                        .toList(),
                tag.legacy(),
                null);
        return total == null || half.apply(total, 1).values().isEmpty()
                ? List.of(half.apply(tag.key(), 0))
                : List.of(half.apply(tag.key(), 0), half.apply(total, 1));
    }

    /** The parts of one tag, without its empty fields. */
    static TagSet all(List<TagSet> parts) {
        TagSet all = TagSet.join(parts);
        return all.withTags(all.tags().stream()
                        .filter(tag -> !tag.values().isEmpty())
                        .toList())
                .withCoverNamed();
    }

    /** Of a field whose value is no text. */
    static TagSet binary(String name, ByteBuffer value, @Nullable StoredItem stored) {
        if (TagKeys.isOfTheFile(TagNames.keyOf(name)) || Bytes.areZeros(value)) {
            return TagSet.EMPTY;
        }
        boolean cues = holdsDjCues(name);
        return TagSet.of(Unmapped.of(
                cues ? Spared.Reason.DJ_CUES : Spared.Reason.UNKNOWN_DATA,
                name,
                ContentHash.of(value),
                cues ? null : stored));
    }

    static TagSet unknown(String name, ByteBuffer bytes) {
        return TagSet.of(Unmapped.of(Spared.Reason.UNKNOWN_DATA, name, ContentHash.of(bytes), null));
    }

    /** Nothing if it is only padding. */
    static TagSet unknown(String name, ByteSource bytes) throws AudioException {
        return Bytes.areZeros(bytes)
                ? TagSet.EMPTY
                : TagSet.of(Unmapped.of(Spared.Reason.UNKNOWN_DATA, name, Bytes.hash(bytes), null));
    }
}
