package app.reprise.importing;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fills in a pattern such as {@code {albumartist}/{year} - {album}/{track} {title}}. */
final class PathPattern {
    static final String DISC = "{disc}";
    static final String ALBUM = "{album}";
    static final String NAME = "{name}";
    static final Pattern FIELD = Pattern.compile("\\{([a-z:1]+)}");

    private static final List<String> FIELDS = List.of(
            "albumartist",
            "artist",
            "album",
            "year",
            "disc",
            "track",
            "track:1",
            "title",
            "genre",
            "initial",
            "format",
            "name");
    private static final String SEPARATORS = "[ ._-]*";

    private PathPattern() {}

    static String fieldNames() {
        return FIELDS.stream().map(field -> "{" + field + "}").collect(Collectors.joining(", "));
    }

    /** Whether it stays in the library, has only known fields, and tells one track from another. */
    static boolean isValid(String pattern) {
        List<String> names = namesOf(pattern);
        String last = names.get(names.size() - 1);
        return FIELD.matcher(pattern).results().allMatch(field -> FIELDS.contains(field.group(1)))
                && !FIELD.matcher(pattern).replaceAll("").matches("(?s).*[{}\\\\].*")
                && names.stream().noneMatch(name -> name.matches("[. ]*"))
                && Stream.of("{title}", "{track", NAME).anyMatch(last::contains);
    }

    static List<String> namesOf(String pattern) {
        return List.of(pattern.split("/", -1));
    }

    /** The same, with the discs apart. */
    static String withDiscs(String pattern) {
        int file = pattern.lastIndexOf('/') + 1;
        int track = pattern.indexOf("{track", file);
        if (pattern.contains(DISC)) {
            return pattern;
        }
        return track >= 0
                ? pattern.substring(0, track) + DISC + "-" + pattern.substring(track)
                : pattern.indexOf(NAME, file) >= 0 && pattern.contains(ALBUM)
                        ? pattern.substring(0, file) + "CD" + DISC + "/" + pattern.substring(file)
                        : pattern;
    }

    /** One name. An empty field takes its brackets or its separator with it, and no value can make a further folder. */
    static String fill(String name, Map<String, String> values) {
        String left = name;
        for (String field : FIELDS) {
            if (values.getOrDefault(field, "").isEmpty() && left.contains("{" + field + "}")) {
                String empty = Pattern.quote("{" + field + "}");
                left = left.replaceAll(" *[(\\[]" + empty + "[)\\]]", "")
                        .replaceAll(SEPARATORS + empty + "(?=$|[)\\]])|" + empty + SEPARATORS, "")
                        .replaceFirst("^" + SEPARATORS, "");
            }
        }
        return FIELD.matcher(left)
                .replaceAll(field -> Matcher.quoteReplacement(values.getOrDefault(field.group(1), "")))
                .strip();
    }
}
