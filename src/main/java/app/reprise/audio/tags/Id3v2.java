package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.OuterTagLocator;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.ByteWindow;
import app.reprise.audio.io.Bytes;
import app.reprise.model.tags.TagFormat;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The frames of one ID3v2 tag, as far as they can be told apart.
 *
 * @param length the bytes that it takes in its file
 * @param rest what follows the last frame, which should be zeros
 */
public record Id3v2(int version, int flags, int length, List<Frame> frames, ByteBuffer rest, boolean standard) {
    public static final int HEADER = 10;
    public static final int UNSYNCHRONISED = 0x80;

    /** Version 2.3, which every player reads. */
    public static final Id3v2 NONE = new Id3v2(3, 0, 0, List.of(), ByteBuffer.allocate(0), true);

    private static final int EXTENDED = 0x40;
    private static final int FOOTER = 0x10;
    private static final Pattern ID = Pattern.compile("[A-Z0-9]{3}[A-Z0-9 \0]?");

    /** @param body unpacked; null if it is encrypted or damaged */
    public record Frame(
            String id, ByteBuffer whole, @Nullable ByteBuffer body) {}

    public TagFormat format() {
        return version == 2 ? TagFormat.ID3V22 : version == 3 ? TagFormat.ID3V23 : TagFormat.ID3V24;
    }

    /** {@link #NONE} if there is none at that position. */
    public static Id3v2 at(ByteSource file, long position) throws AudioException {
        ByteWindow window = new ByteWindow(file);
        int length = OuterTagLocator.id3Length(window, position);
        if (length == 0 && !window.has(position, "ID3")) {
            return NONE;
        }
        // One that claims more than there is gives the frames that it has.
        long end = length > 0 ? position + length : Math.min(file.size(), position + InputLimits.JUNK_BYTES);
        ByteBuffer stored = file.tagBytes(position, end);
        int version = stored.limit() < HEADER ? 0 : stored.get(3);
        if (version < 2 || version > 4) {
            return new Id3v2(3, 0, length, List.of(), stored, false);
        }
        int flags = stored.get(5) & 0xff;
        ByteBuffer body =
                stored.slice(HEADER, stored.limit() - HEADER - (length > 0 && (flags & FOOTER) != 0 ? HEADER : 0));
        body = version < 4 && (flags & UNSYNCHRONISED) != 0 ? resynchronised(body) : body;
        Id3v2 tag = parse(version, flags, length, body.duplicate(), version == 4);
        // iTunes wrote version 2.4 with the lengths of 2.3.
        Id3v2 other = tag.standard || version < 4 ? tag : parse(version, flags, length, body.duplicate(), false);
        return other.rest.limit() < tag.rest.limit() ? other : tag;
    }

    private static Id3v2 parse(int version, int flags, int length, ByteBuffer body, boolean syncSafe) {
        int idBytes = version == 2 ? 3 : 4;
        int header = version == 2 ? 6 : HEADER;
        if ((flags & EXTENDED) != 0
                && version > 2
                && body.limit() >= HEADER
                && !ID.matcher(Bytes.latin1(body.slice(0, 4))).matches()) {
            long extended = version == 3 ? (long) Integer.BYTES + body.getInt(0) : unpacked(body.getInt(0));
            body.position((int) Math.max(0, Math.min(body.limit(), extended)));
        }
        List<Frame> frames = new ArrayList<>();
        while (body.remaining() >= header) {
            int at = body.position();
            String id = Bytes.latin1(body.slice(at, idBytes));
            int stated = version == 2 ? body.getInt(at + 2) & 0xffffff : body.getInt(at + idBytes);
            int size = syncSafe ? unpacked(stated) : stated;
            if (!ID.matcher(id).matches() || size < 0 || size > body.remaining() - header) {
                break;
            }
            int frameFlags = version == 2 ? 0 : body.get(at + HEADER - 1) & 0xff;
            ByteBuffer whole = Bytes.take(body, header + size);
            frames.add(new Frame(
                    id.trim(),
                    whole,
                    plain(whole.slice(header, size), version, frameFlags, (flags & UNSYNCHRONISED) != 0)));
        }
        ByteBuffer rest = body.slice();
        return new Id3v2(
                version, flags, length, frames, rest, length > 0 && syncSafe == (version == 4) && Bytes.areZeros(rest));
    }

    /** -1 if it is not of seven bits a byte. */
    private static int unpacked(int bits) {
        return (bits & 0x80808080) != 0
                ? -1
                : ((bits >> 3) & 0xfe00000) | ((bits >> 2) & 0x1fc000) | ((bits >> 1) & 0x3f80) | (bits & 0x7f);
    }

    private static @Nullable ByteBuffer plain(ByteBuffer stored, int version, int flags, boolean allUnsynchronised) {
        boolean latest = version == 4;
        boolean compressed = (flags & (latest ? 0x08 : 0x80)) != 0;
        boolean encrypted = (flags & (latest ? 0x04 : 0x40)) != 0;
        boolean grouped = (flags & (latest ? 0x40 : 0x20)) != 0;
        boolean statesLength = latest ? (flags & 0x01) != 0 : compressed;
        ByteBuffer body = latest && (allUnsynchronised || (flags & 0x02) != 0) ? resynchronised(stored) : stored;
        int skipped = (grouped ? 1 : 0) + (statesLength ? Integer.BYTES : 0);
        if (encrypted || skipped > body.limit()) {
            return null;
        }
        body = body.slice(skipped, body.limit() - skipped);
        return compressed ? inflated(body) : body;
    }

    private static @Nullable ByteBuffer inflated(ByteBuffer packed) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(Bytes.of(packed)))) {
            byte[] body = in.readNBytes(InputLimits.JUNK_BYTES);
            return in.read() < 0 ? ByteBuffer.wrap(body) : null;
        } catch (IOException damaged) {
            return null;
        }
    }

    private static ByteBuffer resynchronised(ByteBuffer bytes) {
        return ByteBuffer.wrap(Bytes.latin1(Bytes.latin1(bytes).replace("\377\0", "\377")));
    }
}
