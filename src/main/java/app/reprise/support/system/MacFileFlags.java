package app.reprise.support.system;

import com.sun.jna.Function;
import com.sun.jna.Memory;
import com.sun.jna.NativeLong;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Reads the flag by which macOS marks a file of iCloud, Dropbox or OneDrive that has not been downloaded. */
final class MacFileFlags {
    private static final short ATTRIBUTE_GROUPS = 5;
    private static final int COMMON_FLAGS = 0x00040000;
    private static final int DATALESS = 0x40000000;

    private MacFileFlags() {}

    /** Through getattrlist, whose structures are the same on every processor, unlike those of stat. */
    static boolean isDataless(Path file) {
        try (Memory wanted = new Memory(24);
                Memory answer = new Memory(8)) {
            wanted.clear();
            wanted.setShort(0, ATTRIBUTE_GROUPS);
            wanted.setInt(4, COMMON_FLAGS);
            byte[] name = (file + "\0").getBytes(StandardCharsets.UTF_8);
            int status = Function.getFunction("c", "getattrlist")
                    .invokeInt(new Object[] {name, wanted, answer, new NativeLong(answer.size()), 0});
            return status == 0 && (answer.getInt(4) & DATALESS) != 0;
        }
    }
}
