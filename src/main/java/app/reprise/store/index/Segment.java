package app.reprise.store.index;

import app.reprise.match.index.Strip;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The postings of some fingerprints, in {@link Block}s that are written once.
 *
 * @param ids for each strip its fingerprint; with {@code checks} and {@code starts}, as in {@link PrintEntry} and {@link Strip}
 * @param firstTerms of each block
 * @param live the strips whose fingerprints are still stored
 */
record Segment(long number, long postings, long[] ids, long[] checks, int[] starts, int[] firstTerms, BitSet live) {
    /** The counts of its postings, strips and blocks, its arrays in turn, and room for a checksum. */
    byte[] pack() {
        ByteBuffer out = ByteBuffer.allocate(
                Long.BYTES * (1 + 2 * ids.length) + Integer.BYTES * (3 + ids.length + firstTerms.length));
        out.putLong(postings).putInt(ids.length).putInt(firstTerms.length);
        out.asLongBuffer().put(ids).put(checks);
        out.position(out.position() + 2 * Long.BYTES * ids.length)
                .asIntBuffer()
                .put(starts)
                .put(firstTerms);
        return out.array();
    }

    /** With no strip live. */
    static Segment unpack(long number, ByteBuffer in) {
        long postings = in.getLong();
        int strips = in.getInt();
        Segment segment = new Segment(
                number,
                postings,
                new long[strips],
                new long[strips],
                new int[strips],
                new int[in.getInt()],
                new BitSet());
        in.asLongBuffer().get(segment.ids).get(segment.checks);
        in.position(in.position() + 2 * Long.BYTES * strips)
                .asIntBuffer()
                .get(segment.starts)
                .get(segment.firstTerms);
        return segment;
    }

    List<Strip> strips() {
        return IntStream.range(0, ids.length)
                .mapToObj(strip -> new Strip(ids[strip], starts[strip]))
                .toList();
    }

    double liveShare() {
        return (double) live.cardinality() / ids.length;
    }
}
