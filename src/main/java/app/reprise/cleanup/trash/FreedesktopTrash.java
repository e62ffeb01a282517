package app.reprise.cleanup.trash;

import app.reprise.cleanup.disk.Disk;
import app.reprise.cleanup.disk.FileFacts;
import app.reprise.store.user.Change;
import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The trash of the freedesktop.org specification: one at home, and one at the top of every other volume. */
public final class FreedesktopTrash implements Trash {
    private static final int STICKY_BIT = 01000;
    private static final DateTimeFormatter DELETION_DATE =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    /** Finds the top of the volume whose own trash takes a file; empty where the home trash does. */
    interface Volumes {
        Optional<Path> otherVolumeOf(Path file) throws IOException;
    }

    private final Disk disk;
    private final Path homeTrash;
    private final Volumes volumes;

    public FreedesktopTrash(Disk disk, Path dataHome) {
        this(
                disk,
                dataHome,
                file -> UnixVolumes.shareVolume(file, dataHome.resolve("Trash"))
                        ? Optional.empty()
                        : Optional.of(UnixVolumes.topOf(file)));
    }

    FreedesktopTrash(Disk disk, Path dataHome, Volumes volumes) {
        this.disk = disk;
        this.homeTrash = dataHome.resolve("Trash");
        this.volumes = volumes;
    }

    @Override
    public Path folderFor(Path file) throws IOException {
        Optional<Path> top = volumes.otherVolumeOf(file);
        if (top.isPresent()) {
            return trashAt(top.get());
        }
        if (!canFill(homeTrash)) {
            throw UnixVolumes.unusable(homeTrash);
        }
        return homeTrash;
    }

    private Path trashAt(Path top) throws IOException {
        int user = UnixVolumes.userId(homeTrash);
        Path shared = top.resolve(".Trash");
        Path inShared = shared.resolve(Integer.toUnsignedString(user));
        boolean sharedIsSafe =
                Files.isDirectory(shared, LinkOption.NOFOLLOW_LINKS) && (FileFacts.mode(shared) & STICKY_BIT) != 0;
        if (sharedIsSafe && canFill(inShared) && UnixVolumes.isOwn(inShared, user, top)) {
            return inShared;
        }
        Path own = top.resolve(".Trash-" + Integer.toUnsignedString(user));
        if (canFill(own) && UnixVolumes.isOwn(own, user, top)) {
            return own;
        }
        throw UnixVolumes.unusable(own);
    }

    private static boolean canFill(Path trash) {
        return UnixVolumes.canFill(trash.resolve("files")) && UnixVolumes.canFill(trash.resolve("info"));
    }

    @Override
    public Slot slotFor(Path file) throws IOException {
        Path trash = folderFor(file);
        disk.createPrivateFolders(trash.resolve("files"));
        disk.createPrivateFolders(trash.resolve("info"));
        Path slot = FileNames.free(
                trash.resolve("files"),
                file,
                candidate -> !FileNames.leavesRoom(candidate)
                        || Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)
                        || Files.exists(infoOf(trash, candidate), LinkOption.NOFOLLOW_LINKS));
        String info = "[Trash Info]\nPath=" + origin(file) + "\nDeletionDate="
                + DELETION_DATE.format(LocalDateTime.now(ZoneId.systemDefault())) + "\n";
        return new Slot(slot, new Change.Receipt(infoOf(trash, slot), info.getBytes(StandardCharsets.US_ASCII)));
    }

    /** Relative on another volume, which may be mounted elsewhere next time. */
    private String origin(Path file) throws IOException {
        List<String> names = FileNames.escapedNames(file);
        return volumes.otherVolumeOf(file)
                .map(top -> String.join("/", names.subList(top.getNameCount(), names.size())))
                .orElse("/" + String.join("/", names));
    }

    private static Path infoOf(Path trash, Path slot) {
        return FileNames.child(trash.resolve("info"), FileNames.escapedName(slot) + ".trashinfo");
    }
}
