package app.reprise.match.index;

/**
 * An offset at which another fingerprint may agree with the one that was looked up, given by one shared key.
 *
 * @param ownLayer the speed layer in which the looked-up fingerprint has that key, or 0 for its items
 * @param otherLayer the same for the other; at least one of the two is 0
 * @param ownFirst and {@code ownLast}, where the looked-up fingerprint has the first and the last key that voted
 */
public record CandidateOffset(
        long otherId,
        int ownLayer,
        int ownPosition,
        int otherLayer,
        int otherPosition,
        int votes,
        int ownFirst,
        int ownLast) {
    public boolean isSameSpeed() {
        return ownLayer == 0 && otherLayer == 0;
    }
}
