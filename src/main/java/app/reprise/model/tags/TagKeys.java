package app.reprise.model.tags;

import app.reprise.model.track.Tags;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What the key of a field says of it. Keys are names of Vorbis comments, in capitals, as Picard has them. */
public final class TagKeys {
    public static final String TITLE = "TITLE";
    public static final String ARTIST = "ARTIST";
    public static final String ALBUM = "ALBUM";
    public static final String ALBUM_ARTIST = "ALBUMARTIST";
    public static final String ALBUM_ID = "MUSICBRAINZ_ALBUMID";
    public static final String TRACK = "TRACKNUMBER";
    public static final String DISC = "DISCNUMBER";
    public static final String DATE = "DATE";
    public static final String GENRE = "GENRE";
    public static final String DESCRIPTION = "DESCRIPTION";
    public static final String LYRICS = "LYRICS";
    public static final String PLAY_COUNT = "PLAYCOUNT";

    /** Each value is a name, with any instrument after it in brackets. */
    public static final String PERFORMER = "PERFORMER";

    /** One that has a name of its own has that after a colon. */
    public static final String COMMENT = "COMMENT";

    /** In stars, whole or half. One whose rater is known has that after a colon. */
    public static final String RATING = "RATING";

    /** For each number that some formats store as "3/12", its total. */
    public static final Map<String, String> TOTALS =
            Map.of(TRACK, "TRACKTOTAL", DISC, "DISCTOTAL", "MOVEMENT", "MOVEMENTTOTAL");

    private static final Pattern OF_THE_ALBUM = Pattern.compile(
            "ALBUM.*|(TRACK|DISC)(NUMBER|TOTAL)|DISC(SUBTITLE|ID)|DATE|COMPILATION|RELEASE.*|MUSICBRAINZ_(ALBUM|RELEASE|DISC).*"
                    + "|DISCOGS_(RELEASE|MASTER|ALBUM|LABEL|CATALOG).*|LABEL|MEDIA|CATALOGNUMBER|BARCODE|UPC|ASIN|REPLAYGAIN_ALBUM.*|R128_ALBUM.*");

    /** Loudness, gapless data, encoders' and rippers' records, shops' receipts and what programs work out again. */
    private static final Pattern OF_THE_FILE = Pattern.compile(
            "(REPLAYGAIN|MP3GAIN|R128|GAPLESS|WAVEFORMATEXTENSIBLE|ACCURATERIP|CTDB|STATISTICS|WMFSDK|DEVICECONFORMANCE).*"
                    + "|ENCOD(ER|ED|ING).*|ITUN(NORM|SMPB|PGAP|MOVI|EXTC|ESCDDB.*)|(ALBUM)?DYNAMICRANGE|.*FINGERPRINT|CDTOC|MD5|(EAC)?LOG(FILE)?"
                    + "|LENGTH|DURATION|BPS|NUMBEROF(FRAMES|BYTES)|T(SIZ|FLT|DEN|DTG|DLY)|SOFTWARE|TOOL|RIPPINGTOOL|CODINGHISTORY|TIMEREFERENCE"
                    + "|MAJORBRAND|MINORVERSION|COMPATIBLEBRANDS|CREATIONTIME|HANDLERNAME|VENDOR(ID)?|ISVBR|VBRPEAK|BUFFERAVERAGE|PEAKVALUE|AVERAGELEVEL"
                    + "|WM(MEDIACLASS.*|WM.*ID|UNIQUEFILEIDENTIFIER|PROVIDER.*|MCDI|TOOL.*|TRACK|ENCODING.*|WMADRC.*)|ASFLEAKYBUCKETPAIRS|MEDIAFOUNDATIONVERSION"
                    + "|(AP|AT|CN|CM|GE|PL|SF|AK)ID|PURD|OWNR|XID|FLVR|PGAP|SERATO(ANALYSIS.*|AUTO?GAIN|AUTOTAGS|OVERVIEW|RELVOL|OFFSETS|VIDEOASSOC|VIDASSOC)");

    private static final Pattern NEITHER_LETTER_NOR_DIGIT = Pattern.compile("[^A-Z0-9]");
    private static final Pattern ZERO = Pattern.compile("0+(\\.0*)?|0000-00-00");
    private static final Pattern NO_LYRICS = Pattern.compile(
            "(?i)\\W*(no lyrics( found| available)?|(lyrics )?(not found|not available|unavailable)|n/a|none)\\W*");

    private TagKeys() {}

    /** Whether it would be wrong on another album. */
    public static boolean isOfTheAlbum(String key) {
        return OF_THE_ALBUM.matcher(key).matches();
    }

    /** Whether it tells of one encoding or file, and would be wrong in another. */
    public static boolean isOfTheFile(String key) {
        String name = key.startsWith(COMMENT + ":") ? key.substring(COMMENT.length()) : key;
        return OF_THE_FILE
                .matcher(NEITHER_LETTER_NOR_DIGIT.matcher(name).replaceAll(""))
                .matches();
    }

    public static boolean isComment(String key) {
        return key.equals(COMMENT) || key.startsWith(COMMENT + ":") || key.equals(DESCRIPTION);
    }

    public static boolean isRating(String key) {
        return key.equals(RATING) || key.startsWith(RATING + ":");
    }

    /** Whether it is a title, a genre or the like, of which one file's is as good as another's. */
    static boolean isDescription(String key) {
        return !isComment(key)
                && !isRating(key)
                && !List.of(LYRICS, PLAY_COUNT, PERFORMER).contains(key);
    }

    /** Whether a program wrote it because it knew none. */
    public static boolean isPlaceholder(String key, String value) {
        return switch (key) {
            case TITLE, ARTIST, ALBUM, ALBUM_ARTIST, "COMPOSER" -> Tags.isPlaceholder(value);
            case GENRE -> Tags.isPlaceholder(value) || value.matches("(?i)other|genre|none");
            case LYRICS -> NO_LYRICS.matcher(value).matches();
            case "LANGUAGE" -> value.equalsIgnoreCase("und");
            case "ITUNESMEDIATYPE" -> value.equals("1");
            case TRACK,
                    DISC,
                    "TRACKTOTAL",
                    "DISCTOTAL",
                    DATE,
                    "ORIGINALDATE",
                    "ORIGINALYEAR",
                    "BPM",
                    PLAY_COUNT,
                    "COMPILATION",
                    "PODCAST",
                    "SHOWMOVEMENT",
                    "ITUNESADVISORY" -> ZERO.matcher(value).matches();
            default -> value.isBlank();
        };
    }

    /** 0 if it is none. */
    public static int wholeNumber(String text) {
        return text.matches("\\d{1,9}(\\.\\d*)?") ? (int) Double.parseDouble(text) : 0;
    }
}
