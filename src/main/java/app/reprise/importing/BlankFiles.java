package app.reprise.importing;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;

/** Tells the files that a download left with nothing in them. */
final class BlankFiles {
    private BlankFiles() {}

    /** Whether it has no byte but zeros. */
    static boolean isBlank(Path file) {
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            byte[] zeros = new byte[1 << 13];
            for (byte[] read = in.readNBytes(zeros.length); read.length > 0; read = in.readNBytes(zeros.length)) {
                if (!Arrays.equals(read, 0, read.length, zeros, 0, read.length)) {
                    return false;
                }
            }
            return true;
        } catch (IOException unknown) {
            return false;
        }
    }
}
