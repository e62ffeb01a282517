package app.reprise.store.index;

import app.reprise.match.index.Posting;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * As many postings in order of term as fill one page of a disk. Packed, it has their count, their width in bits, and each
 * with its term counted from the one before. Numbers are little-endian.
 */
final class Block {
    static final int BYTES = 4096;

    private static final int HEADER_BYTES = Short.BYTES + 1;
    private static final int MOST_BITS = (BYTES - 2 * Long.BYTES) * Byte.SIZE;

    /** Eight bytes hold this much from any bit of the first. */
    private static final int WIDEST_UNALIGNED = 57;

    private final long[] postings = new long[MOST_BITS / Posting.PLACE_BITS];
    private int count;
    private int width = Posting.PLACE_BITS;

    int count() {
        return count;
    }

    long get(int index) {
        return postings[index];
    }

    /** The first place from there on with that term or a later one. */
    int skipTo(int term, int from) {
        int low = from;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (Posting.term(postings[middle]) < term) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns false if there is no room for it. */
    boolean add(long posting) {
        int needed = count == 0 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(posting - termOf(postings[count - 1]));
        int wider = Math.max(width, needed > WIDEST_UNALIGNED ? Long.SIZE : needed);
        if ((count + 1) * wider > MOST_BITS) {
            return false;
        }
        width = wider;
        postings[count++] = posting;
        return true;
    }

    /** Leaves it empty, and room for a checksum at the end. */
    byte[] pack() {
        ByteBuffer out = ByteBuffer.allocate(BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.putShort((short) count).put((byte) width);
        long pending = 0;
        int pendingBits = 0;
        for (int i = 0; i < count; i++) {
            long value = postings[i] - termOf(postings[Math.max(0, i - 1)]);
            pending |= value << pendingBits;
            pendingBits += width;
            if (pendingBits >= Long.SIZE) {
                out.putLong(pending);
                pendingBits -= Long.SIZE;
                pending = pendingBits == 0 ? 0 : value >>> (width - pendingBits);
            }
        }
        out.putLong(pending);
        count = 0;
        width = Posting.PLACE_BITS;
        return out.array();
    }

    void unpack(ByteBuffer packed, int firstTerm) {
        ByteBuffer in = packed.order(ByteOrder.LITTLE_ENDIAN);
        count = in.getShort();
        int bits = in.get();
        long mask = -1L >>> -bits;
        long last = (long) firstTerm << Posting.PLACE_BITS;
        for (int i = 0, bit = HEADER_BYTES * Byte.SIZE; i < count; i++, bit += bits) {
            last = termOf(last) + (in.getLong(bit >>> 3) >>> (bit & 7) & mask);
            postings[i] = last;
        }
    }

    private static long termOf(long posting) {
        return posting & (-1L << Posting.PLACE_BITS);
    }
}
