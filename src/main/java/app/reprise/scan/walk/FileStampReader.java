package app.reprise.scan.walk;

import app.reprise.audio.AudioException;
import app.reprise.model.FileStamp;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Asks the file system about a file, in one call. */
public final class FileStampReader {
    private static final boolean UNIX =
            FileSystems.getDefault().supportedFileAttributeViews().contains("unix");
    private static final int TYPE_MASK = 0xF000;

    enum Type {
        FILE,
        FOLDER,
        LINK,
        SPECIAL
    }

    record Status(Type type, FileStamp stamp) {}

    private FileStampReader() {}

    /** Follows links. */
    public static FileStamp of(Path file) throws IOException {
        return status(file).stamp();
    }

    static Status status(Path path, LinkOption... options) throws IOException {
        return UNIX ? unixStatus(path, options) : basicStatus(path, options);
    }

    private static Status unixStatus(Path path, LinkOption... options) throws IOException {
        Map<String, Object> values =
                Files.readAttributes(path, "unix:mode,size,lastModifiedTime,ctime,dev,ino", options);
        Function<String, Object> value = name -> Objects.requireNonNull(values.get(name));
        Type type =
                switch ((Integer) value.apply("mode") & TYPE_MASK) {
                    case 0x8000 -> Type.FILE;
                    case 0x4000 -> Type.FOLDER;
                    case 0xA000 -> Type.LINK;
                    default -> Type.SPECIAL;
                };
        // Some network file systems give every file inode 0.
        String key = (Long) value.apply("ino") == 0 ? "" : value.apply("dev") + ":" + value.apply("ino");
        return new Status(
                type,
                new FileStamp(
                        (Long) value.apply("size"),
                        nanos((FileTime) value.apply("lastModifiedTime")),
                        nanos((FileTime) value.apply("ctime")),
                        key));
    }

    /** A Windows junction is a folder and "other" at once, and is followed like a link. */
    private static Status basicStatus(Path path, LinkOption... options) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class, options);
        boolean isLink =
                attributes.isSymbolicLink() || (options.length > 0 && attributes.isDirectory() && attributes.isOther());
        Type type = isLink
                ? Type.LINK
                : attributes.isDirectory() ? Type.FOLDER : attributes.isRegularFile() ? Type.FILE : Type.SPECIAL;
        return new Status(
                type,
                new FileStamp(
                        attributes.size(),
                        nanos(attributes.lastModifiedTime()),
                        0,
                        Objects.toString(attributes.fileKey(), "")));
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }

    /** How many hard links the file has; 1 where the system does not say. */
    public static int nameCount(Path file) throws IOException {
        return UNIX ? (Integer) Files.getAttribute(file, "unix:nlink") : 1;
    }

    /** Returns the stamp if the file still has it. */
    public static FileStamp requireUnchanged(Path file, FileStamp stamp) throws IOException {
        if (!of(file).unchangedSince(stamp)) {
            throw new AudioException("it changed while it was being read; scan again when it is complete", false);
        }
        return stamp;
    }
}
