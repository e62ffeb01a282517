package app.reprise.match.search;

/**
 * Two contents whose fingerprints agree well enough that their audio is worth comparing. Of a link with an opening,
 * only the ids mean anything.
 *
 * @param a the lower of the two ids
 * @param length of the stretch that agrees, in items, like its two starts
 */
public record CandidateLink(long a, long b, Extent extent, int aStart, int bStart, int length) {
    /** How much of the two the stretch covers. */
    public enum Extent {
        /** All of both: probably duplicates. */
        BOTH,
        /** All of one, or both at different speeds. */
        ONE,
        NEITHER,
        /** All of two short sounds, of which there is more doubt: they may be two hits of one drum. */
        SHORT
    }

    static CandidateLink between(long first, long second, Extent extent, int firstStart, int secondStart, int length) {
        return first < second
                ? new CandidateLink(first, second, extent, firstStart, secondStart, length)
                : new CandidateLink(second, first, extent, secondStart, firstStart, length);
    }

    public long other(long id) {
        return id == a ? b : a;
    }

    public int startIn(long id) {
        return id == a ? aStart : bStart;
    }
}
