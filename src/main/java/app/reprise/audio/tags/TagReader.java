package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.demux.FormatSignature;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.io.FileByteSource;
import app.reprise.model.tags.LegacyText;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.track.Tags;
import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jaudiotagger.tag.FieldKey;
import org.jspecify.annotations.Nullable;

/** Reads the few tags by which a scan shows and sorts a file. Nothing here throws for a bad file, and nothing writes. */
public final class TagReader {
    private static final String SEPARATOR = "; ";

    /** ICU has no confidence in the few characters of a tag unless it sees them many times. */
    private static final int REPEATS = 20;

    /** Its confidence in an encoding that merely does not forbid the bytes. */
    private static final int ONLY_POSSIBLE = 10;

    private static final Map<String, FieldKey> FIELDS = Map.of(
            TagKeys.TITLE, FieldKey.TITLE,
            TagKeys.ARTIST, FieldKey.ARTIST,
            TagKeys.ALBUM, FieldKey.ALBUM,
            TagKeys.ALBUM_ARTIST, FieldKey.ALBUM_ARTIST,
            TagKeys.TRACK, FieldKey.TRACK,
            TagKeys.DATE, FieldKey.YEAR,
            TagKeys.GENRE, FieldKey.GENRE);

    private TagReader() {}

    public static Tags read(Path file, Tags fallback) {
        return read(file, fallback, null);
    }

    /**
     * Each field from the first that has it: the format's own tag, ID3v2, APE, the fallback, ID3v1.
     *
     * @param codePage the one that the owner named for legacy text
     */
    public static Tags read(Path file, Tags fallback, @Nullable Charset codePage) {
        List<Tags> found = new ArrayList<>();
        try (FileByteSource bytes = FileByteSource.open(file)) {
            ByteWindow window = new ByteWindow(bytes);
            long start = OuterTagLocator.skipId3(window, 0);
            FormatSignature signature = FormatSignature.at(window, start);
            if (signature != null) {
                if (signature.demuxer().equals("mov")) {
                    // Jaudiotagger and FFmpeg read only the first value of an atom.
                    found.add(of(Mp4Fields.textsOf(bytes.slice(start, bytes.size()))::values, false));
                }
                JaudiotaggerAdapter.ownTag(file, signature.demuxer())
                        .map(TagReader::of)
                        .ifPresent(found::add);
            }
            Id3Reader.all(bytes).forEach(tag -> found.add(of(tag)));
            List<ApeTag.Item> ape = ApeTag.itemsOf(bytes);
            found.add(of(
                    TagItem.contentOf(ApeFields.itemsOf(
                            ape.stream().filter(ApeTag.Item::isText).toList()))::values,
                    ape.stream().anyMatch(ApeFields::isPicture)));
            found.add(fallback.tidied());
            Id3Reader.trailing(bytes).map(TagReader::of).ifPresent(found::add);
        } catch (AudioException e) {
            found.add(fallback.tidied());
        }
        return shown(found.stream().reduce(Tags.NONE, Tags::orElse), codePage);
    }

    private static Tags of(org.jaudiotagger.tag.Tag tag) {
        return of(
                key -> JaudiotaggerAdapter.values(
                        tag, Objects.requireNonNull(FIELDS.get(key)), key.equals(TagKeys.TRACK)),
                !JaudiotaggerAdapter.pictures(tag).isEmpty());
    }

    private static Tags of(Function<String, List<String>> fields, boolean hasCover) {
        BiFunction<String, Integer, String> text = (key, most) -> fields.apply(key).stream()
                .map(String::trim)
                .filter(value -> !value.isEmpty())
                .distinct()
                .limit(most)
                .collect(Collectors.joining(SEPARATOR));
        return new Tags(
                        text.apply(TagKeys.TITLE, 1),
                        text.apply(TagKeys.ARTIST, Integer.MAX_VALUE),
                        text.apply(TagKeys.ALBUM, 1),
                        text.apply(TagKeys.ALBUM_ARTIST, Integer.MAX_VALUE),
                        text.apply(TagKeys.TRACK, 1),
                        text.apply(TagKeys.DATE, 1),
                        text.apply(TagKeys.GENRE, Integer.MAX_VALUE),
                        hasCover)
                .tidied();
    }

    /** Legacy text as far as it is certain, and else by a guess, which is only ever shown. */
    static Tags shown(Tags tags, @Nullable Charset codePage) {
        List<Charset> named = Stream.ofNullable(codePage).toList();
        String doubtful = tags.texts()
                .filter(text -> LegacyText.certain(text, named).isEmpty() && LegacyText.hasForeignWord(text))
                .collect(Collectors.joining(" "));
        List<Charset> guessed = doubtful.isEmpty()
                ? List.of()
                : Stream.ofNullable(new CharsetDetector()
                                .setText(Bytes.latin1((doubtful + " ").repeat(REPEATS)))
                                .detect())
                        .filter(match -> match.getConfidence() > ONLY_POSSIBLE)
                        .map(CharsetMatch::getName)
                        .filter(Charset::isSupported)
                        .map(Charset::forName)
                        .filter(page -> !page.name().startsWith("UTF") && page.canEncode())
                        .toList();
        return tags.map(text -> LegacyText.certain(text, named)
                .or(() -> LegacyText.certain(
                        text, guessed.isEmpty() || LegacyText.looksLatin(text) ? List.of(LegacyText.WESTERN) : guessed))
                .orElse(text));
    }

    /** The embedded front cover, or else the first picture, as it is stored. */
    public static Optional<byte[]> cover(Path file) {
        try (FileByteSource bytes = FileByteSource.open(file)) {
            return TagSetReader.read(DetectedFormat.of(bytes)).pictures().stream()
                    .min(Comparator.comparing(picture -> picture.type() != Picture.FRONT))
                    .map(picture -> Bytes.of(picture.image()));
        } catch (AudioException e) {
            return Optional.empty();
        }
    }
}
