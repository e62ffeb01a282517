package app.reprise.testing;

import app.reprise.support.system.OperatingSystem;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds out whether the tests can make symbolic links. */
public final class SymbolicLinks {
    public static final String WHY_NOT =
            "Wine 8 makes no symbolic links, and Windows only for an administrator or in developer mode";

    private SymbolicLinks() {}

    public static boolean canBeMade() throws IOException {
        if (!OperatingSystem.isWindows()) {
            return true;
        }
        Path folder = Files.createTempDirectory("reprise-test");
        try {
            // Wine reports success and makes nothing.
            return Files.isSymbolicLink(Files.createSymbolicLink(folder.resolve("link"), folder));
        } catch (FileSystemException notAllowed) {
            return false;
        } finally {
            Trees.delete(folder);
        }
    }
}
