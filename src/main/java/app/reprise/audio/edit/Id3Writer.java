package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.Id3Fields;
import app.reprise.audio.tags.Id3v2;
import app.reprise.audio.tags.Ratings;
import app.reprise.audio.tags.TagItem;
import app.reprise.audio.tags.TagNames;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.support.Failure;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the frames of an ID3v2 tag in its own version, and the tag from them. */
record Id3Writer(Id3v2 tag) implements ItemWriter {
    private static final int UNSYNCHRONISED_FRAME = 2;
    private static final int LARGEST = (1 << 28) - 1;
    private static final String PEOPLE = "people";
    private static final int YEAR_DIGITS = 4;
    private static final Pattern DATE = Pattern.compile("\\d{4}(-\\d\\d(-\\d\\d(T\\d\\d(:\\d\\d){0,2})?)?)?");
    private static final Pattern PERFORMER = Pattern.compile("(?s)(.*\\S) \\((\\S.*)\\)");
    private static final Pattern GENRE_NUMBER = Pattern.compile("\\(\\d+\\)|^\\d+$");

    static Id3Writer of(Id3v2 tag) throws AudioException {
        if (!tag.standard()) {
            throw new AudioException(Failure.ODD_ID3.with());
        }
        return new Id3Writer(tag);
    }

    List<TagItem> items() {
        return Id3Fields.itemsOf(tag);
    }

    /** The whole tag with its padding, and without the extended header and the footer, which hold nothing. */
    byte[] holding(List<TagItem> frames) throws AudioException {
        byte[] body = Bytes.join(
                Bytes.join(frames.stream().map(frame -> Bytes.of(frame.whole())).toList()), Bytes.of(tag.rest()));
        if (body.length > LARGEST) {
            throw new AudioException(Failure.LARGE_ID3.with());
        }
        return Bytes.join(
                Bytes.latin1("ID3"),
                new byte[] {(byte) tag.version(), 0, (byte) (unsynchronisesEachFrame() ? Id3v2.UNSYNCHRONISED : 0)},
                syncSafe(body.length),
                body);
    }

    @Override
    public TagFormat format() {
        return tag.format();
    }

    @Override
    public String slotOf(String key) {
        return isCredit(key) ? PEOPLE : ItemWriter.numberOf(key);
    }

    private static boolean isCredit(String key) {
        return key.equals(TagKeys.PERFORMER) || Id3Fields.ROLES.containsKey(key);
    }

    @Override
    public TagItem copy(StoredItem stored) {
        return frame(stored.id(), Bytes.of(stored.bytes()));
    }

    @Override
    public List<TagItem> fields(TagSet slot) throws AudioException {
        String key = slot.tags().get(0).key();
        if (isCredit(key)) {
            return people(ItemWriter.oneForEachKey(slot));
        } else if (key.equals(TagKeys.COMMENT) || key.equals(TagKeys.LYRICS)) {
            return described(slot.tags());
        }
        return ItemWriter.joined(slot).stream()
                .flatMap(field -> frames(field).stream())
                .toList();
    }

    private List<TagItem> frames(Tag field) {
        String key = field.key();
        List<String> values = field.values();
        String id = TagNames.idOf(format(), key).orElse("");
        boolean isOneAscii = values.size() == 1 && values.get(0).matches("[ -~]*");
        if (TagKeys.isRating(key)) {
            return ratings(field);
        } else if (key.startsWith(TagKeys.COMMENT + ":")) {
            return List.of(described(TagKeys.COMMENT, field.name().substring(TagKeys.COMMENT.length() + 1), field));
        } else if (key.equals(TagKeys.PLAY_COUNT)) {
            return List.of(frame(id, Bytes.bigEndian(TagSet.of(List.of(field)).playCount(), 4)));
        } else if (key.endsWith("DATE") && !id.isEmpty()) {
            return date(id, field);
        } else if (id.startsWith("UFI") && isOneAscii) {
            return List.of(frame(id, Bytes.latin1(Id3Fields.MUSICBRAINZ + "\0" + values.get(0))));
        } else if (id.startsWith("W") && !id.equals("WFED") && isOneAscii) {
            return List.of(frame(id, Bytes.latin1(values.get(0))));
        }
        boolean fits = id.matches("[TM].*")
                && !(key.equals(TagKeys.GENRE) && values.stream().anyMatch(GENRE_NUMBER.asPredicate()));
        return List.of(fits ? text(id, values, field.legacy()) : freeForm(field));
    }

    /** Before version 2.4 only the year has a frame that players read, and the whole date stands beside it. */
    private List<TagItem> date(String id, Tag field) {
        List<String> values = field.values();
        if (!values.stream().allMatch(DATE.asMatchPredicate())) {
            return List.of(freeForm(field));
        } else if (tag.version() == 4 || id.equals("TDRL")) {
            return List.of(text(id, values, false));
        }
        String year = values.get(0).substring(0, YEAR_DIGITS);
        TagItem ofYear = text(tag.version() == 2 ? id : id.equals("TDRC") ? "TYER" : "TORY", List.of(year), false);
        return values.equals(List.of(year))
                ? List.of(ofYear)
                : tag.version() == 2 ? List.of(ofYear, freeForm(field)) : List.of(text(id, values, false), ofYear);
    }

    private List<TagItem> ratings(Tag rating) {
        String rater = Ratings.raterOf(rating);
        List<String> raters = rater.isEmpty() ? List.of(Ratings.USUAL_RATER, "") : List.of(rater);
        return IntStream.range(0, Math.min(raters.size(), rating.values().size()))
                .mapToObj(i -> frame(versioned("POPM"), Bytes.join(Bytes.latin1(raters.get(i) + "\0"), new byte[] {
                    (byte) Ratings.popularity(rater, rating.values().get(i))
                })))
                .toList();
    }

    /** No two comments, or two lyrics, may have one language and name. */
    private List<TagItem> described(List<Tag> fields) {
        Set<String> taken = new HashSet<>();
        List<TagItem> frames = new ArrayList<>();
        for (Tag field : fields) {
            StoredItem stored = field.stored();
            if (stored != null
                    && format().takes(stored)
                    && stored.id().matches("COMM?|US?LT")
                    && taken.add(Bytes.latin1(stored.bytes().slice(1, 3)))) {
                frames.add(copy(stored));
                continue;
            }
            for (String value : field.values()) {
                String name = taken.add("eng")
                        ? ""
                        : (field.key().equals(TagKeys.LYRICS) ? "Lyrics " : "Comment ") + (frames.size() + 1);
                frames.add(described(field.key(), name, field.with(List.of(value))));
            }
        }
        return frames;
    }

    private TagItem described(String key, String name, Tag field) {
        return frame(
                TagNames.idOf(format(), key).orElseThrow(),
                Bytes.join(
                        encoding(field.legacy()),
                        Bytes.latin1("eng"),
                        texts(prefixed(name, field.values()), field.legacy())));
    }

    private List<TagItem> people(List<Tag> credits) {
        Map<String, List<String>> pairs = new TreeMap<>();
        List<TagItem> frames = new ArrayList<>();
        for (Tag credit : credits) {
            if (credit.legacy()) {
                frames.add(freeForm(credit));
                continue;
            }
            for (String value : credit.values()) {
                Matcher performer = PERFORMER.matcher(value);
                boolean plays = credit.key().equals(TagKeys.PERFORMER);
                boolean namesInstrument = plays
                        && performer.matches()
                        && Id3Fields.ROLES.values().stream().noneMatch(performer.group(2)::equalsIgnoreCase);
                pairs.computeIfAbsent(
                                tag.version() < 4 ? versioned("IPLS") : plays ? "TMCL" : "TIPL",
                                id -> new ArrayList<>())
                        .addAll(
                                namesInstrument
                                        ? List.of(performer.group(2), performer.group(1))
                                        : List.of(Id3Fields.ROLES.getOrDefault(credit.key(), "performer"), value));
            }
        }
        pairs.forEach((id, texts) -> frames.add(text(id, texts, false)));
        return frames;
    }

    @Override
    public List<TagItem> pictures(List<Picture> added, List<Picture> kept) {
        Set<String> taken = kept.stream().map(Picture::description).collect(Collectors.toCollection(HashSet::new));
        List<TagItem> frames = new ArrayList<>();
        for (Picture picture : added) {
            // No two may have one description.
            String description = picture.description();
            for (int number = 2; !taken.add(description); number++) {
                description = (picture.description() + " " + number).strip();
            }
            boolean ascii = description.matches("\\p{ASCII}*");
            String kind = tag.version() == 2
                    ? (picture.mime().replace("image/", "").replace("jpeg", "jpg") + "   ")
                            .substring(0, 3)
                            .toUpperCase(Locale.ROOT)
                    : picture.mime() + "\0";
            frames.add(frame(
                    tag.version() == 2 ? "PIC" : "APIC",
                    Bytes.join(
                            encoding(ascii),
                            Bytes.latin1(kind),
                            new byte[] {(byte) picture.type()},
                            encoded(description + "\0", ascii),
                            Bytes.of(picture.image()))));
        }
        return frames;
    }

    private TagItem freeForm(Tag field) {
        String name = TagNames.freeFormName(format(), field);
        return text(
                versioned("TXXX"),
                prefixed(field.legacy() && !name.matches("\\p{ASCII}*") ? field.key() : name, field.values()),
                field.legacy());
    }

    private static List<String> prefixed(String name, List<String> values) {
        return Stream.concat(Stream.of(name), values.stream()).toList();
    }

    /** Zeros part the values in every version, as most taggers write and read them. */
    private TagItem text(String id, List<String> values, boolean asBytes) {
        return frame(id, Bytes.join(encoding(asBytes), texts(values, asBytes)));
    }

    private byte[] texts(List<String> values, boolean asBytes) {
        return Bytes.join(IntStream.range(0, values.size())
                .mapToObj(i -> encoded(values.get(i) + (i < values.size() - 1 ? "\0" : ""), asBytes))
                .toList());
    }

    private byte[] encoding(boolean asBytes) {
        return new byte[] {(byte) (asBytes ? 0 : tag.version() == 4 ? 3 : 1)};
    }

    private byte[] encoded(String text, boolean asBytes) {
        return asBytes
                ? Bytes.latin1(text)
                : tag.version() == 4 ? Bytes.utf8(text) : ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE);
    }

    /** For the frames whose old names are the start of their new ones. */
    private String versioned(String id) {
        return tag.version() == 2 ? id.substring(0, 3) : id;
    }

    private TagItem frame(String id, byte[] plain) {
        byte[] body = unsynchronisesEachFrame()
                ? Bytes.latin1(new String(plain, StandardCharsets.ISO_8859_1)
                        .replaceAll("\377(?=[\\x00\340-\377]|\\z)", "\377\0"))
                : plain;
        return ItemWriter.item(
                id,
                tag.version() == 2
                        ? Bytes.join(Bytes.latin1(id), Bytes.bigEndian(body.length, 3), body)
                        : Bytes.join(
                                Arrays.copyOf(Bytes.latin1(id), 4),
                                tag.version() == 4 ? syncSafe(body.length) : Bytes.bigEndian(body.length, 4),
                                Bytes.bigEndian(unsynchronisesEachFrame() ? UNSYNCHRONISED_FRAME : 0, 2),
                                body));
    }

    private boolean unsynchronisesEachFrame() {
        return tag.version() == 4 && (tag.flags() & Id3v2.UNSYNCHRONISED) != 0;
    }

    private static byte[] syncSafe(int length) {
        return new byte[] {
            (byte) (length >> 21 & 0x7f),
            (byte) (length >> 14 & 0x7f),
            (byte) (length >> 7 & 0x7f),
            (byte) (length & 0x7f)
        };
    }
}
