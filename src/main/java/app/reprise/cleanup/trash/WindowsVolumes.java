package app.reprise.cleanup.trash;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.system.WindowsFiles;
import com.sun.jna.Native;
import com.sun.jna.platform.win32.Advapi32;
import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinBase;
import com.sun.jna.platform.win32.WinNT;
import com.sun.jna.platform.win32.WinReg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/** Asks Windows whether a file's volume has a Recycle Bin that will hold it, and where. */
final class WindowsVolumes {
    private static final String BIN_SETTINGS =
            "Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\BitBucket\\Volume\\";
    private static final int LONGEST_PATH = 32_768;
    private static final int MEGABYTE_SHIFT = 20;

    private WindowsVolumes() {}

    static Path recycleBinFor(Path file) throws IOException {
        char[] buffer = new char[LONGEST_PATH];
        if (!Kernel32.INSTANCE.GetVolumePathName(WindowsFiles.longForm(file.toString()), buffer, buffer.length)) {
            throw new RefusedException(Failure.UNKNOWN_VOLUME.with());
        }
        String top = WindowsFiles.usualForm(Native.toString(buffer));
        if (Kernel32.INSTANCE.GetDriveType(top) != WinBase.DRIVE_FIXED) {
            throw new RefusedException(Failure.REMOVABLE_DRIVE.with());
        }
        try {
            checkSettings(top, Files.size(file));
            Path bin = Path.of(top, "$Recycle.Bin", userSid());
            if (!Files.isDirectory(bin)) {
                throw new RefusedException(Failure.NO_RECYCLE_BIN.with(top));
            }
            return bin;
        } catch (Win32Exception e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static void checkSettings(String top, long bytes) throws RefusedException {
        char[] buffer = new char[WinBase.MAX_PATH];
        if (!Kernel32.INSTANCE.GetVolumeNameForVolumeMountPoint(top, buffer, buffer.length)) {
            throw new RefusedException(Failure.FOREIGN_VOLUME.with(top));
        }
        String key = BIN_SETTINGS + Native.toString(buffer).replaceAll(".*(\\{.*}).*", "$1");
        if (setting(key, "NukeOnDelete").orElse(0) != 0) {
            throw new RefusedException(Failure.RECYCLE_BIN_OFF.with(top));
        }
        if (bytes >> MEGABYTE_SHIFT >= setting(key, "MaxCapacity").orElse(Integer.MAX_VALUE)) {
            throw new RefusedException(Failure.RECYCLE_BIN_SMALL.with(top));
        }
    }

    private static OptionalInt setting(String key, String name) {
        return Advapi32Util.registryValueExists(WinReg.HKEY_CURRENT_USER, key, name)
                ? OptionalInt.of(Advapi32Util.registryGetIntValue(WinReg.HKEY_CURRENT_USER, key, name))
                : OptionalInt.empty();
    }

    private static String userSid() {
        WinNT.HANDLEByReference token = new WinNT.HANDLEByReference();
        if (!Advapi32.INSTANCE.OpenProcessToken(Kernel32.INSTANCE.GetCurrentProcess(), WinNT.TOKEN_QUERY, token)) {
            throw new Win32Exception(Kernel32.INSTANCE.GetLastError());
        }
        try {
            return Advapi32Util.getTokenAccount(token.getValue()).sidString;
        } finally {
            Kernel32.INSTANCE.CloseHandle(token.getValue());
        }
    }
}
