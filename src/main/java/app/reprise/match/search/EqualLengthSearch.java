package app.reprise.match.search;

import app.reprise.match.FingerprintItems;
import app.reprise.match.TrackFingerprint;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Nominates recordings of one length whose fingerprints agree faintly from start to end, as those of a song and its
 * instrumental do that share no key. Safe to fill from several threads.
 */
final class EqualLengthSearch {
    /** A second. */
    private static final int LENGTH_SLACK = 8;

    /** In order of length, to either side. */
    private static final int MOST_NEIGHBOURS = 100;

    private static final int MOST_LINKS = 3;
    private static final int FEWEST_ITEMS = 120;
    private static final int SAMPLED_ITEMS = 64;

    /**
     * Other music differs in 0.49 of the bits, and in under 0.46 for one pair in thirty. Unbroken speech as loud as the
     * music makes it 0.31, and 6 dB louder up to 0.45. The more neighbours a recording has, the better one must agree.
     */
    private static final double HIGHEST_ERROR_RATE = 0.46;

    private static final double LESS_FOR_EACH_DOUBLING = 0.015;
    private static final double ERROR_OF_A_SAMPLE = 0.02;

    /** Items this close are of shared passages, such as a jingle, which the index finds. */
    private static final int SHARED_ITEM_BITS = 5;

    private static final int[] SHIFTS = {23, 37, 53, 71};
    private static final double BETTER_THAN_SHIFTED = 0.03;

    private record Sample(long id, int length, int[] items) {}

    private final Map<Long, Sample> samples = new ConcurrentHashMap<>();

    /** Keeps a few of its items, at places that lie ever further apart. */
    void add(long id, int[] items) {
        if (items.length >= FEWEST_ITEMS) {
            samples.computeIfAbsent(
                    id,
                    key -> new Sample(
                            id,
                            items.length,
                            IntStream.range(0, SAMPLED_ITEMS)
                                    .map(i -> 3 * i + i * i / 4)
                                    .filter(at -> at < items.length)
                                    .map(at -> items[at])
                                    .toArray()));
        }
    }

    List<CandidateLink> links(Set<Long> fresh, LongFunction<TrackFingerprint> prints) {
        Sample[] sorted = samples.values().stream()
                .sorted(Comparator.comparingInt(Sample::length).thenComparingLong(Sample::id))
                .toArray(Sample[]::new);
        List<CandidateLink> links = new ArrayList<>();
        for (int i = 0; i < sorted.length; i++) {
            Cancellation.check();
            Sample one = sorted[i];
            boolean isFresh = fresh.contains(one.id);
            int end = i + 1;
            while (end < Math.min(sorted.length, i + MOST_NEIGHBOURS)
                    && sorted[end].length <= one.length + LENGTH_SLACK) {
                end++;
            }
            double highest =
                    HIGHEST_ERROR_RATE - LESS_FOR_EACH_DOUBLING * Math.log(Math.max(1, end - i - 1)) / Math.log(2);
            for (int j = i + 1, found = 0; j < end && found < MOST_LINKS; j++) {
                Sample other = sorted[j];
                if ((isFresh || fresh.contains(other.id))
                        && errorRate(one.items, other.items, 0) < highest + ERROR_OF_A_SAMPLE
                        && agreeInTime(
                                prints.apply(one.id).items(),
                                prints.apply(other.id).items(),
                                highest)) {
                    links.add(CandidateLink.between(one.id, other.id, CandidateLink.Extent.ONE, 0, 0, one.length));
                    found++;
                }
            }
        }
        return links;
    }

    /** Two pieces in one key agree faintly at any offset. */
    private static boolean agreeInTime(int[] a, int[] b, double highestErrorRate) {
        double aligned = errorRate(a, b, 0);
        return aligned < highestErrorRate
                && aligned + BETTER_THAN_SHIFTED
                        < IntStream.of(SHIFTS)
                                .mapToDouble(shift -> errorRate(a, b, shift))
                                .average()
                                .orElseThrow();
    }

    /** 1 if most items are silent or shared. */
    private static double errorRate(int[] a, int[] b, int shift) {
        int length = Math.min(a.length, b.length - shift);
        int errors = 0;
        int compared = 0;
        for (int i = 0; i < length; i++) {
            int differing = Integer.bitCount(a[i] ^ b[i + shift]);
            if (a[i] != FingerprintItems.SILENCE
                    && b[i + shift] != FingerprintItems.SILENCE
                    && differing > SHARED_ITEM_BITS) {
                errors += differing;
                compared++;
            }
        }
        return 2 * compared > length ? (double) errors / (Integer.SIZE * compared) : 1;
    }
}
