package app.reprise.cleanup;

import app.reprise.store.user.Journal;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;

/** A disk and a journal that go wrong at the operation with a given number. */
final class Faults {
    enum Kind {
        /** From then on every write fails, the first of them half way. */
        NO_SPACE,
        NO_PERMISSION,
        OTHER_DEVICE,
        /** The operation is carried out, and nothing after it. */
        CRASH
    }

    static final class Crash extends Error {
        private static final long serialVersionUID = 1L;
    }

    private static final Set<String> NEED_NO_SPACE = Set.of(
            "hash",
            "usableBytes",
            "delete",
            "entry",
            "intended",
            "standing",
            "movesFrom",
            "interruptedMoves",
            "history");

    private final Kind kind;
    private final int number;
    private final Journal brokenJournal;
    private final Predicate<Path> onOtherVolume;
    private int count;

    Faults(Kind kind, int number, Journal brokenJournal, Predicate<Path> onOtherVolume) {
        this.kind = kind;
        this.number = number;
        this.brokenJournal = brokenJournal;
        this.onOtherVolume = onOtherVolume;
    }

    boolean struck() {
        return count > number;
    }

    <T> T around(Class<T> type, T real) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    try {
                        return call(real, method, arguments);
                    } catch (InvocationTargetException e) {
                        throw e.getCause();
                    }
                }));
    }

    private Object call(Object real, Method method, Object[] arguments) throws Exception {
        int now = count++;
        if (kind == Kind.CRASH && now > number) {
            throw new Crash();
        }
        boolean fails = kind == Kind.NO_SPACE
                ? now >= number && !NEED_NO_SPACE.contains(method.getName())
                : now == number && kind != Kind.CRASH;
        if (fails) {
            if (real instanceof Journal) {
                return method.invoke(brokenJournal, arguments);
            }
            throw failure(method.getName(), arguments);
        }
        if (method.getName().equals("rename")
                && onOtherVolume.test((Path) arguments[0]) != onOtherVolume.test((Path) arguments[1])) {
            throw otherDevice();
        }
        return method.invoke(real, arguments);
    }

    private IOException failure(String operation, Object[] arguments) throws IOException {
        if (kind == Kind.NO_PERMISSION) {
            return new AccessDeniedException(arguments[0].toString());
        }
        // As in the JDK, only a rename has an exception of its own for this.
        if (kind == Kind.OTHER_DEVICE) {
            return operation.equals("rename")
                    ? otherDevice()
                    : new FileSystemException(arguments[0].toString(), null, "Invalid cross-device link");
        }
        switch (operation) {
            case "copy" -> Files.writeString((Path) arguments[1], "half");
            case "overwrite" -> Files.writeString((Path) arguments[0], "half");
            case "create" -> Files.write((Path) arguments[0], Arrays.copyOf((byte[]) arguments[1], 5));
            default -> {}
        }
        // A write to an open file fails without the file's name.
        return operation.equals("overwrite") || operation.equals("create")
                ? new IOException("No space left on device")
                : new FileSystemException(arguments[0].toString(), null, "No space left on device");
    }

    private static IOException otherDevice() {
        return new AtomicMoveNotSupportedException(null, null, "Invalid cross-device link");
    }
}
