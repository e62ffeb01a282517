package app.reprise.audio.tags;

import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The key of a field for each of its names, and its name in each format. The table is {@code names.txt}. */
public final class TagNames {
    private static final String FREE_FORM = ":";
    private static final int OTHER_SPELLINGS = 6;
    private static final Pattern SIGNS = Pattern.compile("[^A-Z0-9%]");
    private static final Pattern PLAIN = Pattern.compile("[ -<>-}]*");
    private static final Pattern LYRICS = Pattern.compile("(UN)?(SYNCED ?)?LYRICS((:|-[A-Z]{3}$|-.*-[A-Z]{3}$).*)?");

    private static final Map<String, List<String>> ROWS = new HashMap<>();
    private static final Map<List<Object>, String> BY_OWN_NAME = new HashMap<>();
    private static final Map<String, String> BY_SPELLING = new HashMap<>();

    static {
        try (InputStream table = Objects.requireNonNull(TagNames.class.getResourceAsStream("names.txt"))) {
            new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .forEach(line -> add(List.of(line.split("\\|", -1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private TagNames() {}

    private static void add(List<String> row) {
        String key = row.get(0);
        ROWS.put(key, row);
        Stream.concat(
                        // FFmpeg writes the frames that it does not know, such as USLT, as free-form names.
                        Stream.of(key, row.get(column(TagFormat.APE)), row.get(column(TagFormat.ID3V24))),
                        Stream.of(row.get(OTHER_SPELLINGS).split(",")))
                .filter(name -> !name.isEmpty())
                .forEach(name -> BY_SPELLING.put(folded(name), key));
        for (int column = 1; column < OTHER_SPELLINGS; column++) {
            String name = row.get(column);
            if (name.startsWith(FREE_FORM) || name.contains("/")) {
                BY_SPELLING.put(folded(name), key);
            } else if (!name.isEmpty()) {
                BY_OWN_NAME.put(List.of(column, name), key);
            }
        }
    }

    private static int column(TagFormat format) {
        return switch (format) {
            case NONE, VORBIS -> 0;
            case ID3V23, ID3V24 -> 1;
            case ID3V22 -> 2;
            case MP4 -> 3;
            case APE -> 4;
            case ASF -> 5;
        };
    }

    private static String folded(String name) {
        return SIGNS.matcher(ascii(name)).replaceAll("");
    }

    /** In capitals and in the letters that Vorbis comments allow: without accents, and any others as in a URL. */
    private static String ascii(String name) {
        String capitals = name.strip().toUpperCase(Locale.ROOT);
        if (PLAIN.matcher(capitals).matches()) {
            return capitals;
        }
        return Normalizer.normalize(capitals, Normalizer.Form.NFD)
                .replaceAll("(?<=[A-Z])\\p{M}+", "")
                .codePoints()
                .mapToObj(Character::toString)
                .map(letter -> PLAIN.matcher(letter).matches()
                        ? letter
                        : HexFormat.of().withPrefix("%").withUpperCase().formatHex(Bytes.utf8(letter)))
                .collect(Collectors.joining());
    }

    /** Of a free-form name. */
    public static String keyOf(String name) {
        String plain = ascii(name);
        return plain.isEmpty()
                ? TagKeys.COMMENT
                : LYRICS.matcher(plain).matches() ? TagKeys.LYRICS : BY_SPELLING.getOrDefault(folded(plain), plain);
    }

    /** Of a frame, atom or attribute that the format itself defines. */
    public static Optional<String> keyOf(TagFormat format, String id) {
        return Optional.ofNullable(BY_OWN_NAME.get(List.of(column(format), id)));
    }

    /** The frame or atom that the format has for the field. */
    public static Optional<String> idOf(TagFormat format, String key) {
        return cell(format, key).filter(name -> !name.startsWith(FREE_FORM));
    }

    /** For a format that has none, or a value that does not fit it. */
    public static String freeFormName(TagFormat format, Tag tag) {
        boolean keepsSpelling = !ROWS.containsKey(tag.key())
                && keyOf(tag.name()).equals(tag.key())
                && keyOf(format, tag.name()).isEmpty()
                && (PLAIN.matcher(tag.name()).matches() || format.isId3());
        return cell(format == TagFormat.ID3V22 ? TagFormat.ID3V23 : format, tag.key())
                .filter(name -> name.startsWith(FREE_FORM))
                .map(name -> name.substring(1))
                .orElse(keepsSpelling ? tag.name() : tag.key());
    }

    private static Optional<String> cell(TagFormat format, String key) {
        return Optional.ofNullable(ROWS.get(key))
                .map(row -> row.get(column(format)))
                .filter(name -> !name.isEmpty());
    }
}
