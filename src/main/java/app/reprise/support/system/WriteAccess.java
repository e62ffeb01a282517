package app.reprise.support.system;

import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Whether a file may be given new bytes. */
public final class WriteAccess {
    private WriteAccess() {}

    /** The administrator can write to any file, so one that its owner made read-only is told by its permissions. */
    public static boolean canReplace(Path file) {
        try {
            boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
            return Files.isWritable(file)
                    && Files.isWritable(FileNames.folderOf(file))
                    && (!posix
                            || PosixFilePermissions.toString(Files.getPosixFilePermissions(file))
                                    .contains("w"));
        } catch (IOException e) {
            return false;
        }
    }
}
