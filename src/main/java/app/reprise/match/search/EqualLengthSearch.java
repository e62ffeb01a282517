package app.reprise.match.search;

import app.reprise.match.FingerprintItems;
import app.reprise.match.TrackFingerprint;
import app.reprise.match.index.PrintEntry;
import app.reprise.support.Cancellation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/**
 * Nominates recordings of one length whose fingerprints agree faintly from start to end, as those of a song and its
 * instrumental do that share no key.
 */
public final class EqualLengthSearch {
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

    private final LongFunction<TrackFingerprint> prints;
    private final Map<Long, int[]> samples = new HashMap<>();

    public EqualLengthSearch(LongFunction<TrackFingerprint> prints) {
        this.prints = prints;
    }

    /** The links with a fresh fingerprint in them. Only those and their neighbours in length are loaded. */
    public List<CandidateLink> links(List<PrintEntry> all, Set<Long> fresh) {
        List<PrintEntry> sorted = all.stream()
                .filter(entry -> !PrintEntry.isOpening(entry.id()) && entry.itemCount() >= FEWEST_ITEMS)
                .sorted(Comparator.comparingInt(PrintEntry::itemCount))
                .toList();
        BitSet isFresh = new BitSet();
        IntStream.range(0, sorted.size())
                .filter(i -> fresh.contains(sorted.get(i).id()))
                .forEach(isFresh::set);
        List<CandidateLink> links = new ArrayList<>();
        for (int i = 0, nextFresh = isFresh.nextSetBit(0); nextFresh >= 0; nextFresh = isFresh.nextSetBit(++i)) {
            Cancellation.check();
            i = Math.max(i, nextFresh - MOST_NEIGHBOURS);
            PrintEntry one = sorted.get(i);
            int end = i + 1;
            while (end < Math.min(sorted.size(), i + MOST_NEIGHBOURS)
                    && sorted.get(end).itemCount() <= one.itemCount() + LENGTH_SLACK) {
                end++;
            }
            double highest =
                    HIGHEST_ERROR_RATE - LESS_FOR_EACH_DOUBLING * Math.log(Math.max(1, end - i - 1)) / Math.log(2);
            for (int j = i + 1, found = 0; j < end && found < MOST_LINKS; j++) {
                long other = sorted.get(j).id();
                if ((isFresh.get(i) || isFresh.get(j))
                        && errorRate(sample(one.id()), sample(other), 0) < highest + ERROR_OF_A_SAMPLE
                        && agreeInTime(
                                prints.apply(one.id()).items(),
                                prints.apply(other).items(),
                                highest)) {
                    links.add(CandidateLink.between(one.id(), other, CandidateLink.Extent.ONE, 0, 0, one.itemCount()));
                    found++;
                }
            }
            samples.remove(one.id());
        }
        return links;
    }

    /** A few of its items, at places that lie ever further apart. */
    private int[] sample(long id) {
        return samples.computeIfAbsent(id, key -> {
            int[] items = prints.apply(id).items();
            return IntStream.range(0, SAMPLED_ITEMS)
                    .map(i -> 3 * i + i * i / 4)
                    .filter(at -> at < items.length)
                    .map(at -> items[at])
                    .toArray();
        });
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
