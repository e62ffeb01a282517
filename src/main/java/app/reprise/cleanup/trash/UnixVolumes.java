package app.reprise.cleanup.trash;

import app.reprise.cleanup.disk.FileFacts;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.path.RealPath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** What the trashes of Linux and macOS both need to know. */
final class UnixVolumes {
    private UnixVolumes() {}

    /** Whether a folder, which need not exist yet, is on the file's volume. */
    static boolean shareVolume(Path file, Path folder) throws IOException {
        return FileFacts.volumeOf(FileNames.folderOf(file))
                .equals(FileFacts.volumeOf(RealPath.nearestExisting(folder)));
    }

    /** The highest folder of the file's volume. */
    static Path topOf(Path file) throws IOException {
        return FileFacts.topOfVolume(FileNames.folderOf(file));
    }

    static int userId(Path home) throws IOException {
        Path process = Path.of("/proc/self");
        return FileFacts.owner(Files.exists(process) ? process : RealPath.nearestExisting(home));
    }

    /** Whether the folder can be written to, or else made. */
    static boolean canFill(Path folder) {
        Path existing = RealPath.nearestExisting(folder);
        return Files.isDirectory(existing) && Files.isWritable(existing);
    }

    /** On a volume that others share, a trash that is a link or someone else's could lead anywhere. */
    static boolean isOwn(Path folder, int user, Path top) throws IOException {
        // exFAT, NTFS and shares give every file one owner, who owns the top too and so is trusted anyway.
        return !FileFacts.exists(folder)
                || (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                        && List.of(user, FileFacts.owner(top)).contains(FileFacts.owner(folder)));
    }

    static RefusedException unusable(Path trash) {
        return new RefusedException(Failure.UNWRITABLE_TRASH.with(PathText.of(trash)));
    }
}
