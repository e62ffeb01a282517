package app.reprise.cleanup.trash;

import com.sun.jna.Function;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.PointerByReference;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Foundation's NSFileManager, through the Objective-C runtime. */
final class FileManager {
    private static final String RUNTIME = "objc";

    private FileManager() {}

    /** As the Finder does it, with Put Back. It fails where a volume has no trash, and never erases. Returns the new place. */
    static Path trash(Path file) throws IOException {
        Objects.requireNonNull(NativeLibrary.getInstance("/System/Library/Frameworks/Foundation.framework/Foundation"));
        Pointer pool = Function.getFunction(RUNTIME, "objc_autoreleasePoolPush").invokePointer(new Object[0]);
        try {
            Pointer name = send(named("objc_getClass", "NSString"), "stringWithUTF8String:", text(file.toString()));
            Pointer url = send(named("objc_getClass", "NSURL"), "fileURLWithPath:", name);
            Pointer manager = send(named("objc_getClass", "NSFileManager"), "defaultManager");
            PointerByReference place = new PointerByReference();
            PointerByReference error = new PointerByReference();
            int moved = Function.getFunction(RUNTIME, "objc_msgSend").invokeInt(new Object[] {
                manager, named("sel_registerName", "trashItemAtURL:resultingItemURL:error:"), url, place, error
            });
            // A BOOL fills only the lowest byte.
            if ((moved & 0xff) == 0) {
                throw new IOException(textOf(error.getValue(), "localizedDescription"));
            }
            return Path.of(textOf(place.getValue(), "path"));
        } finally {
            Function.getFunction(RUNTIME, "objc_autoreleasePoolPop").invokeVoid(new Object[] {pool});
        }
    }

    private static String textOf(@Nullable Pointer object, String property) throws IOException {
        if (object == null) {
            throw new IOException();
        }
        return send(send(object, property), "UTF8String").getString(0, StandardCharsets.UTF_8.name());
    }

    private static Pointer send(Pointer receiver, String selector, Object... arguments) {
        return Function.getFunction(RUNTIME, "objc_msgSend")
                .invokePointer(
                        Stream.concat(Stream.of(receiver, named("sel_registerName", selector)), Stream.of(arguments))
                                .toArray());
    }

    private static Pointer named(String lookUp, String name) {
        return Function.getFunction(RUNTIME, lookUp).invokePointer(new Object[] {text(name)});
    }

    private static Object text(String text) {
        return (text + "\0").getBytes(StandardCharsets.UTF_8);
    }
}
