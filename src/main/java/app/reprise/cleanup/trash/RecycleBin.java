package app.reprise.cleanup.trash;

import app.reprise.cleanup.disk.FileFacts;
import app.reprise.store.user.Change;
import app.reprise.support.path.FileNames;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The Recycle Bin of Windows 10 and later, which holds an item as {@code $Rxxxxxx.ext} beside a record named
 * {@code $Ixxxxxx.ext}. The shell's own call erases what it cannot recycle and does not say where a file went.
 */
public final class RecycleBin implements Trash {
    private static final long RECORD_VERSION = 2;
    private static final long MILLIS_FROM_1601_TO_1970 = 11_644_473_600_000L;
    private static final int TICKS_PER_MILLI = 10_000;
    private static final int NAME_RADIX = 36;
    private static final long FIRST_NAME = Long.parseLong("100000", NAME_RADIX);

    public interface Locator {
        Path binFor(Path file) throws IOException;
    }

    private final Locator locator;

    public RecycleBin(Locator locator) {
        this.locator = locator;
    }

    @Override
    public Path folderFor(Path file) throws IOException {
        return locator.binFor(file);
    }

    @Override
    public Slot slotFor(Path file) throws IOException {
        Path bin = folderFor(file);
        while (true) {
            long number = ThreadLocalRandom.current().nextLong(FIRST_NAME, FIRST_NAME * NAME_RADIX);
            String name = Long.toString(number, NAME_RADIX).toUpperCase(Locale.ROOT) + FileNames.extension(file);
            Path item = bin.resolve("$R" + name);
            Path index = bin.resolve("$I" + name);
            if (!FileFacts.exists(item) && !FileFacts.exists(index)) {
                return new Slot(item, new Change.Receipt(index, describe(file)));
            }
        }
    }

    private static byte[] describe(Path file) throws IOException {
        byte[] origin = (file + "\0").getBytes(StandardCharsets.UTF_16LE);
        return ByteBuffer.allocate(3 * Long.BYTES + Integer.BYTES + origin.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(RECORD_VERSION)
                .putLong(Files.size(file))
                .putLong((System.currentTimeMillis() + MILLIS_FROM_1601_TO_1970) * TICKS_PER_MILLI)
                .putInt(origin.length / Character.BYTES)
                .put(origin)
                .array();
    }
}
