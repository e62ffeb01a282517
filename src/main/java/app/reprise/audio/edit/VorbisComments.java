package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagNames;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The comments of a FLAC or Ogg file: a vendor, a count, the entries, and whatever follows them. */
final class VorbisComments implements TagSlots {

    private static final String PICTURE = "METADATA_BLOCK_PICTURE";

    private final ByteBuffer stored;
    private final List<ByteBuffer> entries = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final int countAt;
    private final int end;

    VorbisComments(ByteBuffer bytes) throws AudioException {
        stored = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        try {
            countAt = Integer.BYTES + stored.getInt(0);
            int at = countAt + Integer.BYTES;
            for (long left = Integer.toUnsignedLong(stored.getInt(countAt)); left > 0; left--) {
                ByteBuffer entry = stored.slice(at + Integer.BYTES, stored.getInt(at));
                entries.add(entry);
                names.add(nameOf(entry));
                at += Integer.BYTES + entry.limit();
            }
            end = at;
        } catch (IndexOutOfBoundsException e) {
            throw new AudioException(Failure.DAMAGED_COMMENTS.with());
        }
    }

    static VorbisComments empty() throws AudioException {
        return new VorbisComments(ByteBuffer.allocate(2 * Integer.BYTES));
    }

    private static String nameOf(ByteBuffer entry) {
        return Bytes.latin1(entry.slice(0, Math.min(entry.limit(), 64)))
                .split("=", -1)[0]
                .toUpperCase(Locale.ROOT);
    }

    @Override
    public TagField.Scheme scheme() {
        return TagField.Scheme.VORBIS;
    }

    @Override
    public boolean isFree(TagField field, List<String> values) {
        return !names.contains(field.nameIn(scheme()));
    }

    @Override
    public boolean takesCover() {
        return !names.contains(PICTURE);
    }

    void list(PartList parts) {
        parts.add("vendor", stored.slice(0, countAt));
        entries.forEach(entry -> parts.add("comment " + nameOf(entry), entry));
        parts.add("end of the comments", stored.slice(end, stored.limit() - end));
    }

    /** All the comments, with the further ones. */
    byte[] with(TagAdditions additions) {
        List<String> more = new ArrayList<>();
        additions
                .present()
                .forEach(field ->
                        additions.plain(field).forEach(value -> more.add(field.nameIn(scheme()) + "=" + value)));
        // Players on Windows look only here, and take 100 for five stars.
        if (additions.fields().containsKey(TagField.RATING) && !names.contains("RATING")) {
            more.add("RATING=" + 20 * additions.number(TagField.RATING));
        }
        additions
                .picture()
                .ifPresent(cover -> more.add(PICTURE + "=" + Base64.getEncoder().encodeToString(cover.asFlacBlock())));
        additions.further().forEach((name, text) -> more.add(name + "=" + text));
        return holding(
                Stream.concat(entries.stream().map(Bytes::of), more.stream().map(Bytes::utf8))
                        .toList());
    }

    byte[] without(Set<String> keys) {
        return holding(entries.stream()
                .filter(entry -> !keys.contains(keyOf(entry)))
                .map(Bytes::of)
                .toList());
    }

    private static String keyOf(ByteBuffer entry) {
        // The picture's type, 0 or 3, in base64.
        boolean isCover = Bytes.latin1(entry.slice(0, Math.min(entry.limit(), 64)))
                .matches("(?is)" + PICTURE + "=(?-i)AAAAA[Aw].*");
        return isCover ? TagNames.COVER : TagNames.keyOf(nameOf(entry));
    }

    private byte[] holding(List<byte[]> texts) {
        return Bytes.join(
                Bytes.of(stored.slice(0, countAt)),
                Bytes.littleEndian(texts.size(), Integer.BYTES),
                Bytes.join(texts.stream()
                        .map(text -> Bytes.join(Bytes.littleEndian(text.length, Integer.BYTES), text))
                        .toList()),
                Bytes.of(stored.slice(end, stored.limit() - end)));
    }
}
