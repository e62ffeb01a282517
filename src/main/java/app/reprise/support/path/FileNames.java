package app.reprise.support.path;

import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Works on names in their URI form, which keeps the bytes that the locale cannot decode. */
public final class FileNames {
    /** Most file systems allow 255 bytes, and a trash adds {@code .trashinfo}. */
    private static final int MAX_NAME_BYTES = 245;
    /** Leaves room for a number and an extension. */
    private static final int MAX_STEM_BYTES = 220;

    private static final int TRIED_IN_TURN = 16;
    private static final int LONGEST_EXTENSION = 8;
    private static final Pattern ONE_BYTE = Pattern.compile("%..|.");
    private static final Pattern INSIDE_A_LETTER = Pattern.compile("%[89AB].");
    private static final Pattern RESERVED = Pattern.compile("[^\\w.~%-]");

    private FileNames() {}

    public static Path folderOf(Path file) {
        return Objects.requireNonNull(file.getParent());
    }

    /** The name as people read it, without its extension. */
    public static String stem(Path file) {
        String name = PathText.nameOf(file);
        return name.substring(0, extensionAt(name));
    }

    /** The names that make up an absolute path, with all but letters, digits and {@code -._~} percent-escaped. */
    public static List<String> escapedNames(Path path) {
        // Not by URI.toASCIIString, which composes accents and so changes a name on Windows.
        String raw =
                new String(path.toUri().getRawPath().getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        List<String> names = List.of(raw.split("/", 0));
        return names.subList(names.size() - path.getNameCount(), names.size()).stream()
                .map(name -> RESERVED.matcher(name)
                        .replaceAll(match ->
                                String.format("%%%02X", (int) match.group().charAt(0))))
                .toList();
    }

    public static String escapedName(Path path) {
        return escapedNames(path).get(path.getNameCount() - 1);
    }

    public static Path child(Path folder, String escapedName) {
        String uri = folder.toUri().toString();
        return Path.of(URI.create(uri.endsWith("/") ? uri + escapedName : uri + "/" + escapedName));
    }

    /** Whether a name in the path is in an old 8-bit encoding, so that its text in UTF-8 would not lead to it. */
    public static boolean hasLegacyName(Path path) {
        return escapedNames(path).stream()
                .anyMatch(
                        name -> !URLDecoder.decode(name, StandardCharsets.UTF_8).equals(PathText.unescape(name)));
    }

    /** With its dot, or the empty string. */
    public static String extension(Path file) {
        String name = PathText.nameOf(file);
        return name.substring(extensionAt(name));
    }

    /** @param extension with its dot; it is put in lower case */
    public static Path withExtension(Path file, String extension) {
        String name = escapedName(file);
        return child(
                folderOf(file),
                name.substring(0, name.length() - extension(file).length()) + extension.toLowerCase(Locale.ROOT));
    }

    private static int extensionAt(String name) {
        int dot = name.lastIndexOf('.');
        int end = dot + 1;
        while (end < name.length()
                && name.charAt(end) < 0x80
                && (Character.isLetterOrDigit(name.charAt(end)) || name.charAt(end) == '_')) {
            end++;
        }
        return dot > 0 && end == name.length() && end > dot + 1 && end - dot - 1 <= LONGEST_EXTENSION
                ? dot
                : name.length();
    }

    /** One of {@code name.ext}, {@code name (2).ext} and so on in the folder that is not taken. */
    public static Path free(Path folder, Path file, Predicate<Path> taken) {
        String name = escapedName(file);
        String extension = extension(file);
        String stem = shortened(name.substring(0, name.length() - extension.length()));
        IntFunction<Path> numbered =
                number -> child(folder, number == 1 ? name : stem + "%20(" + number + ")" + extension);
        // A trash may hold thousands of one name, so after the first few the numbers are searched by halves.
        int used = 0;
        int free = 1;
        while (taken.test(numbered.apply(free))) {
            used = free;
            free = free < TRIED_IN_TURN ? free + 1 : 2 * free;
        }
        while (free - used > 1) {
            int middle = (used + free) / 2;
            if (taken.test(numbered.apply(middle))) {
                used = middle;
            } else {
                free = middle;
            }
        }
        return numbered.apply(free);
    }

    /** Whether a suffix can be added to the name. */
    public static boolean leavesRoom(Path file) {
        return ONE_BYTE.matcher(escapedName(file)).results().count() <= MAX_NAME_BYTES;
    }

    private static String shortened(String escaped) {
        List<String> bytes =
                ONE_BYTE.matcher(escaped).results().map(match -> match.group()).toList();
        int length = Math.min(bytes.size(), MAX_STEM_BYTES);
        while (length > 1
                && length < bytes.size()
                && INSIDE_A_LETTER.matcher(bytes.get(length)).matches()) {
            length--;
        }
        return String.join("", bytes.subList(0, length));
    }
}
