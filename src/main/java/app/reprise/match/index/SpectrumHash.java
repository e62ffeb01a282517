package app.reprise.match.index;

/**
 * What the search knows of a sound that is too short for its fingerprint to be of use.
 *
 * @param bits signs of random projections of its spectrum; the closer two spectra are, the fewer differ
 * @param detail further such signs, for which faint parts of the spectrum count as much as loud ones; no lossy codec keeps them
 * @param levelDb its energy
 */
public record SpectrumHash(long[] bits, long detail, double levelDb, boolean lossless) {
    public static final int BITS = 256;

    /** Only a sound that is no longer than this has one. */
    public static final double LONGEST_SECONDS = 12;

    public int distanceTo(SpectrumHash other) {
        int distance = 0;
        for (int i = 0; i < bits.length; i++) {
            distance += Long.bitCount(bits[i] ^ other.bits[i]);
        }
        return distance;
    }

    /** So many bits from that one on, going round at the end. */
    public int slice(int first, int count) {
        int word = first / Long.SIZE;
        long next = first % Long.SIZE == 0 ? 0 : bits[(word + 1) % bits.length] << -first;
        return (int) ((bits[word] >>> first) | next) & ((1 << count) - 1);
    }
}
