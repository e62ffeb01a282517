package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.support.Failure;
import app.reprise.support.text.StrictCharsets;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The APE tag at the end of a file of any format.
 *
 * @param start of its header, or else of its first item
 * @param end after its footer
 */
public record ApeTag(long start, long end, int version, List<Item> items) {

    public static final int FRAME_BYTES = 32;
    public static final String SIGNATURE = "APETAGEX";

    /** @param whole the item as it is stored */
    public record Item(String key, boolean isText, ByteBuffer value, ByteBuffer whole) {}

    /** Empty if there is none. */
    public static Optional<ApeTag> of(ByteSource file) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        long end = OuterTagLocator.apeEnd(window);
        if (end < FRAME_BYTES || !window.has(end - FRAME_BYTES, SIGNATURE)) {
            return Optional.empty();
        }
        ByteBuffer footer = file.peek(end - FRAME_BYTES, FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        long first = end - Integer.toUnsignedLong(footer.getInt(12));
        ByteBuffer bytes = file.tagBytes(first, end - FRAME_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        List<Item> items = new ArrayList<>();
        try {
            while (items.size() < footer.getInt(16)) {
                items.add(item(bytes));
            }
        } catch (BufferUnderflowException | IndexOutOfBoundsException e) {
            throw new AudioException(Failure.DAMAGED_APE.with());
        }
        boolean hasHeader = first >= FRAME_BYTES && window.has(first - FRAME_BYTES, SIGNATURE);
        return Optional.of(new ApeTag(hasHeader ? first - FRAME_BYTES : first, end, footer.getInt(8), items));
    }

    private static Item item(ByteBuffer bytes) {
        int start = bytes.position();
        int length = bytes.getInt();
        boolean isText = (bytes.getInt() & 6) == 0;
        StringBuilder key = new StringBuilder();
        for (byte letter = bytes.get(); letter != 0; letter = bytes.get()) {
            key.append((char) (letter & 0xff));
        }
        ByteBuffer value = bytes.slice(bytes.position(), length);
        bytes.position(bytes.position() + length);
        return new Item(key.toString(), isText, value, bytes.slice(start, bytes.position() - start));
    }

    /** For showing, where a damaged tag is as good as none. */
    static List<Item> itemsOf(ByteSource file) {
        try {
            return of(file).map(ApeTag::items).orElse(List.of());
        } catch (AudioException e) {
            return List.of();
        }
    }

    /** Gives each value of each text with its name. */
    static void forEachText(List<Item> items, BiConsumer<String, String> sink) {
        items.stream()
                .filter(Item::isText)
                .forEach(item -> Stream.of(StrictCharsets.utf8OrLatin1(Bytes.of(item.value()))
                                .split("\0"))
                        .forEach(value -> sink.accept(item.key(), value)));
    }
}
