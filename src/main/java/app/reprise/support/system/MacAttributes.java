package app.reprise.support.system;

import com.sun.jna.Library;
import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Pointer;
import com.sun.jna.platform.mac.XAttr;
import com.sun.jna.platform.unix.LibCAPI.size_t;
import com.sun.jna.platform.unix.LibCAPI.ssize_t;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads a file's extended attributes on macOS, where Java lists only those named {@code user.*}, and so none of the Finder's. */
final class MacAttributes {
    /** Names are UTF-8 whatever the locale. */
    static final XAttr SYSTEM = Native.load("c", XAttr.class, Map.of(Library.OPTION_STRING_ENCODING, "UTF-8"));

    /** EPERM and ENOTSUP: this file or its volume keeps none. */
    private static final Set<Integer> KEEPS_NONE = Set.of(1, 45);

    private MacAttributes() {}

    /** Without the harmless ones, and named as Java names them on other systems. */
    static Map<String, ByteBuffer> of(Path file, XAttr system) throws IOException {
        String path = file.toString();
        Map<String, ByteBuffer> values = new HashMap<>();
        byte[] names = read(file, (into, size) -> system.listxattr(path, into, size, 0));
        for (String stored : new String(names, StandardCharsets.UTF_8).split("\0", -1)) {
            String name = stored.replaceFirst("^user\\.", "");
            if (!name.isEmpty() && !ExtendedAttributes.isHarmless(name)) {
                ByteBuffer value =
                        ByteBuffer.wrap(read(file, (into, size) -> system.getxattr(path, stored, into, size, 0, 0)));
                if (!ExtendedAttributes.isHarmless(name, value)) {
                    values.put(name, value);
                }
            }
        }
        return values;
    }

    /** Without a buffer, either call gives the size that it needs. */
    private static byte[] read(Path file, BiFunction<@Nullable Pointer, size_t, ssize_t> call) throws IOException {
        long size = call.apply(null, new size_t(0)).longValue();
        if (size == 0 || (size < 0 && KEEPS_NONE.contains(Native.getLastError()))) {
            return new byte[0];
        }
        try (Memory buffer = new Memory(Math.max(1, size))) {
            long count = size < 0 ? size : call.apply(buffer, new size_t(size)).longValue();
            if (count < 0) {
                throw new FileSystemException(file.toString());
            }
            return buffer.getByteArray(0, Math.toIntExact(count));
        }
    }
}
