package app.reprise.collection.playlist;

import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One way to understand an entry, and the style in which it is written.
 *
 * @param scheme what stands before the path in a {@code file:} URL; empty in other entries
 * @param path as written, with slashes or backslashes
 * @param escaped whether it is percent-encoded
 */
record EntryLocation(String scheme, String path, boolean escaped) {
    private static final Pattern FILE_URL = Pattern.compile("(?i)file:(//localhost|//(?=/|[a-z]:))?(/(?=[a-z]:))?");
    private static final Pattern OTHER_URL = Pattern.compile("(?i)[a-z][a-z0-9+.-]+://");
    private static final Pattern ROOT =
            Pattern.compile("(?i)[a-z]:[/\\\\]|[/\\\\]{2}[^/\\\\]+[/\\\\][^/\\\\]+[/\\\\]|[/\\\\]");
    private static final Pattern ESCAPE = Pattern.compile("%\\p{XDigit}{2}");
    private static final Pattern SEPARATORS = Pattern.compile("[/\\\\]+");

    /** The likeliest first: a plain entry may be percent-encoded all the same, and a URL may not be. */
    static List<EntryLocation> of(String entry, ListFormat format) {
        Matcher url = FILE_URL.matcher(entry);
        boolean isUrl = url.lookingAt();
        if (!isUrl && OTHER_URL.matcher(entry).lookingAt()) {
            return List.of();
        }
        String scheme = isUrl ? url.group() : "";
        EntryLocation plain = new EntryLocation(scheme, entry.substring(scheme.length()), false);
        EntryLocation escaped = new EntryLocation(scheme, plain.path, true);
        boolean hasEscapes = ESCAPE.matcher(entry).find();
        if (format == ListFormat.XSPF) {
            return List.of(escaped);
        }
        if (isUrl && (hasEscapes || !entry.contains(" "))) {
            return List.of(escaped, plain);
        }
        return hasEscapes ? List.of(plain, escaped) : List.of(plain);
    }

    /** A slash, a drive or a network share, with its last separator; empty for a relative entry. */
    String root() {
        Matcher root = ROOT.matcher(path);
        return root.lookingAt() ? root.group() : "";
    }

    List<String> names() {
        return SEPARATORS
                .splitAsStream(path.substring(root().length()))
                .filter(name -> !name.isEmpty())
                .map(name -> escaped ? PathText.unescape(name) : name)
                .toList();
    }

    boolean hasBackslash() {
        return path.indexOf('\\') >= 0;
    }

    /**
     * An entry in the same style for another file.
     *
     * @param usualSeparator for an entry that shows none
     */
    String pointedAt(Path file, Path folder, String usualSeparator) {
        String separator = hasBackslash() ? "\\" : escaped || path.contains("/") ? "/" : usualSeparator;
        List<String> names = escaped
                ? FileNames.escapedNames(file)
                : IntStream.range(0, file.getNameCount())
                        .mapToObj(i -> PathText.of(file.getName(i)))
                        .toList();
        Path root = Objects.requireNonNull(file.getRoot());
        if (!root().isEmpty() || !root.equals(folder.getRoot())) {
            String start = scheme.isEmpty() && escaped && root().isEmpty() ? "file:///" : scheme;
            return start + root.toString().replace("\\", "/").replace("/", separator) + String.join(separator, names);
        }
        int shared = 0;
        while (shared < folder.getNameCount() && file.getName(shared).equals(folder.getName(shared))) {
            shared++;
        }
        String relative = (".." + separator).repeat(folder.getNameCount() - shared)
                + String.join(separator, names.subList(shared, names.size()));
        boolean dotted = path.startsWith("." + separator) && !relative.startsWith(".." + separator);
        boolean wouldBeMisread = relative.startsWith("#") || relative.startsWith(" ");
        return scheme + (dotted || wouldBeMisread ? "." + separator : "") + relative;
    }
}
