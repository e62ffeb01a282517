package app.reprise.cleanup.disk;

import app.reprise.model.track.ContentHash;
import app.reprise.store.user.Change;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.system.SharedBlocks;
import app.reprise.support.system.WindowsFiles;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

final class LocalDisk implements Disk {
    private static final Logger LOG = LoggerFactory.getLogger(LocalDisk.class);

    @Override
    public ContentHash hash(Path file) throws IOException {
        return ContentHash.of(file);
    }

    @Override
    public long usableBytes(Path folder) throws IOException {
        FileStore volume = Files.getFileStore(folder);
        // Some shares say 0 for both.
        return volume.getTotalSpace() == 0 ? Long.MAX_VALUE : volume.getUsableSpace();
    }

    @Override
    public void rename(Path from, Path to) throws IOException {
        // Java's other kind of move would copy and delete across volumes, without verifying.
        if (FileFacts.exists(to)) {
            throw new FileAlreadyExistsException(to.toString());
        }
        replace(from, to);
    }

    @Override
    public void replace(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AccessDeniedException e) {
            // Windows gives this error too for a target that is only open.
            throw WindowsFiles.isHeldOpen(to) ? new RefusedException(Failure.HELD_OPEN.with()) : e;
        }
    }

    @Override
    public void copy(Path from, Path to) throws IOException {
        Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
        if (FileFacts.isUnix(to)) {
            sync(to, StandardOpenOption.READ);
        } else {
            // Windows syncs only what is open for writing.
            Object readOnly = Files.getAttribute(to, "dos:readonly");
            Files.setAttribute(to, "dos:readonly", false);
            sync(to, StandardOpenOption.WRITE);
            Files.setAttribute(to, "dos:readonly", readOnly);
        }
    }

    @Override
    public void link(Path link, Path existing) throws IOException {
        Files.createLink(link, existing);
    }

    @Override
    public void shareBlocks(Path keep, Path copy) throws IOException {
        SharedBlocks.share(keep, copy);
    }

    @Override
    public void create(Path file, byte[] content) throws IOException {
        write(file, StandardOpenOption.CREATE_NEW, out -> out.write(content));
    }

    @Override
    public void overwrite(Path file, Source content) throws IOException {
        write(file, StandardOpenOption.TRUNCATE_EXISTING, content);
    }

    private static void write(Path file, OpenOption how, Source content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE, how)) {
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(out);
            out.flush();
            channel.force(true);
        }
    }

    @Override
    public void setAttributes(Path file, Change.Original original) throws IOException {
        Files.setLastModifiedTime(file, FileTime.from(original.modifiedNanos(), TimeUnit.NANOSECONDS));
        if (FileFacts.isUnix(file) && original.mode() >= 0) {
            if (original.owner() >= 0) {
                setIfAllowed(file, "unix:gid", original.group());
                setIfAllowed(file, "unix:uid", original.owner());
            }
            setIfAllowed(file, "unix:mode", original.mode());
        }
    }

    private static void setIfAllowed(Path file, String attribute, int value) {
        try {
            Files.setAttribute(file, attribute, value);
        } catch (IOException | IllegalArgumentException e) {
            LOG.debug("Cannot set {} of {}", attribute, file, e);
        }
    }

    @Override
    public void delete(Path path) throws IOException {
        if (!FileFacts.exists(path)) {
            return;
        }
        if (!FileFacts.isUnix(path)) {
            Files.setAttribute(path, "dos:readonly", false);
        }
        Files.delete(path);
    }

    @Override
    public void createFolder(Path folder) throws IOException {
        Files.createDirectory(folder);
    }

    @Override
    public void createPrivateFolders(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
    }

    @Override
    public void syncFolder(Path folder) {
        try {
            sync(folder, StandardOpenOption.READ);
        } catch (IOException e) {
            // Windows and some network file systems cannot, and keep their names in order by themselves.
            LOG.debug("Cannot sync {}", folder, e);
        }
    }

    private static void sync(Path path, OpenOption how) throws IOException {
        try (FileChannel channel = FileChannel.open(path, how)) {
            channel.force(true);
        }
    }
}
