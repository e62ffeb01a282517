package app.reprise.support.system;

import app.reprise.support.path.PathText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** The {@code ._} file in which macOS keeps another's attributes and resource fork, on a foreign drive or in a zip. */
public final class AppleDouble {
    /** A larger one is taken to hold something, unread. */
    private static final int MOST_BYTES = 1 << 20;

    private static final int MAGIC = 0x00051607;
    private static final int ENTRY_COUNT_AT = 24;
    private static final int ENTRY_BYTES = 12;
    private static final int RESOURCE_FORK = 2;
    private static final int FINDER_INFO = 9;
    private static final int FINDER_INFO_BYTES = 32;

    /** The table of attributes follows the Finder's own bytes, in their entry. These count from its start. */
    private static final int TABLE_AT = 34;

    private static final int TABLE_MAGIC = 0x41545452;
    private static final int ATTRIBUTE_COUNT_AT = TABLE_AT + 34;
    private static final int NAME_AT = 11;

    private AppleDouble() {}

    public static boolean isNamedSo(Path file) {
        return PathText.nameOf(file).startsWith("._");
    }

    /** Whether it is one, with only harmless attributes and an empty fork. What is not understood holds something. */
    public static boolean holdsNothing(Path file) throws IOException {
        if (!isNamedSo(file) || Files.size(file) > MOST_BYTES) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        try {
            return bytes.limit() == 0 || (bytes.getInt(0) == MAGIC && entriesHoldNothing(bytes));
        } catch (IndexOutOfBoundsException damaged) {
            return false;
        }
    }

    private static boolean entriesHoldNothing(ByteBuffer file) {
        int at = ENTRY_COUNT_AT + Short.BYTES;
        for (int left = file.getChar(ENTRY_COUNT_AT); left > 0; left--, at += ENTRY_BYTES) {
            int start = file.getInt(at + 4);
            ByteBuffer entry = file.slice(start, file.getInt(at + 8));
            boolean harmless =
                    switch (file.getInt(at)) {
                        case RESOURCE_FORK -> ExtendedAttributes.isHarmless(ExtendedAttributes.RESOURCE_FORK, entry);
                        case FINDER_INFO ->
                            ExtendedAttributes.isHarmless(ExtendedAttributes.FINDER_INFO, entry)
                                    && (entry.limit() <= FINDER_INFO_BYTES || attributesHoldNothing(file, start));
                        default -> entry.limit() == 0;
                    };
            if (!harmless) {
                return false;
            }
        }
        return true;
    }

    private static boolean attributesHoldNothing(ByteBuffer file, int entry) {
        if (file.getInt(entry + TABLE_AT) != TABLE_MAGIC) {
            return false;
        }
        int at = entry + ATTRIBUTE_COUNT_AT + Short.BYTES;
        for (int left = file.getChar(entry + ATTRIBUTE_COUNT_AT); left > 0; left--) {
            // With the zero that ends the name.
            int length = Byte.toUnsignedInt(file.get(at + NAME_AT - 1));
            String name = StandardCharsets.UTF_8
                    .decode(file.slice(at + NAME_AT, length - 1))
                    .toString();
            if (!ExtendedAttributes.isHarmless(name, file.slice(file.getInt(at), file.getInt(at + 4)))) {
                return false;
            }
            at += (NAME_AT + length + 3) & ~3;
        }
        return true;
    }
}
