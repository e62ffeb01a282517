package app.reprise.audio.tags;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One atom of an MP4 file.
 *
 * @param start of its header
 * @param body where its bytes begin
 */
public record Mp4Atom(String type, long start, long body, long end) {

    public static final int HEADER = 8;

    private static final int MOST = 100_000;

    /** Stands for the whole file. */
    public static Mp4Atom root(ByteSource file) {
        return new Mp4Atom("", 0, 0, file.size());
    }

    /** The atoms that lead to the list of tags, from the outside in and as far as they exist. */
    public static List<Mp4Atom> pathToTags(ByteSource file) throws AudioException {
        List<Mp4Atom> path = new ArrayList<>();
        Mp4Atom parent = root(file);
        for (String type : List.of("moov", "udta", "meta", "ilst")) {
            List<Mp4Atom> found = new ArrayList<>();
            for (Mp4Atom child : parent.children(file)) {
                // Of several udta, the one with the tags.
                boolean first = type.equals("udta")
                        && child.type.equals(type)
                        && child.child(file, "meta").isPresent();
                if (child.type.equals(type)) {
                    found.add(first ? 0 : found.size(), child);
                }
            }
            if (found.isEmpty()) {
                break;
            }
            parent = found.get(0);
            path.add(parent);
        }
        return path;
    }

    public Optional<Mp4Atom> child(ByteSource file, String wanted) throws AudioException {
        return children(file).stream().filter(atom -> atom.type.equals(wanted)).findFirst();
    }

    /** The last may claim to end after this one. */
    public List<Mp4Atom> children(ByteSource file) throws AudioException {
        // In an MP4, but not in a QuickTime file, this atom begins with a version.
        long at = type.equals("meta") && file.peek(body, Integer.BYTES).equals(ByteBuffer.allocate(Integer.BYTES))
                ? body + Integer.BYTES
                : body;
        List<Mp4Atom> children = new ArrayList<>();
        while (at + HEADER <= Math.min(end, file.size())) {
            ByteBuffer header = ByteBuffer.allocate(2 * HEADER).put(file.peek(at, 2 * HEADER));
            long stated = Integer.toUnsignedLong(header.getInt(0));
            long length = stated == 0 ? end - at : stated == 1 ? header.getLong(HEADER) : stated;
            int headerBytes = stated == 1 ? 2 * HEADER : HEADER;
            if (length < headerBytes || at + length < 0 || children.size() == MOST) {
                throw new AudioException(Failure.DAMAGED_ATOMS.with());
            }
            children.add(new Mp4Atom(Bytes.latin1(header.slice(4, 4)), at, at + headerBytes, at + length));
            at += length;
        }
        return children;
    }
}
