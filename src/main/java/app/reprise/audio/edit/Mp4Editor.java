package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.audio.io.Bytes;
import app.reprise.audio.tags.Mp4Atom;
import app.reprise.audio.tags.Mp4Fields;
import app.reprise.audio.tags.TagItem;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An MP4 file. Further tags lengthen the atoms around them, and move any sound that follows.
 *
 * @param path the atoms that lead to the tags, as far as they exist
 */
record Mp4Editor(ByteSource file, List<Mp4Atom> path, List<TagItem> items) implements TagEditor {

    private static final Set<String> PARENTS = Set.of("", "moov", "trak", "mdia", "minf", "stbl", "udta", "meta");

    /** These hold further places in the file, or tags of another kind. */
    private static final Set<String> REFUSED = Set.of("moof", "saio", "iloc", "cmov");

    static Mp4Editor of(ByteSource file) throws AudioException {
        List<Mp4Atom> path = Mp4Atom.pathToTags(file);
        boolean otherKind = path.size() > 2 && path.get(2).child(file, "keys").isPresent();
        if (path.isEmpty()
                || otherKind
                || leaves(file, Mp4Atom.root(file), 0).stream().anyMatch(atom -> REFUSED.contains(atom.type()))) {
            throw new AudioException(Failure.ODD_MP4.with());
        }
        return new Mp4Editor(file, path, Mp4Fields.itemsOf(file, type -> true));
    }

    @Override
    public ItemWriter writer() {
        return new Mp4Writer();
    }

    private static List<Mp4Atom> leaves(ByteSource file, Mp4Atom parent, int depth) throws AudioException {
        List<Mp4Atom> leaves = new ArrayList<>();
        for (Mp4Atom atom : parent.children(file)) {
            if (atom.end() > parent.end()) {
                throw new AudioException(Failure.ATOMS_CUT_OFF.with());
            }
            leaves.addAll(
                    PARENTS.contains(atom.type()) && depth < PARENTS.size()
                            ? leaves(file, atom, depth + 1)
                            : List.of(atom));
        }
        return leaves;
    }

    @Override
    public void list(PartList parts) throws IOException {
        for (Mp4Atom atom : leaves(file, Mp4Atom.root(file), 0)) {
            if (entryBytes(atom) == 0 && !(path.size() == 4 && atom.equals(path.get(3)))) {
                parts.add("atom " + atom.type(), file.slice(atom.start(), atom.end()));
            }
            // The offsets change, so what they point to stands for them.
            for (long offset : offsets(atom)) {
                parts.add("offsets of the sound", file.peek(offset, Integer.BYTES));
            }
        }
    }

    @Override
    public List<Splice> holding(List<TagItem> wanted) throws AudioException {
        byte[] added = wrapped(
                Bytes.join(wanted.stream().map(item -> Bytes.of(item.whole())).toList()));
        Mp4Atom parent = path.get(path.size() - 1);
        List<Mp4Atom> siblings = parent.children(file);
        // QuickTime ends a list of atoms with zeros, which must stay last.
        long end = siblings.isEmpty()
                ? (parent.type().equals("meta") ? parent.end() : parent.body())
                : siblings.get(siblings.size() - 1).end();
        long start = path.size() == 4 ? parent.body() : end;
        return withOffsets(new Splice(start, end - start, added));
    }

    /** A change among the tags, and those that it causes in the lengths around it and the offsets after it. */
    private List<Splice> withOffsets(Splice change) throws AudioException {
        long growth = change.inserted().length - change.removed();
        List<Splice> splices = new ArrayList<>();
        for (Mp4Atom atom : path) {
            int width = atom.body() - atom.start() > Mp4Atom.HEADER ? Long.BYTES : Integer.BYTES;
            splices.add(Splice.overwrite(
                    width == Long.BYTES ? atom.start() + Mp4Atom.HEADER : atom.start(),
                    Bytes.bigEndian(atom.end() - atom.start() + growth, width)));
        }
        for (Mp4Atom atom : leaves(file, path.get(0), 1)) {
            long[] offsets = offsets(atom);
            if (offsets.length > 0) {
                splices.add(Splice.overwrite(
                        atom.body() + Mp4Atom.HEADER,
                        Bytes.join(Arrays.stream(offsets)
                                .mapToObj(offset -> Bytes.bigEndian(
                                        offset >= change.position() ? offset + growth : offset, entryBytes(atom)))
                                .toList())));
            }
        }
        splices.add(change);
        return splices;
    }

    /** In those of the atoms around tags that the file lacks. */
    private byte[] wrapped(byte[] atoms) {
        byte[] handler = Mp4Writer.atom("hdlr", new byte[8], Bytes.latin1("mdirappl"), new byte[9]);
        byte[] list = Mp4Writer.atom("ilst", atoms);
        byte[] meta = Mp4Writer.atom("meta", new byte[4], handler, list);
        return List.of(Mp4Writer.atom("udta", meta), meta, list, atoms).get(path.size() - 1);
    }

    private static int entryBytes(Mp4Atom atom) {
        return atom.type().equals("stco") ? Integer.BYTES : atom.type().equals("co64") ? Long.BYTES : 0;
    }

    private long[] offsets(Mp4Atom atom) throws AudioException {
        int width = entryBytes(atom);
        if (width == 0) {
            return new long[0];
        }
        ByteBuffer table = file.tagBytes(atom.body() + Mp4Atom.HEADER, atom.end());
        return IntStream.range(0, table.limit() / width)
                .mapToLong(i -> width == Long.BYTES
                        ? table.getLong(i * width)
                        : Integer.toUnsignedLong(table.getInt(i * width)))
                .toArray();
    }
}
