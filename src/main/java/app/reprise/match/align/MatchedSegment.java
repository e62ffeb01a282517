package app.reprise.match.align;

import app.reprise.match.FingerprintItems;
import app.reprise.model.verdict.Passage;
import java.util.ArrayList;
import java.util.List;

/**
 * A stretch in which two fingerprints agree, compared over equal numbers of items.
 *
 * @param offset how many items later it comes in {@code b} than in {@code a}
 * @param score the bits by which its items beat chance; silence adds nothing
 */
public record MatchedSegment(int aStart, int offset, int length, int score) {
    /** Of 32 bits, other music differs in about 15 and a mix without its lead in up to 7. */
    static final int BREAK_EVEN_BITS = 10;

    /** About 6 s of other music ends a run; a muted word does not. */
    private static final int LARGEST_SETBACK = 240;
    /** A 15 s excerpt has 99 items. */
    private static final int SHORTEST_PASSAGE = 80;
    /** A poor 15 s excerpt scores about 600. Drones can pass it too, and are told apart on the audio. */
    private static final int LOWEST_PASSAGE_SCORE = 420;
    /** Files shorter than a passage must agree almost whole, with at most 6 of 32 bits different. */
    private static final int LOWEST_SHORT_SCORE_AN_ITEM = BREAK_EVEN_BITS - 6;
    /** The 2 s that a duplicate may lack at each end. */
    private static final int MISSING_ITEMS = 32;

    public int bStart() {
        return aStart + offset;
    }

    public int aEnd() {
        return aStart + length;
    }

    /** Whether this is more than chance between files with that many audible items. */
    boolean isEvidence(int audibleA, int audibleB) {
        if (length >= SHORTEST_PASSAGE && score >= LOWEST_PASSAGE_SCORE) {
            return true;
        }
        int shorter = Math.min(audibleA, audibleB);
        return Math.abs(audibleA - audibleB) <= MISSING_ITEMS && score >= shorter * LOWEST_SHORT_SCORE_AN_ITEM;
    }

    public Passage toPassage() {
        return new Passage(
                aStart * FingerprintItems.SECONDS,
                bStart() * FingerprintItems.SECONDS,
                length * FingerprintItems.SECONDS + FingerprintItems.TAIL_SECONDS);
    }

    public static int total(List<MatchedSegment> runs) {
        return runs.stream().mapToInt(MatchedSegment::score).sum();
    }

    /** The runs at one offset that are evidence, in order of time. */
    static List<MatchedSegment> along(int[] a, int[] b, int offset, int audibleA, int audibleB) {
        List<MatchedSegment> runs = new ArrayList<>();
        int end = Math.min(a.length, b.length - offset);
        int start = 0;
        int sum = 0;
        int best = 0;
        int bestEnd = 0;
        for (int i = Math.max(0, -offset); i < end; i++) {
            if (sum == 0 && best == 0) {
                start = i;
            }
            sum += agreement(a[i], b[i + offset]);
            if (sum > best) {
                best = sum;
                bestEnd = i + 1;
            }
            if (sum <= 0 || best - sum > LARGEST_SETBACK || i == end - 1) {
                if (best > 0) {
                    runs.add(new MatchedSegment(start, offset, bestEnd - start, best));
                }
                sum = 0;
                best = 0;
            }
        }
        runs.removeIf(run -> !run.isEvidence(audibleA, audibleB));
        return runs;
    }

    private static int agreement(int a, int b) {
        if (a == FingerprintItems.SILENCE || b == FingerprintItems.SILENCE) {
            return a == b ? 0 : -BREAK_EVEN_BITS / 2;
        }
        return BREAK_EVEN_BITS - Integer.bitCount(a ^ b);
    }

    /** One run from the start of the first to the end of the last. */
    public static MatchedSegment spanning(List<MatchedSegment> runs) {
        MatchedSegment first = runs.get(0);
        return new MatchedSegment(
                first.aStart, first.offset, runs.get(runs.size() - 1).aEnd() - first.aStart, total(runs));
    }
}
