package app.reprise.match.align;

import app.reprise.match.index.KeyIndex;
import app.reprise.match.index.KeyList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How two fingerprints line up.
 *
 * @param main the runs at the offset that agrees best, in order of time; at least one
 * @param others the runs at other offsets among what is left, as after the cut of a radio edit
 */
public record FingerprintAlignment(FingerprintPair pair, List<MatchedSegment> main, List<MatchedSegment> others) {
    private static final int OFFSETS_TRIED = 24;
    private static final int MOST_OFFSETS_KEPT = 8;
    /** Between two known candidates, 20-bit keys find matches too faint for the index's 28. */
    private static final int COARSE_MASK = ~0xff;

    public static Optional<FingerprintAlignment> of(int[] a, int[] b) {
        FingerprintPair whole = FingerprintPair.of(a, b);
        List<MatchedSegment> main = bestRuns(whole);
        if (main.isEmpty()) {
            return Optional.empty();
        }
        List<MatchedSegment> others = new ArrayList<>();
        FingerprintPair rest = whole;
        List<MatchedSegment> found = main;
        for (int round = 1; round < MOST_OFFSETS_KEPT && !found.isEmpty(); round++) {
            rest = rest.without(found);
            found = bestRuns(rest);
            others.addAll(found);
        }
        return Optional.of(new FingerprintAlignment(whole, main, others));
    }

    private static List<MatchedSegment> bestRuns(FingerprintPair pair) {
        List<Integer> offsets = new KeyIndex(coarse(pair.b()))
                .find(coarse(pair.a()), 1, 2).stream()
                        .map(match -> match.position() - match.wantedPosition())
                        .toList();
        return pair.worthTrying(offsets, OFFSETS_TRIED).stream()
                .map(pair::runsNear)
                .max(Comparator.comparingInt(MatchedSegment::total))
                .orElse(List.of());
    }

    private static KeyList coarse(int[] items) {
        KeyList keys = KeyList.all(items);
        Arrays.setAll(keys.keys(), i -> keys.keys()[i] & COARSE_MASK);
        return keys;
    }

    public int offset() {
        return main.get(0).offset();
    }

    /** From the first to the last item that agrees at the main offset. */
    public MatchedSegment span() {
        return MatchedSegment.spanning(main);
    }

    public MatchedSegment strongest() {
        return Collections.max(main, Comparator.comparingInt(MatchedSegment::score));
    }

    public List<MatchedSegment> runs() {
        return Stream.concat(main.stream(), others.stream()).toList();
    }

    public double similarity() {
        return 1 - pair.bitErrorRate(span().aStart(), span().aEnd(), offset());
    }
}
