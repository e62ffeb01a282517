package app.reprise.cleanup.trash;

import app.reprise.cleanup.disk.Disk;
import app.reprise.support.FileNames;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Set;

/** The folders that the Finder shows as the Trash: {@code ~/.Trash}, and {@code .Trashes/UID} on other local volumes. */
final class MacTrash implements Trash {
    private static final Set<String> NETWORK_VOLUMES = Set.of("smbfs", "afpfs", "nfs", "webdav");

    private final Disk disk;
    private final Path home;

    MacTrash(Disk disk, Path home) {
        this.disk = disk;
        this.home = home;
    }

    @Override
    public Path folderFor(Path file) throws IOException {
        if (UnixVolumes.shareVolume(file, home)) {
            return home.resolve(".Trash");
        }
        if (NETWORK_VOLUMES.contains(Files.getFileStore(file).type())) {
            throw new RefusedException("it is on a network drive");
        }
        int user = UnixVolumes.userId(home);
        Path trash = UnixVolumes.topOf(file).resolve(".Trashes").resolve(Integer.toUnsignedString(user));
        if (!UnixVolumes.canFill(trash) || !UnixVolumes.isOwn(trash, user, UnixVolumes.topOf(file))) {
            throw UnixVolumes.unusable(trash);
        }
        return trash;
    }

    @Override
    public Slot slotFor(Path file) throws IOException {
        Path trash = folderFor(file);
        disk.createPrivateFolders(trash);
        return new Slot(
                FileNames.free(trash, file, candidate -> Files.exists(candidate, LinkOption.NOFOLLOW_LINKS)), null);
    }
}
