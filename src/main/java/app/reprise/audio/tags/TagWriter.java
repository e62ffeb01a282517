package app.reprise.audio.tags;

import app.reprise.model.Tags;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jaudiotagger.audio.AudioFile;
import org.jaudiotagger.audio.AudioFileIO;
import org.jaudiotagger.audio.mp3.MP3File;
import org.jaudiotagger.tag.FieldDataInvalidException;
import org.jaudiotagger.tag.Tag;
import org.jaudiotagger.tag.id3.ID3v23Tag;
import org.jaudiotagger.tag.id3.valuepair.ImageFormats;
import org.jaudiotagger.tag.images.Artwork;
import org.jaudiotagger.tag.images.StandardArtwork;
import org.jaudiotagger.tag.reference.PictureTypes;
import org.jaudiotagger.tag.wav.WavTag;

/** Fills a file's empty tags. It writes in place, so give it a scratch copy. */
public final class TagWriter {

    private static final Set<String> EXTENSIONS =
            Set.of(".mp3", ".flac", ".m4a", ".m4b", ".mp4", ".wma", ".wav", ".aif", ".aiff", ".aifc", ".dsf");
    /** iTunes keeps an encoding's gain and padding in comments. */
    private static final Pattern ENCODER_NOTE = Pattern.compile("\\p{XDigit}{8} \\p{XDigit}{8} [\\p{XDigit} ]+");

    private TagWriter() {}

    /** @param extension with its dot */
    public static boolean canWrite(String extension, String codec) {
        String lower = extension.toLowerCase(Locale.ROOT);
        return EXTENSIONS.contains(lower) || (Set.of(".ogg", ".oga").contains(lower) && codec.equals("vorbis"));
    }

    /** The fields that are filled. What Jaudiotagger cannot read is taken from the tags known already. */
    public static Map<TagField, List<String>> filled(Path file, Tags known) {
        Map<TagField, List<String>> fields = new EnumMap<>(TagField.class);
        Map.of(
                        TagField.TITLE,
                        known.title(),
                        TagField.ARTIST,
                        known.artist(),
                        TagField.ALBUM,
                        known.album(),
                        TagField.ALBUM_ARTIST,
                        known.albumArtist(),
                        TagField.TRACK,
                        known.trackNumber().replaceFirst("/.*", ""),
                        TagField.YEAR,
                        known.year(),
                        TagField.GENRE,
                        known.genre())
                .forEach((field, value) -> fields.put(field, List.of(value)));
        fields.values().removeIf(values -> values.get(0).isBlank());
        try {
            synchronized (JaudiotaggerAdapter.LOCK) {
                fields.putAll(filled(tagOf(AudioFileIO.read(file.toFile()))));
            }
            return fields;
        } catch (Exception unreadable) {
            return fields;
        }
    }

    /** Adds the fields that the file lacks, and the cover. Fails if a field that it had would not survive. */
    public static void fill(Path file, Map<TagField, List<String>> fields, Optional<byte[]> cover) throws IOException {
        boolean keptItsOwn;
        try {
            synchronized (JaudiotaggerAdapter.LOCK) {
                AudioFile audio = AudioFileIO.read(file.toFile());
                Tag tag = tagOf(audio);
                Map<TagField, List<String>> before = filled(tag);
                Map<TagField, List<String>> lacking = new TreeMap<>(fields);
                lacking.keySet().removeAll(before.keySet());
                setAll(tag, lacking);
                if (cover.isPresent()) {
                    tag.addField(artwork(cover.get()));
                }
                audio.commit();
                keptItsOwn = filled(tagOf(AudioFileIO.read(file.toFile())))
                        .entrySet()
                        .containsAll(before.entrySet());
            }
        } catch (Exception e) {
            throw new IOException(
                    "its tags cannot be written: "
                            + Objects.requireNonNullElse(e.getMessage(), "the format is not understood"),
                    e);
        }
        if (!keptItsOwn) {
            throw new IOException("writing would change a tag that it already has");
        }
    }

    private static Tag tagOf(AudioFile audio) throws FieldDataInvalidException {
        // Players ignore ID3v1 once there is an ID3v2 tag, so a new one starts from the old one's fields.
        if (audio instanceof MP3File mp3 && !mp3.hasID3v2Tag()) {
            mp3.setID3v2Tag(new ID3v23Tag());
            if (mp3.hasID3v1Tag()) {
                setAll(mp3.getID3v2Tag(), filled(mp3.getID3v1Tag()));
            }
        }
        if (audio instanceof MP3File mp3) {
            return mp3.getID3v2Tag();
        }
        Tag tag = audio.getTagOrCreateAndSetDefault();
        return tag instanceof WavTag wav ? id3Of(wav) : tag;
    }

    /** A WAV's own INFO chunk has few fields, no cover and no agreed encoding. */
    private static Tag id3Of(WavTag wav) {
        if (!wav.isExistingId3Tag()) {
            wav.syncToId3FromInfoIfEmpty();
        }
        return wav.getID3Tag();
    }

    private static Map<TagField, List<String>> filled(Tag tag) {
        Map<TagField, List<String>> fields = new EnumMap<>(TagField.class);
        for (TagField field : TagField.values()) {
            List<String> values = values(tag, field);
            if (!values.isEmpty()) {
                fields.put(field, values);
            }
        }
        return fields;
    }

    private static List<String> values(Tag tag, TagField field) {
        try {
            List<String> values = field.isPosition() ? List.of(tag.getFirst(field.key())) : tag.getAll(field.key());
            return values.stream()
                    .map(String::trim)
                    .filter(value -> !value.isEmpty()
                            && !(field.isPosition() && value.equals("0"))
                            && !ENCODER_NOTE.matcher(value).matches())
                    .toList();
        } catch (RuntimeException unknownToThisKindOfTag) {
            return List.of();
        }
    }

    private static void setAll(Tag tag, Map<TagField, List<String>> fields) throws FieldDataInvalidException {
        for (Map.Entry<TagField, List<String>> field : fields.entrySet()) {
            List<String> values = field.getValue();
            tag.setField(field.getKey().key(), values.get(0));
            for (String further : values.subList(1, values.size())) {
                tag.addField(field.getKey().key(), further);
            }
        }
    }

    private static Artwork artwork(byte[] image) {
        Artwork artwork = new StandardArtwork();
        artwork.setBinaryData(image);
        artwork.setMimeType(Objects.requireNonNullElse(
                ImageFormats.getMimeTypeForBinarySignature(image), ImageFormats.MIME_TYPE_JPEG));
        artwork.setPictureType(PictureTypes.DEFAULT_ID);
        return artwork;
    }
}
