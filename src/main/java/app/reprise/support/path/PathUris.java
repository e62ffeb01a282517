package app.reprise.support.path;

import java.io.File;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Paths as they are stored. A URI keeps the bytes of a name that the locale cannot decode, and holds no space or line break. */
public final class PathUris {
    private static final Pattern PLAIN_UNIX_PATH = Pattern.compile("/[\\w .,!~*'():@&=+$;/-]*");

    private PathUris() {}

    public static String of(Path path) {
        // Path.toUri asks the file system whether the path is a folder, which is slow on a network share.
        String text = path.toString();
        if (PLAIN_UNIX_PATH.matcher(text).matches() && path.getFileSystem().equals(FileSystems.getDefault())) {
            return "file://" + text.replace(" ", "%20");
        }
        return path.toUri().toString();
    }

    /** The file whose name is this one's followed by the suffix. */
    public static Path sibling(Path file, String suffix) {
        return toPath(of(file) + suffix);
    }

    public static Path toPath(String uri) {
        boolean plain = uri.startsWith("file:///") && File.separatorChar == '/';
        String text = plain ? uri.substring("file://".length()).replace("%20", " ") : uri;
        return plain && text.indexOf('%') < 0 ? Path.of(text) : Path.of(URI.create(uri));
    }
}
