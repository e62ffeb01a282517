package app.reprise.cleanup.disk;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import app.reprise.model.track.ContentHash;
import app.reprise.store.user.Change;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Questions to the file system that change nothing. */
public final class FileFacts {
    private FileFacts() {}

    /** Whether the name is taken, if only by a dangling link. Throws where that cannot be told. */
    public static boolean exists(Path path) throws IOException {
        try {
            Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** The folder and those above it, as far as they are not there, the outermost first. */
    public static List<Path> missingFolders(Path folder) {
        Deque<Path> missing = new ArrayDeque<>();
        for (Path at = folder; at.getParent() != null && !Files.isDirectory(at); at = at.getParent()) {
            missing.push(at);
        }
        return List.copyOf(missing);
    }

    /** A value that is equal for two paths on one volume. */
    public static Object volumeOf(Path path) throws IOException {
        return isUnix(path) ? Files.getAttribute(path, "unix:dev") : Files.getFileStore(path);
    }

    /** The highest folder of the volume that a folder is on. */
    public static Path topOfVolume(Path folder) throws IOException {
        Path top = folder;
        while (top.getParent() != null && volumeOf(top.getParent()).equals(volumeOf(folder))) {
            top = top.getParent();
        }
        return top;
    }

    /** Whether the folder is missing or empty, as the place of a drive is once that has gone. */
    public static boolean isVacant(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        } catch (IOException | UncheckedIOException e) {
            return true;
        }
    }

    public static Change.Original original(Path file, ContentHash hash) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        return new Change.Original(
                hash,
                attributes.size(),
                attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS),
                mode(file),
                owner(file),
                unixNumber(file, "gid", -1));
    }

    /** A value that is equal for two files that the same people may use in the same ways. */
    public static Object access(Path file) throws IOException {
        return isUnix(file)
                ? Files.readAttributes(file, "unix:mode,uid,gid")
                : List.of(Files.getOwner(file), Files.isWritable(file));
    }

    public static int mode(Path path) throws IOException {
        return unixNumber(path, "mode", -1);
    }

    public static int owner(Path path) throws IOException {
        return unixNumber(path, "uid", -1);
    }

    private static int unixNumber(Path path, String attribute, int elsewhere) throws IOException {
        return isUnix(path) ? (Integer) Files.getAttribute(path, "unix:" + attribute) : elsewhere;
    }

    static boolean isUnix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }
}
