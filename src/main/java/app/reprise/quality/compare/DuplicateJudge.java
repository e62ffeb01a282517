package app.reprise.quality.compare;

import app.reprise.match.Recording;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.model.track.Content;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.model.verdict.Verdict;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Adds to the verdict on two duplicates what each lacks, and the proof that one holds all of the other. */
public final class DuplicateJudge {
    /** @param content with its inspection */
    public record Copy(Recording recording, Content content) {}

    private DuplicateJudge() {}

    public static Verdict judge(Verdict verdict, PairMeasurements measured, Copy a, Copy b) throws IOException {
        Passage common = verdict.mainPassage();
        double lag = common.bStart() - common.aStart();
        MeasuredPair pair = new MeasuredPair(a.content(), b.content(), measured);
        List<SoundDifference> found = new ArrayList<>(Shortcomings.of(pair, lag));
        verdict.soundDifferences().stream()
                .filter(known -> !found.contains(known))
                .forEach(found::add);
        Map<Side, Evidence> evidence = new EnumMap<>(Side.class);
        CodecFrames ofA =
                new CodecFrames(a.recording(), b.recording(), common, Math.pow(10, pair.louderDb(Side.A) / 20));
        CodecFrames ofB = new CodecFrames(
                b.recording(),
                a.recording(),
                verdict.swapped().mainPassage(),
                Math.pow(10, pair.louderDb(Side.B) / 20));
        Function<Side, CodecFrames> frames = side -> side.of(ofA, ofB);
        for (Side kept : Side.values()) {
            Optional<Origin.Finding> finding = Origin.forKeeping(kept, pair, frames);
            finding.ifPresent(shown -> evidence.put(kept, shown.evidence()));
            finding.map(Origin.Finding::loss)
                    .map(loss -> Shortcomings.worded(loss, kept.other(), pair))
                    .filter(loss -> !found.contains(loss))
                    .ifPresent(found::add);
        }
        if (evidence.isEmpty()) {
            Suggestion.of(pair, frames).ifPresent(found::add);
            if (found.stream().noneMatch(one -> one.aspect() == Aspect.UNKNOWN_ORIGIN)) {
                found.add(doubt(pair));
            }
        }
        return verdict.with(List.copyOf(found)).with(new Proof(evidence.get(Side.A), evidence.get(Side.B)));
    }

    private static SoundDifference doubt(MeasuredPair pair) {
        if (pair.difference().filtering() >= MarkLimits.MOST_FILTERING) {
            return Aspect.FILTERED.in(Side.A);
        }
        Side louder = Side.ofLarger(pair.louderDb(Side.A), 0);
        boolean onlyInLevel = pair.difference().of(louder).worstLow()
                <= MarkLimits.MOST_ROUNDING * Math.max(pair.rounding(Side.A), pair.rounding(Side.B));
        return onlyInLevel && pair.louderDb(louder) > MarkLimits.SAME_LEVEL_DB
                ? Aspect.OTHER_LEVEL.in(louder, pair.louderDb(louder))
                : Aspect.UNKNOWN_ORIGIN.in(Side.A);
    }
}
