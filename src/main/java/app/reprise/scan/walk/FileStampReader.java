package app.reprise.scan.walk;

import app.reprise.audio.AudioException;
import app.reprise.model.track.FileStamp;
import app.reprise.support.Failure;
import app.reprise.support.system.FileKind;
import java.io.IOException;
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
    record Status(FileKind kind, FileStamp stamp) {}

    private FileStampReader() {}

    /** Follows links. */
    public static FileStamp of(Path file) throws IOException {
        return status(file).stamp();
    }

    static Status status(Path path, LinkOption... options) throws IOException {
        return FileKind.hasView(path, "unix") ? unixStatus(path, options) : basicStatus(path, options);
    }

    private static Status unixStatus(Path path, LinkOption... options) throws IOException {
        Map<String, Object> values = Files.readAttributes(
                path, "unix:isDirectory,isSymbolicLink,isRegularFile,size,lastModifiedTime,ctime,dev,ino", options);
        Function<String, Object> value = name -> Objects.requireNonNull(values.get(name));

        // Some network file systems give every file inode 0.
        String key =
                ((Number) value.apply("ino")).longValue() == 0 ? "" : value.apply("dev") + ":" + value.apply("ino");
        return new Status(
                FileKind.ofUnix(path, values),
                new FileStamp(
                        (Long) value.apply("size"),
                        nanos((FileTime) value.apply("lastModifiedTime")),
                        nanos((FileTime) value.apply("ctime")),
                        key));
    }

    /** Windows gives Java no time of change and no file key. */
    private static Status basicStatus(Path path, LinkOption... options) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class, options);
        return new Status(
                FileKind.of(path, options),
                new FileStamp(attributes.size(), nanos(attributes.lastModifiedTime()), 0, ""));
    }

    private static long nanos(FileTime time) {
        return time.to(TimeUnit.NANOSECONDS);
    }

    /** Returns the stamp if the file still has it. */
    public static FileStamp requireUnchanged(Path file, FileStamp stamp) throws IOException {
        if (!of(file).unchangedSince(stamp)) {
            throw new AudioException(Failure.CHANGED_WHILE_READ.with(), false);
        }
        return stamp;
    }
}
