package app.reprise.model.tags;

import app.reprise.support.text.StrictCharsets;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the text that old programs stored in their system's code page without naming it. It guesses nothing: a reading
 * counts if another file's Unicode shows it, if the owner named the code page, or if the usual code pages agree.
 */
public final class LegacyText {
    public static final Charset WESTERN = Charset.forName("windows-1252");

    private static final List<Charset> LATIN =
            charsets("windows-1252", "windows-1250", "windows-1254", "windows-1257", "windows-1258", "ISO-8859-2");

    /** Those that a person may name, and that another file's text is tried against. */
    public static final List<Charset> CODE_PAGES = Stream.concat(
                    LATIN.stream(),
                    charsets(
                            "windows-1251",
                            "KOI8-R",
                            "windows-1253",
                            "windows-1255",
                            "windows-1256",
                            "x-windows-874",
                            "windows-31j",
                            "GBK",
                            "Big5",
                            "x-windows-949")
                            .stream())
            .toList();

    /** ID3v1 cuts a text off here, or two bytes later. */
    private static final int SHORTEST_CUT = 28;

    private static final int LONGEST_CUT = 30;

    private static final String SIGNS =
            "\\x00-\\x7f\\x84\\x85\\x91-\\x94\\x96\\x97\\x99\\xa0\\xa9\\xab\\xae\\xb0\\xb4\\xb7\\xbb";

    /** The bytes that the Western, Central European and Turkish code pages read alike, but for two rare Slovak letters. */
    private static final Pattern ALIKE_IN_LATIN =
            Pattern.compile("[" + SIGNS + "\\x8a\\x9aàáâäåçéëíîóôöúüßÀÁÂÄÅÇÉËÍÎÓÔÖÚÜ]*");

    private static final Pattern ONLY_SIGNS = Pattern.compile("[" + SIGNS + "]*");
    private static final Pattern ACCENT_IN_A_WORD =
            Pattern.compile("[A-Za-z][\\x8a\\x9a\\xc0-\\xff]|[\\x8a\\x9a\\xc0-\\xff][A-Za-z]");
    private static final Pattern RUN_OF_HIGH_BYTES = Pattern.compile("[\\x80-\\xff]{3}");

    /** What Latin-1 such as "É®" or "ß«" would turn into as UTF-8, and no title holds. */
    private static final Pattern UNLIKELY =
            Pattern.compile("[\\p{InIPAExtensions}\\p{InNKo}\\p{InSyriac}\\p{Cn}\\x80-\\x9f]");

    private LegacyText() {}

    private static List<Charset> charsets(String... names) {
        return Stream.of(names).map(Charset::forName).toList();
    }

    /** Whether the text has a char beyond ASCII, and each could be a byte. */
    public static boolean mayBeBytes(String text) {
        int highest = text.chars().max().orElse(0);
        return highest > 0x7f && highest <= 0xff;
    }

    /** The tags in Unicode as far as that is certain. A field that is still in doubt stays marked as legacy. */
    static TagSet resolve(TagSet tags, TagSet other, @Nullable Charset named) {
        List<Tag> doubtful = tags.tags().stream()
                .filter(tag -> tag.values().stream().anyMatch(LegacyText::mayBeBytes))
                .toList();
        if (doubtful.isEmpty()) {
            return tags;
        }
        Map<String, List<Tag>> unicode = other.withTags(
                        other.tags().stream().filter(tag -> !tag.legacy()).toList())
                .byKey();
        Map<String, String> shown = new HashMap<>();
        Set<Charset> possible = new HashSet<>(CODE_PAGES);
        for (Tag tag : doubtful) {
            for (String value : tag.values()) {
                for (String theirs : TagSet.valuesOf(unicode.getOrDefault(tag.key(), List.of()))) {
                    List<Charset> pages = spelling(value, theirs, tag.legacy());
                    if (!pages.isEmpty()) {
                        shown.put(value, theirs);
                        possible.retainAll(tag.legacy() ? pages : CODE_PAGES);
                    }
                }
            }
        }
        Collection<Charset> pages = named != null && possible.contains(named)
                ? List.of(named)
                : possible.size() < CODE_PAGES.size()
                        ? possible
                        : Stream.ofNullable(named).toList();
        return tags.withTags(
                tags.tags().stream().map(tag -> resolve(tag, shown, pages)).toList());
    }

    private static Tag resolve(Tag tag, Map<String, String> shown, Collection<Charset> pages) {
        List<String> read = tag.values().stream()
                .flatMap(value -> Optional.ofNullable(shown.get(value))
                        .or(() -> tag.legacy() ? certain(value, pages) : Optional.of(value))
                        .stream())
                .toList();
        return read.size() < tag.values().size()
                ? tag
                : new Tag(tag.key(), tag.name(), read, false, read.equals(tag.values()) ? tag.stored() : null);
    }

    /** The encodings in which the bytes are that text. Unicode that a tagger garbled holds such bytes too. */
    private static List<Charset> spelling(String bytes, String text, boolean legacy) {
        return !mayBeBytes(bytes)
                ? List.of()
                : Stream.concat(CODE_PAGES.stream(), Stream.of(StandardCharsets.UTF_8))
                        .filter(page -> legacy || !LATIN.contains(page))
                        .filter(page -> read(bytes, page)
                                .filter(Normalizer.normalize(text, Normalizer.Form.NFC)::equals)
                                .isPresent())
                        .toList();
    }

    /** @param pages those in which the file may be, if anything is known of that */
    public static Optional<String> certain(String bytes, Collection<Charset> pages) {
        if (!mayBeBytes(bytes)) {
            return Optional.of(bytes);
        }
        List<String> readings = pages.stream()
                .flatMap(page -> read(bytes, page).stream())
                .distinct()
                .toList();
        return read(bytes, StandardCharsets.UTF_8)
                .or(() -> readings.size() == 1 ? Optional.of(readings.get(0)) : Optional.empty())
                .or(() -> isPlainLatin(bytes) ? read(bytes, WESTERN) : Optional.empty());
    }

    /** A collection is seldom in one code page, so none applies to text that has the shape of another script. */
    private static Optional<String> read(String bytes, Charset page) {
        Optional<String> text = StrictCharsets.decode(bytes.getBytes(StandardCharsets.ISO_8859_1), page);
        if (page.equals(StandardCharsets.UTF_8)) {
            return text.filter(UNLIKELY.asPredicate().negate());
        }
        boolean isLatin = LATIN.contains(page) || page.name().startsWith("ISO-8859-1");
        boolean fits = isLatin
                ? (ACCENT_IN_A_WORD.matcher(bytes).find() || !hasForeignWord(bytes))
                : page.newEncoder().maxBytesPerChar() > 1 ? !isPlainLatin(bytes) : !looksLatin(bytes);
        return text.filter(any -> fits).map(read -> Normalizer.normalize(read, Normalizer.Form.NFC));
    }

    /** Whether its accents stand among ASCII letters, as they do not in Greek, Cyrillic or East Asian text. */
    public static boolean looksLatin(String bytes) {
        return !hasForeignWord(bytes)
                && (ACCENT_IN_A_WORD.matcher(bytes).find()
                        || ONLY_SIGNS.matcher(bytes).matches());
    }

    public static boolean hasForeignWord(String bytes) {
        return RUN_OF_HIGH_BYTES.matcher(bytes).find();
    }

    private static boolean isPlainLatin(String bytes) {
        return looksLatin(bytes) && ALIKE_IN_LATIN.matcher(bytes).matches();
    }

    /** Whether the one is what ID3v1 has room for of the other. */
    static boolean isCutFrom(String start, String whole) {
        return start.length() >= SHORTEST_CUT - 1
                && start.length() <= LONGEST_CUT
                && whole.length() > start.length()
                && whole.startsWith(start);
    }

    /** The tags with only those values that none of the known texts has, whole or in another encoding. */
    static List<Tag> notIn(List<String> known, List<Tag> tags) {
        Set<String> plain = known.stream().map(LegacyText::plain).collect(Collectors.toSet());
        return tags.stream()
                .map(tag -> tag.with(tag.values().stream()
                        .filter(value -> !plain.contains(plain(value))
                                && known.stream()
                                        .noneMatch(text ->
                                                isCutFrom(value, text) || isCutFromAnySpelling(value, text, tag)))
                        .toList()))
                .filter(tag -> !tag.values().isEmpty())
                .toList();
    }

    private static boolean isCutFromAnySpelling(String bytes, String text, Tag tag) {
        return tag.legacy()
                && Stream.concat(CODE_PAGES.stream(), Stream.of(StandardCharsets.UTF_8))
                        .map(page -> new String(text.getBytes(page), StandardCharsets.ISO_8859_1))
                        .anyMatch(spelt -> spelt.equals(bytes) || isCutFrom(bytes, spelt));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text.strip(), Normalizer.Form.NFC).replaceAll("\\s+", " ");
    }

    /** As people know it. */
    public static String nameOf(Charset page) {
        return page.name().replace("x-windows", "windows").replace("windows-31j", "Shift_JIS");
    }

    /** By that name, or any other that Java knows it by. */
    public static Optional<Charset> codePage(String name) {
        return CODE_PAGES.stream()
                .filter(page -> Stream.concat(Stream.of(nameOf(page), page.name()), page.aliases().stream())
                        .anyMatch(name::equalsIgnoreCase))
                .findFirst();
    }
}
