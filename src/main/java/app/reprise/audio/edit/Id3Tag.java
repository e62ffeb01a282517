package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagNames;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** An ID3v2 tag, to which frames are added in its own version. */
final class Id3Tag implements TagSlots {

    private static final int HEADER = 10;
    private static final int UNSYNCHRONISED = 0x80;
    private static final int EXTENDED = 0x40;
    private static final int FOOTER = 0x10;
    private static final int UNSYNCHRONISED_FRAME = 2;
    private static final int LARGEST = (1 << 28) - 1;

    /** Version 2.3, which every player reads. */
    private static final byte[] EMPTY = Bytes.latin1("ID3\3\0\0\0\0\0\0");

    private final byte[] stored;
    private final int version;
    private final int flags;
    private final Id3Frames maker;
    private final List<Map.Entry<String, ByteBuffer>> frames = new ArrayList<>();
    private final int insertAt;

    private Id3Tag(byte[] stored) throws AudioException {
        this.stored = stored;
        version = stored[3];
        flags = stored[5];
        maker = new Id3Frames(version);
        if (version < 2 || version > 4) {
            throw unclear();
        }
        byte[] body = Arrays.copyOfRange(stored, HEADER, stored.length - footerBytes());
        try {
            ByteBuffer plain = ByteBuffer.wrap(
                    isUnsynchronisedWhole()
                            ? Bytes.latin1(new String(body, StandardCharsets.ISO_8859_1).replace("\377\0", "\377"))
                            : body);
            skipExtendedHeader(plain);
            readFrames(plain);
            insertAt = HEADER + body.length - plain.remaining();
            if (IntStream.range(plain.position(), plain.limit()).anyMatch(i -> plain.get(i) != 0)) {
                throw unclear();
            }
        } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
            throw unclear();
        }
    }

    /** The tag at that position, or an empty one if there is none. */
    static Id3Tag at(ByteSource file, long position) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        int length = OuterTagLocator.id3Length(window, position);
        if (length == 0 && window.has(position, "ID3")) {
            throw unclear();
        }
        return length == 0 ? empty() : new Id3Tag(Bytes.of(file.tagBytes(position, position + length)));
    }

    static Id3Tag empty() throws AudioException {
        return new Id3Tag(EMPTY);
    }

    /** The bytes that it takes in its file. */
    @SuppressWarnings("ReferenceEquality") // A file can hold an equal tag.
    int length() {
        return stored == EMPTY ? 0 : stored.length;
    }

    private void skipExtendedHeader(ByteBuffer body) throws AudioException {
        if ((flags & EXTENDED) != 0) {
            boolean hasChecksum = version == 3 ? body.get(4) < 0 : (body.get(5) & 0x20) != 0;
            if (version == 2 || hasChecksum) {
                throw new AudioException(Failure.PACKED_ID3.with());
            }
            body.position(version == 3 ? Integer.BYTES + body.getInt(0) : lengthAt(body, 0));
        }
    }

    private void readFrames(ByteBuffer body) throws AudioException {
        int idBytes = version == 2 ? 3 : 4;
        while (body.hasRemaining() && body.get(body.position()) != 0) {
            int at = body.position();
            String id = Bytes.latin1(body.slice(at, idBytes));
            int length = version == 2 ? 6 + (body.getInt(at + 2) & 0xffffff) : HEADER + lengthAt(body, at + idBytes);
            if (!id.matches("[A-Z0-9]{3}[A-Z0-9 \0]?") || length < 2 * idBytes) {
                throw unclear();
            }
            frames.add(Map.entry(id, body.slice(at, length)));
            body.position(at + length);
        }
    }

    private int lengthAt(ByteBuffer body, int at) throws AudioException {
        int bits = body.getInt(at);
        if (version == 4 && (bits & 0x80808080) != 0) {
            throw unclear();
        }
        return version == 4
                ? ((bits >> 3) & 0xfe00000) | ((bits >> 2) & 0x1fc000) | ((bits >> 1) & 0x3f80) | (bits & 0x7f)
                : bits;
    }

    @Override
    public TagField.Scheme scheme() {
        return maker.scheme();
    }

    @Override
    public boolean isFree(TagField field, List<String> values) {
        // Taggers mix the versions' names.
        Set<String> ids =
                new HashSet<>(List.of(field.nameIn(TagField.Scheme.ID3), field.nameIn(TagField.Scheme.ID3_V22)));
        ids.addAll(field == TagField.YEAR ? List.of("TYER", "TDAT", "TDA") : List.of());
        return frames.stream()
                .noneMatch(frame -> ids.contains(frame.getKey().trim())
                        && !(field == TagField.COMMENT && isNamed(frame.getValue())));
    }

    /** Programs keep their own notes in comments with a name. */
    private boolean isNamed(ByteBuffer comment) {
        String afterLanguage =
                Bytes.latin1(comment).substring(Math.min(comment.limit(), (version == 2 ? 6 : HEADER) + 4));
        return afterLanguage.matches("(?s)(\377\376|\376\377\0)?\\p{Alpha}.*");
    }

    @Override
    public boolean takesCover() {
        return frames.stream().noneMatch(frame -> frame.getKey().contains("PIC"));
    }

    void list(PartList parts) {
        frames.forEach(frame -> parts.add("ID3 frame " + frame.getKey(), frame.getValue()));
    }

    /** The whole tag, with the further frames. */
    byte[] with(TagAdditions additions) throws AudioException {
        boolean eachFrame = version == 4 && (flags & UNSYNCHRONISED) != 0;
        byte[] made = maker.of(
                additions, eachFrame ? Id3Tag::unsynchronised : body -> body, eachFrame ? UNSYNCHRONISED_FRAME : 0);
        byte[] tag = Bytes.join(
                Arrays.copyOf(stored, insertAt),
                isUnsynchronisedWhole() ? unsynchronised(made) : made,
                Arrays.copyOfRange(stored, insertAt, stored.length));
        int length = tag.length - HEADER - footerBytes();
        if (length > LARGEST || (version == 2 && made.length >> 24 > 0)) {
            throw new AudioException(Failure.LARGE_ID3.with());
        }
        ByteBuffer.wrap(tag)
                .put(6, Id3Frames.syncSafe(length))
                .put(footerBytes() > 0 ? tag.length - 4 : 6, Id3Frames.syncSafe(length));
        return tag;
    }

    /** The whole tag without those frames, and without its extended header, footer and padding. */
    byte[] without(Set<String> keys) {
        byte[] left = Bytes.join(frames.stream()
                .filter(frame -> !keys.contains(keyOf(frame.getKey().trim(), frame.getValue())))
                .map(frame -> Bytes.of(frame.getValue()))
                .toList());
        int kept = version == 4 ? flags & UNSYNCHRONISED : 0;
        return left.length == 0
                ? left
                : Bytes.join(Arrays.copyOf(stored, 5), new byte[] {(byte) kept}, Id3Frames.syncSafe(left.length), left);
    }

    private String keyOf(String id, ByteBuffer frame) {
        int header = version == 2 ? 6 : HEADER;
        String body = Bytes.latin1(frame.slice(header, Math.max(0, Math.min(frame.limit() - header, 200))));
        if (id.contains("PIC")) {
            int type = version == 2 ? 4 : body.indexOf(0, 1) + 1;
            return type < body.length() && TagAdditions.isCover(body.charAt(type)) ? TagNames.COVER : id;
        } else if (id.startsWith("TXX") && !body.isEmpty()) {
            boolean wide = body.charAt(0) == 1 || body.charAt(0) == 2;
            return TagNames.keyOf(
                    body.substring(1).split(wide ? "\0\0" : "\0", -1)[0].replaceAll("[^ -~]", ""));
        } else if (id.startsWith("UFI")) {
            return body.startsWith(Id3Frames.MUSICBRAINZ) ? TagNames.RECORDING_ID : id;
        }
        return id.startsWith("COM") && isNamed(frame) ? "" : TagNames.keyOf(id);
    }

    private boolean isUnsynchronisedWhole() {
        return version < 4 && (flags & UNSYNCHRONISED) != 0;
    }

    private int footerBytes() {
        return (flags & FOOTER) != 0 ? HEADER : 0;
    }

    private static byte[] unsynchronised(byte[] bytes) {
        return Bytes.latin1(
                new String(bytes, StandardCharsets.ISO_8859_1).replaceAll("\377(?=[\\x00\340-\377]|\\z)", "\377\0"));
    }

    private static AudioException unclear() {
        return new AudioException(Failure.ODD_ID3.with());
    }
}
