package app.reprise.match.verify;

import app.reprise.match.FingerprintItems;
import app.reprise.match.Recording;
import app.reprise.match.align.FingerprintPair;
import app.reprise.match.align.MatchedSegment;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.match.fullband.ResidualCharacter;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.Verdict;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Finds an instrumental under a voice so loud that the fingerprints of the two part wherever it sings. */
final class SharedPartVerifier {
    /** Two mixes of one session begin and end this close to each other. */
    private static final double MOST_EXTRA_SECONDS = 4;

    private static final double SHORTEST_SECONDS = 15;
    private static final double AGREEING_SHARE = 0.4;

    /** Half a minute in, the music has begun. */
    private static final int MOST_SKIPPED_ITEMS = 240;

    private SharedPartVerifier() {}

    /** @param offset in items, where the fingerprints agree in places; else the two are taken to start together */
    static Optional<Verdict> verify(Recording a, Recording b, int offset) throws IOException {
        // Music that repeats may agree best with another of its own passages.
        return at(a, b, Math.abs(offset * FingerprintItems.SECONDS) > MOST_EXTRA_SECONDS ? 0 : offset);
    }

    private static Optional<Verdict> at(Recording a, Recording b, int offset) throws IOException {
        double lag = offset * FingerprintItems.SECONDS;
        double start = Math.max(0, -lag);
        double seconds = Math.min(a.audio().seconds(), b.audio().seconds() - lag) - start;
        boolean endTogether = Math.abs(a.audio().seconds() - b.audio().seconds() + lag) <= MOST_EXTRA_SECONDS;
        if (seconds < SHORTEST_SECONDS
                || !endTogether
                || FullBandComparison.channelsOf(a.audio()) != FullBandComparison.channelsOf(b.audio())) {
            return Optional.empty();
        }
        int items = (int) (seconds / FingerprintItems.SECONDS);
        SampleLag exact = SampleLag.measure(
                a,
                b,
                new MatchedSegment(
                        Math.max(0, -offset) + Math.min(items / 4, MOST_SKIPPED_ITEMS), offset, items / 2, 0));
        Passage common = new Passage(Math.max(0, -exact.seconds()), Math.max(0, exact.seconds()), seconds);
        if (!exact.standsOut() || !WindowAgreement.atOneSpeed(a, b, common).holdsThroughout(AGREEING_SHARE)) {
            return Optional.empty();
        }
        PairMeasurements measured = FullBandComparison.measure(a, b, common, false, 0, time -> false);
        ResidualCharacter residual = measured.roughest().character();
        SoundDifference part = SoundDifference.Aspect.LOUD_PART.in(Side.ofLarger(residual.oneSidedness(), 0));
        double similarity = 1
                - FingerprintPair.of(a.print().items(), b.print().items())
                        .bitErrorRate(0, a.print().items().length, offset);
        return Optional.of(
                new Verdict(MatchKind.VERSION, similarity, List.of(common), List.of(), 1, 0, 0, 0, residual.levelDb())
                        .with(List.of(part)));
    }
}
