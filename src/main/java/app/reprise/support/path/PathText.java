package app.reprise.support.path;

import app.reprise.support.text.StrictCharsets;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A path as people should read it. Under {@code LC_ALL=C}, {@link Path#toString} loses every accented letter. */
public final class PathText {
    private static final char UNDECODABLE = '\uFFFD';

    private PathText() {}

    /** For display only: the text may not lead back to the file. */
    public static String of(Path path) {
        String text = path.toString();
        if (text.indexOf(UNDECODABLE) < 0
                || !path.getFileSystem().getSeparator().equals("/")) {
            return text;
        }
        // A URI keeps the bytes of each name, and is absolute even where the path is not.
        List<String> names = List.of(path.toUri().getRawPath().split("/", 0));
        return names.subList(names.size() - path.getNameCount(), names.size()).stream()
                .map(PathText::unescape)
                .collect(Collectors.joining("/", path.isAbsolute() ? "/" : "", ""));
    }

    /** The last name of the path, or all of it for a root. */
    public static String nameOf(Path path) {
        return of(Objects.requireNonNullElse(path.getFileName(), path));
    }

    /** Reads the percent-escapes in a part of a URI as UTF-8, or as Latin-1 where they are not that. */
    public static String unescape(String escaped) {
        byte[] source = escaped.getBytes(StandardCharsets.UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < source.length) {
            if (isEscape(source, at)) {
                bytes.write(HexFormat.fromHexDigit(source[at + 1]) << 4 | HexFormat.fromHexDigit(source[at + 2]));
                at += 3;
            } else {
                bytes.write(source[at++]);
            }
        }
        return StrictCharsets.utf8OrLatin1(bytes.toByteArray());
    }

    private static boolean isEscape(byte[] text, int at) {
        return text[at] == '%'
                && at + 2 < text.length
                && HexFormat.isHexDigit(text[at + 1])
                && HexFormat.isHexDigit(text[at + 2]);
    }
}
