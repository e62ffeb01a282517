package app.reprise.support.system;

import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import com.sun.jna.LastErrorException;
import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Files that lie in the same blocks of a disk, as on Btrfs and XFS. Only Linux is asked. */
public final class SharedBlocks {
    private static final Set<String> FILE_SYSTEMS = Set.of("btrfs", "xfs", "bcachefs", "ocfs2");
    private static final Map<Object, Boolean> POSSIBLE_BY_DEVICE = new ConcurrentHashMap<>();

    // The requests, flags and layouts of linux/fiemap.h and linux/fs.h.
    private static final long FIEMAP = 0xC020660BL;
    private static final long FIDEDUPERANGE = 0xC0189436L;
    private static final int MAP_HEADER = 32;
    private static final int EXTENT_BYTES = 56;
    private static final int EXTENT_SHARED = 0x2000;
    private static final int RANGE_BYTES = 56;

    /** Enough to tell, though a file may have more. */
    private static final int MOST_EXTENTS = 64;

    /** The kernel does no more in one call. */
    private static final long LONGEST_RANGE = 16 << 20;

    /** What is needed of the C library. */
    public interface Libc extends Library {
        int open(byte[] path, int flags) throws LastErrorException;

        int ioctl(int file, NativeLong request, Pointer argument) throws LastErrorException;

        int close(int file);
    }

    private SharedBlocks() {}

    public static boolean arePossibleFor(Path file) throws IOException {
        if (!Platform.isLinux() || !file.getFileSystem().equals(FileSystems.getDefault())) {
            return false;
        }
        Object device = Files.getAttribute(file, "unix:dev");
        Boolean possible = POSSIBLE_BY_DEVICE.get(device);
        if (possible == null) {
            possible = FILE_SYSTEMS.contains(Files.getFileStore(file).type());
            POSSIBLE_BY_DEVICE.put(device, possible);
        }
        return possible;
    }

    /** A number that is equal for files in the same blocks; 0 if the file has blocks of its own, or that cannot be told. */
    public static long idOf(Path file) throws IOException {
        if (!arePossibleFor(file)) {
            return 0;
        }
        try (Descriptor open = Descriptor.of(file);
                Memory map = new Memory(MAP_HEADER + MOST_EXTENTS * EXTENT_BYTES)) {
            map.clear();
            map.setLong(8, -1);
            map.setInt(24, MOST_EXTENTS);
            open.ask(FIEMAP, map);
            long id = 0;
            for (long at = MAP_HEADER; at < MAP_HEADER + (long) map.getInt(20) * EXTENT_BYTES; at += EXTENT_BYTES) {
                if ((map.getInt(at + 40) & EXTENT_SHARED) == 0) {
                    return 0;
                }
                id = 31 * (31 * id + map.getLong(at + 8)) + map.getLong(at + 16);
            }
            return id;
        } catch (LastErrorException notTold) {
            return 0;
        }
    }

    /** The kernel compares the bytes under a lock, and changes none, nor any time, owner or attribute. */
    public static void share(Path keep, Path copy) throws IOException {
        long size = Files.size(keep);
        try (Descriptor source = Descriptor.of(keep);
                Descriptor target = Descriptor.of(copy);
                Memory range = new Memory(RANGE_BYTES)) {
            for (long done = 0; done < size; done += range.getLong(40)) {
                range.clear();
                range.setLong(0, done);
                range.setLong(8, Math.min(LONGEST_RANGE, size - done));
                range.setShort(16, (short) 1);
                range.setLong(24, target.number);
                range.setLong(32, done);
                source.ask(FIDEDUPERANGE, range);
                if (range.getInt(48) != 0 || range.getLong(40) == 0) {
                    throw refusal();
                }
            }
        } catch (LastErrorException e) {
            throw refusal();
        }
    }

    public static RefusedException refusal() {
        return new RefusedException(Failure.CANNOT_SHARE.with());
    }

    private record Descriptor(int number) implements AutoCloseable {
        private static final Libc LIBC = Native.load("c", Libc.class);

        static Descriptor of(Path file) {
            String bytes = URLDecoder.decode(
                    "/" + String.join("/", FileNames.escapedNames(file)), StandardCharsets.ISO_8859_1);
            return new Descriptor(LIBC.open((bytes + "\0").getBytes(StandardCharsets.ISO_8859_1), 0));
        }

        void ask(long request, Pointer argument) {
            LIBC.ioctl(number, new NativeLong(request), argument);
        }

        @Override
        public void close() {
            LIBC.close(number);
        }
    }
}
