package app.reprise.match.index;

/**
 * One occurrence of a key, in 64 bits that sort as unsigned numbers. From the top: the scrambled key (28), whether it is a
 * speed key (1), the {@link Strip} (17), the speed layer (5) and the position in the strip (13). The first two are its term.
 */
public final class Posting {
    public static final int TERM_BITS = 29;
    public static final int PLACE_BITS = Long.SIZE - TERM_BITS;
    public static final int MOST_STRIPS = 1 << 17;

    /** A term that occurs more often leads only to its first occurrences, so 1,000 copies make no million pairs. */
    public static final int MOST_A_TERM = 48;

    static final int POSITION_BITS = 13;
    static final int LAYER_BITS = 5;
    private static final int STRIP_SHIFT = POSITION_BITS + LAYER_BITS;

    /** Odd, so that multiplying permutes the keys while it spreads those that share their top bits. */
    private static final int SCRAMBLE = 0x9E3779B1;

    private Posting() {}

    /**
     * @param firstStrip of the fingerprint
     * @param layer 0 for its items
     */
    static long of(int key, int firstStrip, int layer, int position) {
        return (long) (itemTerm(key) + Math.min(1, layer)) << PLACE_BITS
                | (long) (firstStrip + (position >> POSITION_BITS)) << STRIP_SHIFT
                | (long) Math.max(0, layer - 1) << POSITION_BITS
                | (position & (Strip.ITEMS - 1));
    }

    /** The next term is that of the same key in a speed layer. */
    static int itemTerm(int key) {
        return ((key * SCRAMBLE) << 1) & ((1 << TERM_BITS) - 1);
    }

    public static int term(long posting) {
        return (int) (posting >>> PLACE_BITS);
    }

    public static int strip(long posting) {
        return (int) (posting >>> STRIP_SHIFT) & (MOST_STRIPS - 1);
    }

    public static long inStrip(long posting, int strip) {
        return posting + ((long) (strip - strip(posting)) << STRIP_SHIFT);
    }

    /** The strip above the speed layer. */
    static int stripAndLayer(long posting) {
        return (int) (posting >>> POSITION_BITS) & ((MOST_STRIPS << LAYER_BITS) - 1);
    }

    static int position(long posting) {
        return (int) posting & (Strip.ITEMS - 1);
    }
}
