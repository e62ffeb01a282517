package app.reprise.match.align;

import app.reprise.match.FingerprintItems;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Two fingerprints to be compared item by item. */
public record FingerprintPair(int[] a, int[] b, int audibleA, int audibleB) {
    public static FingerprintPair of(int[] a, int[] b) {
        return new FingerprintPair(a, b, FingerprintItems.countAudible(a), FingerprintItems.countAudible(b));
    }

    /**
     * The first few of the offsets, and the one that comes nearest to lining up the first sounds: in a loop, every
     * repeat wins as many votes as the true offset.
     */
    public List<Integer> worthTrying(List<Integer> mostVotesFirst, int few) {
        if (mostVotesFirst.size() <= few) {
            return mostVotesFirst;
        }
        int level = firstAudible(b) - firstAudible(a);
        int nearest = Collections.min(mostVotesFirst, Comparator.comparingInt(offset -> Math.abs(offset - level)));
        return Stream.concat(mostVotesFirst.stream().limit(few), Stream.of(nearest))
                .distinct()
                .toList();
    }

    private static int firstAudible(int[] items) {
        return (int) Arrays.stream(items)
                .takeWhile(item -> item == FingerprintItems.SILENCE)
                .count();
    }

    /** The runs at that offset or one beside it, whichever agrees best: a copy may start between two items. */
    public List<MatchedSegment> runsNear(int offset) {
        List<MatchedSegment> best = List.of();
        for (int tried = offset - 1; tried <= offset + 1; tried++) {
            List<MatchedSegment> runs = MatchedSegment.along(a, b, tried, audibleA, audibleB);
            if (MatchedSegment.total(runs) > MatchedSegment.total(best)) {
                best = runs;
            }
        }
        return best;
    }

    /** The share of bits that differ between a range of {@code a} and {@code b} at an offset, ignoring silence. */
    public double bitErrorRate(int from, int to, int offset) {
        long errors = 0;
        long compared = 0;
        for (int i = Math.max(from, -offset); i < Math.min(Math.min(to, a.length), b.length - offset); i++) {
            if (a[i] != FingerprintItems.SILENCE || b[i + offset] != FingerprintItems.SILENCE) {
                errors += Integer.bitCount(a[i] ^ b[i + offset]);
                compared += Integer.SIZE;
            }
        }
        return compared == 0 ? 0.5 : (double) errors / compared;
    }

    /** The pair with a run's items silenced in both, so that they are not matched again. */
    FingerprintPair without(List<MatchedSegment> runs) {
        int[] restOfA = a.clone();
        int[] restOfB = b.clone();
        for (MatchedSegment run : runs) {
            Arrays.fill(restOfA, run.aStart(), run.aEnd(), FingerprintItems.SILENCE);
            Arrays.fill(restOfB, run.bStart(), run.bStart() + run.length(), FingerprintItems.SILENCE);
        }
        return new FingerprintPair(restOfA, restOfB, audibleA, audibleB);
    }
}
