package app.reprise.cli.console;

import app.reprise.support.system.OperatingSystem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Standard output in UTF-8 whatever the locale, so that a pipe or a file never loses a letter. */
public final class StandardOutput extends PrintWriter {

    private static final int TYPE_MASK = 0xF000;
    private static final Set<Integer> PIPE_OR_SOCKET = Set.of(0x1000, 0xC000);

    public StandardOutput() {
        super(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8);
    }

    /** Whether the program that read it has had enough, as {@code head} does, which is no failure. */
    public static boolean wasClosedByReader(PrintWriter out) {
        if (!(out instanceof StandardOutput) || !out.checkError()) {
            return false;
        }
        if (OperatingSystem.isWindows()) {
            return WindowsConsole.writesToPipe();
        }
        try {
            return PIPE_OR_SOCKET.contains(
                    (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & TYPE_MASK);
        } catch (IOException | UnsupportedOperationException cannotTell) {
            return false;
        }
    }
}
