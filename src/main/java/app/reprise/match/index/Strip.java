package app.reprise.match.index;

/**
 * Up to 17 minutes of a fingerprint, which is as far as a {@link Posting} counts.
 *
 * @param start its first item
 */
public record Strip(long id, int start) {
    public static final int ITEMS = 1 << Posting.POSITION_BITS;

    public static int countFor(int items) {
        return 1 + items / ITEMS;
    }
}
