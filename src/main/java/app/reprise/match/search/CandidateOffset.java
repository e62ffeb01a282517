package app.reprise.match.search;

/**
 * An offset at which another fingerprint may agree with the one that was looked up, given by one shared key.
 *
 * @param ownLayer the speed layer in which the looked-up fingerprint has that key, or 0 for its items
 * @param otherLayer the same for the other; at least one of the two is 0
 */
record CandidateOffset(long otherId, int ownLayer, int ownPosition, int otherLayer, int otherPosition, int votes) {
    boolean isSameSpeed() {
        return ownLayer == 0 && otherLayer == 0;
    }
}
