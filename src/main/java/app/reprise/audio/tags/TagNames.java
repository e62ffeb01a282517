package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.Container;
import app.reprise.audio.demux.ContainerMetadata;
import app.reprise.audio.demux.DetectedFormat;
import app.reprise.audio.io.FileByteSource;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jaudiotagger.tag.FieldKey;

/** The names of tags beyond the {@link TagField}s, and one key for each tag whatever its name in a format. */
public final class TagNames {
    /** The key of a front cover. */
    public static final String COVER = "COVER";

    public static final String RECORDING_ID = "MUSICBRAINZ_TRACKID";

    /** As a Vorbis comment, in ID3 and in MP4, then other spellings. A name with a space is that of a free-form tag. */
    private static final List<List<String>> ROWS = Stream.of(
                    "COMPILATION|TCMP|cpil|TCP",
                    "ARTISTSORT|TSOP|soar|sort_artist|XSOP",
                    "ALBUMSORT|TSOA|soal|sort_album|XSOA",
                    "TITLESORT|TSOT|sonm|sort_name|XSOT",
                    "ALBUMARTISTSORT|TSO2|soaa|sort_album_artist",
                    "COMPOSERSORT|TSOC|soco|sort_composer",
                    "LABEL|TPUB|LABEL|publisher|organization",
                    "COPYRIGHT|TCOP|cprt",
                    "LANGUAGE|TLAN|LANGUAGE",
                    "LYRICIST|TEXT|LYRICIST",
                    "REMIXER|TPE4|REMIXER",
                    "SUBTITLE|TIT3|SUBTITLE",
                    "DISCSUBTITLE|TSST|DISCSUBTITLE",
                    "MEDIA|TMED|MEDIA",
                    "MOOD|TMOO|MOOD",
                    "ORIGINALDATE|TDOR|ORIGINALDATE|TORY",
                    "ORIGINALARTIST|TOPE|ORIGINALARTIST",
                    "MUSICBRAINZ_ALBUMID|MusicBrainz Album Id",
                    "MUSICBRAINZ_ARTISTID|MusicBrainz Artist Id",
                    "MUSICBRAINZ_ALBUMARTISTID|MusicBrainz Album Artist Id",
                    "MUSICBRAINZ_RELEASEGROUPID|MusicBrainz Release Group Id",
                    "MUSICBRAINZ_RELEASETRACKID|MusicBrainz Release Track Id",
                    "MUSICBRAINZ_WORKID|MusicBrainz Work Id",
                    RECORDING_ID + "|MusicBrainz Track Id",
                    "RELEASETYPE|MusicBrainz Album Type",
                    "RELEASESTATUS|MusicBrainz Album Status",
                    "RELEASECOUNTRY|MusicBrainz Album Release Country",
                    "ACOUSTID_ID|Acoustid Id")
            .map(row -> List.of(row.split("\\|", -1)))
            .toList();

    private static final Map<String, String> KEYS = keys();

    /** They tell of the encoding or the rip, and would be wrong in another file. */
    private static final Pattern OF_THE_FILE = Pattern.compile(
            "ENCOD.*|.*(GAIN|PEAK).*|R128.*|ITUN.*|ID3V2PRIV.*|MAJORBRAND|MINORVERSION|COMPATIBLEBRANDS|CREATIONTIME|HANDLERNAME|VENDOR.*"
                    + "|WAVEFORMAT.*|T(LEN|SIZ|FLT|DEN|DTG|SSE|ENC)|GAPLESS.*|MEDIATYPE|SOFTWARE|TOOL.*|WM(FSDK|ENCOD).*|ISVBR|DEVICECONF.*|CUESHEET|CHAPTER.*|LOOP.*|LOG(FILE)?"
                    + "|ACCURATERIP.*|CTDB.*|MD5|.*DYNAMICRANGE|.*FINGERPRINT|(ALLOWED)?SERATO.*|MARKERS.*|BEATGRID|TRAKTOR4|CUEPOINTS|MQA.*|HDCD|PREEMPHASIS|TIMEREFERENCE|CODINGHISTORY");

    private static final Pattern OF_THE_ALBUM = Pattern.compile(
            "ALBUM.+|(TRACK|DISC).*|YEAR|COMPILATION|RELEASE.*|MUSICBRAINZ_(ALBUM|RELEASE).*|LABEL|MEDIA|CATALOGNUMBER|BARCODE|ASIN");

    private TagNames() {}

    private static Map<String, String> keys() {
        Map<String, String> keys = new HashMap<>();
        ROWS.forEach(row -> row.forEach(name -> keys.put(folded(name), row.get(0))));
        for (TagField field : TagField.values()) {
            keys.put(folded(field.name()), field.name());
            Stream.of(TagField.Scheme.values())
                    .forEach(scheme -> keys.putIfAbsent(folded(field.nameIn(scheme)), field.name()));
        }
        Map.of(
                        TagField.YEAR,
                        "TYER|TDAT|TDA",
                        TagField.GENRE,
                        "gnre",
                        TagField.TRACK_TOTAL,
                        "TOTALTRACKS",
                        TagField.DISC_TOTAL,
                        "TOTALDISCS",
                        TagField.RATING,
                        "rate|RATING WMP|RATING WINAMP|RATING MM")
                .forEach((field, names) ->
                        Stream.of(names.split("\\|", -1)).forEach(name -> keys.put(folded(name), field.name())));
        Stream.of("covr", ApeTag.FRONT_COVER, "COVERART").forEach(name -> keys.put(folded(name), COVER));
        return Map.copyOf(keys);
    }

    private static String folded(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\d©]", "");
    }

    /** For a {@link TagField}, the name of its constant. */
    public static String keyOf(String name) {
        String key = name.matches("(?i)rating:.*")
                ? "RATING"
                : name.matches("(?i)(un)?(synced ?)?lyrics([-_: ].*)?") ? "LYRICS" : folded(name);
        return KEYS.getOrDefault(key, key);
    }

    /** Whether the tag would be wrong, or split the album in a player, if one track had it and the others not. */
    public static boolean isOfTheAlbum(String key) {
        return OF_THE_ALBUM.matcher(key).matches();
    }

    /** The name of a frame or atom of its own, or else that of a free-form tag. */
    public static String nameIn(TagField.Scheme scheme, String name) {
        List<String> row = ROWS.stream()
                .filter(known -> known.get(0).equals(name))
                .findFirst()
                .orElse(List.of(name));
        return switch (scheme) {
            case ID3 -> row.get(Math.min(1, row.size() - 1));
            case MP4 -> row.get(Math.min(2, row.size() - 1));
            default -> name;
        };
    }

    /** The texts of a file that are no {@link TagField} and hold for any copy, by their names as Vorbis comments. */
    public static Map<String, String> furtherTagsOf(Path file) throws AudioException {
        Map<String, String> found = new TreeMap<>();
        Set<String> fields = Stream.concat(
                        Stream.of(COVER), Stream.of(TagField.values()).map(TagField::name))
                .collect(Collectors.toSet());
        BiConsumer<String, String> sink = (name, text) -> {
            String key = keyOf(name);
            boolean isLanguageOfStream = key.equals("LANGUAGE") && text.equals("und");
            if (!fields.contains(key)
                    && !OF_THE_FILE.matcher(folded(name)).matches()
                    && name.matches("[ -<>-}]{2,}")
                    && !text.isBlank()
                    && !isLanguageOfStream) {
                found.putIfAbsent(KEYS.containsValue(key) ? key : name.toUpperCase(Locale.ROOT), text);
            }
        };
        try (FileByteSource bytes = FileByteSource.open(file);
                Container container = DetectedFormat.of(bytes).container()) {
            ContainerMetadata.forEachFileField(container, sink);
            ApeTag.forEachText(ApeTag.itemsOf(bytes), sink);
            // FFmpeg passes over the frame in which ID3 has it.
            Stream.concat(
                            Id3Reader.all(bytes).stream(),
                            JaudiotaggerAdapter.ownTag(
                                    file, DetectedFormat.of(bytes).demuxer())
                                    .stream())
                    .forEach(tag -> JaudiotaggerAdapter.values(tag, FieldKey.MUSICBRAINZ_TRACK_ID, true)
                            .forEach(id -> sink.accept(RECORDING_ID, id)));
        }
        return found;
    }
}
