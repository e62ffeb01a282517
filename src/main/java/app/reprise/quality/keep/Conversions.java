package app.reprise.quality.keep;

import app.reprise.model.Content;
import app.reprise.model.Inspection;
import app.reprise.model.Verdict;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the lossless copies in a group that were made from another copy, and so hold no more than it does. */
public final class Conversions {
    /** Far under the 20 to 26 dB by which MP3 at 128 kb/s differs from its source: little but rounding. */
    private static final double CONVERSION_RESIDUAL_DB = -52;

    /** Copies made 30 dB quieter at 16 bits leave 39 dB or less. */
    private static final double GAIN_CHANGE_RESIDUAL_DB = -35;

    private static final double TWO_BITS_DB = 11.5;

    private final List<Content> copies;
    private final Map<Long, Verdict> verdicts;

    private Conversions(List<Content> copies, Map<Long, Verdict> verdicts) {
        this.copies = copies;
        this.verdicts = verdicts;
    }

    /**
     * Returns their ids.
     *
     * @param verdicts by id, those known against the one copy that has none
     */
    public static Set<Long> among(List<Content> copies, Map<Long, Verdict> verdicts) {
        if (verdicts.isEmpty()) {
            return Set.of();
        }
        Conversions all = new Conversions(copies, verdicts);
        return Stream.concat(all.decodedFromLossy(), all.turnedDown())
                .map(Content::id)
                .collect(Collectors.toSet());
    }

    private Stream<Content> decodedFromLossy() {
        List<Content> twins = within(CONVERSION_RESIDUAL_DB).toList();
        List<Content> lossy =
                twins.stream().filter(twin -> !twin.audio().lossless()).toList();
        return twins.stream()
                .filter(twin ->
                        twin.audio().lossless() && lossy.stream().anyMatch(source -> mayBeSourceOf(source, twin)));
    }

    /** A lossless copy that was only made much quieter has lost its lowest bits, and its noise hides its source. */
    private Stream<Content> turnedDown() {
        List<Content> twins = within(GAIN_CHANGE_RESIDUAL_DB)
                .filter(twin -> twin.audio().lossless())
                .toList();
        double loudest = twins.stream().mapToDouble(this::gainDb).max().orElse(0);
        return twins.stream().filter(twin -> gainDb(twin) < loudest - TWO_BITS_DB);
    }

    private Stream<Content> within(double residualDb) {
        return copies.stream().filter(copy -> {
            Verdict verdict = verdicts.get(copy.id());
            return verdict == null || verdict.residualDb() <= residualDb;
        });
    }

    private double gainDb(Content copy) {
        Verdict verdict = verdicts.get(copy.id());
        return verdict == null ? 0 : verdict.gainDb();
    }

    /** The residual covers only the lower bands, so the lossless file must also show the lossy one's low-pass. */
    private static boolean mayBeSourceOf(Content lossy, Content lossless) {
        Inspection inspection = lossless.inspection();
        boolean suspected = inspection != null && inspection.suspicion() != Inspection.Suspicion.NONE;
        return suspected || lossless.hasSameSamplesAs(lossy);
    }
}
