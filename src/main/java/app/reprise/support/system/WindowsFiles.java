package app.reprise.support.system;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Kernel32Util;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinError;
import com.sun.jna.platform.win32.WinNT;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** What Windows knows of a file, and Java does not pass on. Each method may be called on any system. */
public final class WindowsFiles {
    /** The size of BY_HANDLE_FILE_INFORMATION, and the place of nNumberOfLinks in it. */
    private static final int INFORMATION_BYTES = 52;

    private static final int LINKS_OFFSET = 40;

    private static final String LONG = "\\\\?\\";
    private static final String LONG_SHARE = LONG + "UNC";

    private WindowsFiles() {}

    /** How many hard links the file has; 1 if it is not a file of Windows, or its drive does not say. */
    public static int nameCount(Path file) throws IOException {
        if (!isOnWindows(file)) {
            return 1;
        }
        // For Java's own exception if the file is missing.
        Files.size(file);
        try (Handle handle = Handle.open(file, WinNT.FILE_READ_ATTRIBUTES);
                Memory information = new Memory(INFORMATION_BYTES)) {
            int told = Function.getFunction("kernel32", "GetFileInformationByHandle", Function.ALT_CONVENTION)
                    .invokeInt(new Object[] {handle.value(), information});
            return told == 0 ? 1 : Math.max(1, information.getInt(LINKS_OFFSET));
        } catch (Win32Exception e) {
            return 1;
        }
    }

    /** Whether a program has opened the file in a way that forbids moving or replacing it. */
    public static boolean isHeldOpen(Path file) {
        if (!isOnWindows(file)) {
            return false;
        }
        try {
            Handle.open(file, WinNT.DELETE).close();
            return false;
        } catch (Win32Exception e) {
            return e.getErrorCode() == WinError.ERROR_SHARING_VIOLATION;
        }
    }

    /** Java drops the error's number, and keeps only the system's sentence for it, in the user's language. */
    public static boolean saysHeldOpen(IOException failure) {
        if (!OperatingSystem.isWindows()) {
            return false;
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason != null
                && IntStream.of(WinError.ERROR_SHARING_VIOLATION, WinError.ERROR_LOCK_VIOLATION)
                        .mapToObj(error -> Kernel32Util.formatMessage(error).replaceFirst("\\.$", ""))
                        .anyMatch(reason::contains);
    }

    /** The spelling in which Windows takes an absolute path of more than 260 characters. */
    public static String longForm(String path) {
        return path.startsWith("\\\\") ? LONG_SHARE + path.substring(1) : LONG + path;
    }

    /** The reverse of {@link #longForm}. */
    public static String usualForm(String path) {
        if (path.startsWith(LONG_SHARE)) {
            return "\\" + path.substring(LONG_SHARE.length());
        }
        return path.startsWith(LONG) ? path.substring(LONG.length()) : path;
    }

    private static boolean isOnWindows(Path file) {
        return OperatingSystem.isWindows() && file.getFileSystem().equals(FileSystems.getDefault());
    }

    private record Handle(WinNT.HANDLE value) implements AutoCloseable {
        static Handle open(Path file, int access) {
            int shareAll = WinNT.FILE_SHARE_READ | WinNT.FILE_SHARE_WRITE | WinNT.FILE_SHARE_DELETE;
            String name = longForm(file.toAbsolutePath().normalize().toString());
            WinNT.HANDLE value =
                    Kernel32.INSTANCE.CreateFile(name, access, shareAll, null, WinNT.OPEN_EXISTING, 0, null);
            if (WinBase.INVALID_HANDLE_VALUE.equals(value)) {
                throw new Win32Exception(Kernel32.INSTANCE.GetLastError());
            }
            return new Handle(value);
        }

        @Override
        public void close() {
            Kernel32.INSTANCE.CloseHandle(value);
        }
    }
}
