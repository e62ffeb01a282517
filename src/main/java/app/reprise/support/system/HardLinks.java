package app.reprise.support.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Counts the names of a file. */
public final class HardLinks {
    private HardLinks() {}

    /** 1 where the system does not say. */
    public static int count(Path file) throws IOException {
        return FileKind.hasView(file, "unix")
                ? (Integer) Files.getAttribute(file, "unix:nlink")
                : WindowsFiles.nameCount(file);
    }
}
