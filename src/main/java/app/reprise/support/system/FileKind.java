package app.reprise.support.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;

/** What a name in a folder stands for, with each system's peculiarities taken out. */
public enum FileKind {
    FILE,
    /** A file whose bytes are only in the cloud. Opening it downloads them. */
    PLACEHOLDER,
    FOLDER,
    /** A symbolic link; or on Windows a folder with a reparse point, which may lead elsewhere or to itself. */
    LINK,
    /** A pipe or a device. */
    SPECIAL;

    private static final int DEVICE = 0x40;
    private static final int REPARSE_POINT = 0x400;

    /** Offline, to be recalled on opening, and to be recalled on reading. */
    private static final int IN_THE_CLOUD = 0x1000 | 0x40000 | 0x400000;

    public static FileKind of(Path path, LinkOption... options) throws IOException {
        if (hasView(path, "unix")) {
            return ofUnix(path, Files.readAttributes(path, "isDirectory,isSymbolicLink,isRegularFile", options));
        }
        return ofWindows(
                Files.readAttributes(path, hasView(path, "dos") ? "dos:*" : "*", options), options.length == 0);
    }

    /** Like {@link Files#isRegularFile}, which on Windows is false for the files of OneDrive and of deduplicated shares. */
    public static boolean isFile(Path path, LinkOption... options) {
        try {
            return of(path, options) == FILE;
        } catch (IOException e) {
            return false;
        }
    }

    public static boolean hasView(Path path, String view) {
        return path.getFileSystem().supportedFileAttributeViews().contains(view);
    }

    /** @param attributes with the three that {@link #of} reads */
    public static FileKind ofUnix(Path path, Map<String, Object> attributes) {
        if (is(attributes, "isRegularFile")) {
            return OperatingSystem.isMac() && MacFileFlags.isDataless(path) ? PLACEHOLDER : FILE;
        }
        return is(attributes, "isDirectory") ? FOLDER : is(attributes, "isSymbolicLink") ? LINK : SPECIAL;
    }

    /** Java calls whatever has a reparse point "other", so this goes by Windows's own bits. */
    private static FileKind ofWindows(Map<String, Object> attributes, boolean followed) {
        int bits = attributes.get("attributes") instanceof Integer known ? known : 0;
        if (is(attributes, "isSymbolicLink")) {
            return LINK;
        } else if (is(attributes, "isDirectory")) {
            return (bits & REPARSE_POINT) != 0 && !followed ? LINK : FOLDER;
        } else if ((bits & DEVICE) != 0 || (is(attributes, "isOther") && (bits & REPARSE_POINT) == 0)) {
            return SPECIAL;
        }
        return (bits & IN_THE_CLOUD) != 0 ? PLACEHOLDER : FILE;
    }

    private static boolean is(Map<String, Object> attributes, String name) {
        return Boolean.TRUE.equals(attributes.get(name));
    }
}
