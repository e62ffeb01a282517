package app.reprise.audio.tags;

import app.reprise.audio.io.Bytes;
import app.reprise.model.need.Spared;
import app.reprise.model.tags.LegacyText;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.ContentHash;
import java.math.BigInteger;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jaudiotagger.tag.reference.GenreTypes;

/** What the frames of an ID3v2 tag hold. */
public final class Id3Fields {
    public static final String MUSICBRAINZ = "http://musicbrainz.org";

    /** The roles in a list of people that are fields of their own. Any other is a performer's. */
    public static final Map<String, String> ROLES = Map.of(
            "PRODUCER",
            "producer",
            "ENGINEER",
            "engineer",
            "ARRANGER",
            "arranger",
            "MIXER",
            "mix",
            "DJMIXER",
            "DJ-mix");

    /** Loudness, seek tables, the disc's table of contents and receipts. FFmpeg reads the chapters. */
    private static final Pattern OF_THE_FILE =
            Pattern.compile("RVA[2D]?|RGAD|XRVA|MLLT|MLL|ASPI|SEEK|RBUF|BUF|MCDI|MCI|NCON|OWNE|CHAP|CTOC");

    /** Media players' identifiers and loudness values, and shops' receipts. */
    private static final Pattern PRIVATE_OWNER = Pattern.compile(
            "WM/.*|Zune.*|AverageLevel|PeakValue|www\\.amazon\\.com|Google/.*|com\\.apple\\.streaming\\..*");

    private static final Pattern NO_NAME =
            Pattern.compile("(?i)\\s*(comments?( \\d+)?|id3v1( comment)?|c0|description)?\\s*");
    private static final Pattern DATE_FRAME = Pattern.compile("TDRC|TYER?|TDAT?|TIME?");
    private static final Pattern GENRE_NUMBERS = Pattern.compile("\\((\\d{1,3})\\)|^(\\d{1,3})$");
    private static final Pattern FRAME_IN_JUNK = Pattern.compile("(T[A-Z][A-Z0-9]{2}|COMM|APIC|USLT|POPM|GEOB)\0");

    private static final Map<String, String> OTHER_IDS = Map.of(
            "GRP1",
            "GROUPING",
            "GP1",
            "GROUPING",
            "TORY",
            "ORIGINALDATE",
            "XDOR",
            "ORIGINALDATE",
            "XSOP",
            "ARTISTSORT",
            "XSOA",
            "ALBUMSORT",
            "XSOT",
            "TITLESORT",
            "MVN",
            "MOVEMENTNAME",
            "MVI",
            "MOVEMENT");

    private static final int LANGUAGE_BYTES = 3;

    private final Id3v2 tag;

    private Id3Fields(Id3v2 tag) {
        this.tag = tag;
    }

    public static List<TagItem> itemsOf(Id3v2 tag) {
        Id3Fields fields = new Id3Fields(tag);
        TagSet date = fields.date();
        return tag.frames().stream()
                .map(frame -> new TagItem(
                        frame.id(),
                        frame.whole(),
                        DATE_FRAME.matcher(frame.id()).matches() ? date : fields.read(frame)))
                .toList();
    }

    /** Frames that a damaged one hides are listed too. Other bytes in the padding are what an earlier tag left. */
    static TagSet of(Id3v2 tag) {
        boolean hidesFrames = !tag.standard()
                && FRAME_IN_JUNK.matcher(Bytes.latin1(tag.rest())).find();
        return TagItem.contentOf(itemsOf(tag)).orElse(hidesFrames ? Fields.unknown("ID3", tag.rest()) : TagSet.EMPTY);
    }

    /** Before version 2.4 a date takes up to three frames. */
    private TagSet date() {
        Function<String, List<String>> texts = ids -> tag.frames().stream()
                .filter(frame -> frame.id().matches(ids))
                .flatMap(frame -> Stream.ofNullable(frame.body()))
                .flatMap(body -> texts(body, 1).values().stream())
                .filter(text -> !text.isBlank())
                .toList();
        String day = String.join("", texts.apply("TDAT?"));
        String time = String.join("", texts.apply("TIME?"));
        String rest = !day.matches("(?!0000)\\d{4}")
                ? ""
                : day.replaceFirst("(..)(..)", "-$2-$1")
                        + (time.matches("\\d{4}") ? time.replaceFirst("(..)", "T$1:") : "");
        List<String> whole = texts.apply("TDRC");
        Stream<String> years = texts.apply("TYER?").stream()
                .map(year -> year.matches("\\d{4}") ? year + rest : year)
                .filter(year -> whole.stream().noneMatch(date -> date.startsWith(year)));
        return Fields.of(
                TagKeys.DATE, Texts.of(Stream.concat(whole.stream(), years).toArray(String[]::new)), null);
    }

    private TagSet read(Id3v2.Frame frame) {
        ByteBuffer body = frame.body();
        try {
            if (body == null) {
                return Fields.unknown(frame.id(), frame.whole());
            }
            return body.limit() == 0 || OF_THE_FILE.matcher(frame.id()).matches()
                    ? TagSet.EMPTY
                    : read(frame.id(), body.duplicate(), new StoredItem(tag.format(), frame.id(), body));
        } catch (BufferUnderflowException | IndexOutOfBoundsException cutShort) {
            return Fields.unknown(frame.id(), frame.whole());
        }
    }

    private TagSet read(String id, ByteBuffer body, StoredItem stored) {
        return switch (id) {
            case "TXXX", "TXX" ->
                Fields.named(texts(body, 1).get(0), texts(body, 1).from(1), stored);
            case "COMM", "COM" -> {
                Texts texts = texts(body, 1 + LANGUAGE_BYTES);
                yield Fields.named(
                        TagKeys.COMMENT + (NO_NAME.matcher(texts.get(0)).matches() ? "" : ":" + texts.get(0)),
                        texts.from(1),
                        stored);
            }
            case "USLT", "ULT" ->
                Fields.of(TagKeys.LYRICS, texts(body, 1 + LANGUAGE_BYTES).from(1), stored);
            case "USER" -> Fields.of("TERMSOFUSE", texts(body, 1 + LANGUAGE_BYTES), stored);
            case "TIPL", "TMCL", "IPLS", "IPL" -> people(texts(body, 1));
            case "TCON", "TCO" -> Fields.of(TagKeys.GENRE, genres(texts(body, 1)), stored);
            case "APIC", "PIC" -> picture(id, body);
            case "POPM", "POP" -> {
                Tag rating = Ratings.ofPopularity(next(body, 0), body.get() & 0xff, stored);
                yield TagSet.join(List.of(TagSet.of(List.of(rating)), plays(body)));
            }
            case "PCNT", "CNT" -> plays(body);
            case "PCST", "PCS" -> Fields.of("PODCAST", Texts.of("1"), stored);
            // Other owners' identifiers are theirs to work out again.
            case "UFID", "UFI" ->
                next(body, 0).equals(MUSICBRAINZ) ? Fields.of(keyOf(id), Texts.ofUtf8(body), stored) : TagSet.EMPTY;
            case "WXXX", "WXX" -> {
                String name = next(body, body.get());
                yield Fields.named(name.isBlank() ? "URL" : "URL:" + name, Texts.ofUtf8(body), stored);
            }
            case "SYLT", "SLT" -> unmapped(Spared.Reason.LYRICS, id, stored);
            case "PRIV" -> {
                String owner = next(body, 0);
                yield PRIVATE_OWNER.matcher(owner).matches() ? TagSet.EMPTY : data(id, owner, body, stored);
            }
            case "GEOB", "GEO" -> {
                int encoding = body.get();
                next(body, 0);
                next(body, encoding);
                String name = next(body, encoding);
                yield TagKeys.isOfTheFile(TagNames.keyOf(name)) ? TagSet.EMPTY : data(id, name, body, stored);
            }
            default -> other(id, body, stored);
        };
    }

    private TagSet other(String id, ByteBuffer body, StoredItem stored) {
        boolean isText = id.matches("T.*|MV.*|WFED?") || OTHER_IDS.containsKey(id);
        if (id.equals("TORY") || id.equals("TOR")) {
            // It stands beside the whole date, for players that know only the year.
            boolean isWhole =
                    tag.frames().stream().noneMatch(frame -> frame.id().equals("TDOR"));
            return Fields.of(keyOf(id), isWhole ? texts(body, 1) : Texts.of(), null);
        } else if (isText || id.startsWith("W")) {
            return Fields.of(keyOf(id), isText ? texts(body, 1) : Texts.ofUtf8(body), stored);
        }
        return unmapped(Spared.Reason.UNKNOWN_DATA, id, stored);
    }

    /** Taggers mix the versions' names. */
    private static String keyOf(String id) {
        return TagNames.keyOf(id.length() == 3 ? TagFormat.ID3V22 : TagFormat.ID3V24, id)
                .orElse(OTHER_IDS.getOrDefault(id, id));
    }

    private static TagSet data(String id, String name, ByteBuffer data, StoredItem stored) {
        return Fields.holdsDjCues(name)
                ? TagSet.of(Unmapped.of(Spared.Reason.DJ_CUES, name, ContentHash.of(data), null))
                : unmapped(Spared.Reason.UNKNOWN_DATA, id + "-" + name, stored);
    }

    private static TagSet unmapped(Spared.Reason kind, String name, StoredItem stored) {
        return TagSet.of(Unmapped.of(kind, name, ContentHash.of(stored.bytes()), stored));
    }

    private static TagSet plays(ByteBuffer counter) {
        BigInteger count = new BigInteger(1, Bytes.of(counter));
        return count.signum() == 0 ? TagSet.EMPTY : Fields.of(TagKeys.PLAY_COUNT, Texts.of(count.toString()), null);
    }

    private static TagSet picture(String id, ByteBuffer body) {
        int encoding = body.get();
        String mime = id.equals("PIC") ? Bytes.latin1(Bytes.take(body, 3)) : next(body, 0);
        int type = body.get();
        String description = next(body, encoding);
        return mime.equals("-->")
                ? Fields.of("URL:PICTURE", Texts.ofUtf8(body), null)
                : Pictures.of(
                        type,
                        mime,
                        encoding == 0
                                ? LegacyText.certain(description, List.of()).orElse("")
                                : description,
                        body);
    }

    private static TagSet people(Texts pairs) {
        List<TagSet> credits = new ArrayList<>();
        for (int i = 0; i < pairs.values().size(); i += 2) {
            String role = pairs.get(i);
            String name = pairs.get(i + 1);
            Optional<String> key = ROLES.keySet().stream()
                    .filter(own -> role.equalsIgnoreCase(ROLES.get(own)))
                    .findFirst();
            String value = key.isPresent() || role.isBlank() || role.equalsIgnoreCase(TagKeys.PERFORMER)
                    ? name
                    : name.isBlank() ? role : name + " (" + role + ")";
            credits.add(Fields.of(key.orElse(TagKeys.PERFORMER), pairs.with(List.of(value)), null));
        }
        return TagSet.join(credits);
    }

    /** "(17)", "17" and "(17)Rock" are all Rock. */
    private static Texts genres(Texts stored) {
        return stored.with(stored.values().stream()
                .flatMap(text -> Stream.concat(
                        GENRE_NUMBERS
                                .matcher(text)
                                .results()
                                .map(number ->
                                        genre(Integer.parseInt(number.group().replaceAll("\\D", "")))),
                        Stream.of(GENRE_NUMBERS.matcher(text).replaceAll(""))))
                .distinct()
                .toList());
    }

    /** Of ID3v1's list; the empty string past its end. */
    static String genre(int number) {
        return Objects.requireNonNullElse(GenreTypes.getInstanceOf().getValueForId(number), "");
    }

    /** All that follow the byte which names their encoding, from that position on. */
    private static Texts texts(ByteBuffer body, int from) {
        ByteBuffer in = body.slice(Math.min(from, body.limit()), Math.max(0, body.limit() - from));
        int encoding = in.hasRemaining() ? body.get(0) : 0;
        if (encoding == 3) {
            return Texts.ofUtf8(in);
        }
        List<String> values = new ArrayList<>();
        while (in.hasRemaining()) {
            values.add(next(in, encoding));
        }
        return encoding == 1 || encoding == 2 ? new Texts(values, false) : Texts.ofBytes(values);
    }

    /** Reads a text and the zero that ends it. */
    private static String next(ByteBuffer in, int encoding) {
        int step = encoding == 1 || encoding == 2 ? 2 : 1;
        int end = in.position();
        while (end + step <= in.limit() && (in.get(end) != 0 || in.get(end + step - 1) != 0)) {
            end += step;
        }
        byte[] text = Bytes.of(Bytes.take(in, end - in.position()));
        in.position(Math.min(in.limit(), end + step));
        return new String(
                text,
                switch (encoding) {
                    // It follows a byte-order mark, and is Windows's order without one.
                    case 1 -> Charset.forName("x-UTF-16LE-BOM");
                    case 2 -> StandardCharsets.UTF_16;
                    case 3 -> StandardCharsets.UTF_8;
                    default -> StandardCharsets.ISO_8859_1;
                });
    }
}
