package app.reprise.match.verify;

import app.reprise.fingerprint.Algorithm;
import app.reprise.fingerprint.Chromaprint;
import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.match.align.FingerprintAlignment;
import app.reprise.match.align.MatchedSegment;
import app.reprise.match.align.OffsetDrift;
import app.reprise.match.align.SpeedAlignment;
import app.reprise.match.index.OffsetFinder;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Verdict;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Tells whether one recording is another at a different speed: by its fingerprint at that speed, and then by its waveform. */
final class SpeedVerifier {
    private static final int CHUNK = 8192;
    /** A wrong guess at the speed, or two performances of one piece, agree less. */
    private static final double LOWEST_SIMILARITY = 0.8;

    /** Over so long, an error in the ratio moves the lag by less than is searched. */
    private static final double CONFIRMED_SECONDS = 30;

    private SpeedVerifier() {}

    /** The verdict if the two differ by 0.5 to 16.5 % in speed and then agree better than {@code scoreToBeat}. */
    static Optional<Verdict> across(Recording a, Recording b, int scoreToBeat) throws IOException {
        Optional<SpeedAlignment> fromA =
                SpeedAlignment.search(a.print(), b.print().items());
        Optional<SpeedAlignment> fromB =
                SpeedAlignment.search(b.print(), a.print().items());
        if (fromB.isPresent()
                && fromB.get().score() > fromA.map(SpeedAlignment::score).orElse(0)) {
            return confirm(b, a, fromB.get().ratio(), scoreToBeat).map(Verdict::swapped);
        }
        return fromA.isEmpty() ? Optional.empty() : confirm(a, b, fromA.get().ratio(), scoreToBeat);
    }

    /** The verdict if the speeds are so close that the fingerprints align, but drift apart. */
    static Optional<Verdict> slight(Recording a, Recording b, FingerprintAlignment alignment) throws IOException {
        OffsetDrift drift = OffsetDrift.of(alignment);
        return drift.isSteady() ? onTheWaveform(a, b, alignment, 1, drift.ratio()) : Optional.empty();
    }

    /** Whether the two have one waveform at about one speed, as two transfers of one tape do. */
    static boolean areTwoTransfers(Recording a, Recording b, FingerprintAlignment alignment) throws IOException {
        return onTheWaveform(a, b, alignment, 1, 1).isPresent();
    }

    private static Optional<Verdict> onTheWaveform(
            Recording a, Recording b, FingerprintAlignment alignment, double spedUpBy, double ratio)
            throws IOException {
        Passage run = alignment.strongest().toPassage();
        double seconds = Math.min(CONFIRMED_SECONDS, run.seconds());
        // The run's offset is truest in its middle.
        double skipped = (run.seconds() - seconds) / 2;
        Passage middle = new Passage(
                (run.aStart() + skipped) * spedUpBy,
                run.bStart() + skipped + seconds * (1 - spedUpBy / ratio) / 2,
                seconds * spedUpBy);
        WindowAgreement agreement = WindowAgreement.near(ratio, a, b, middle);
        return agreement.isConfirmed()
                ? Optional.of(verdict(alignment, spedUpBy, agreement.ratio()))
                : Optional.empty();
    }

    private static Optional<Verdict> confirm(Recording source, Recording target, double ratio, int scoreToBeat)
            throws IOException {
        FingerprintAlignment alignment = FingerprintAlignment.of(
                        itemsAtSpeed(source, ratio), target.print().items())
                .filter(found ->
                        MatchedSegment.total(found.runs()) > scoreToBeat && found.similarity() >= LOWEST_SIMILARITY)
                .orElse(null);
        return alignment == null
                ? Optional.empty()
                : onTheWaveform(
                        source,
                        target,
                        alignment,
                        ratio,
                        ratio * OffsetDrift.of(alignment).ratio());
    }

    /** Takes the runs that follow the main offset as one passage, in the time of {@code a} before it was sped up. */
    private static Verdict verdict(FingerprintAlignment alignment, double spedUpBy, double ratio) {
        List<MatchedSegment> runs = alignment.runs().stream()
                .filter(run -> Math.abs(run.offset() - alignment.offset()) <= 2 * OffsetFinder.SPEED_SLACK)
                .sorted(Comparator.comparingInt(MatchedSegment::aStart))
                .toList();
        Passage shared = MatchedSegment.spanning(runs).toPassage();
        Passage passage = new Passage(shared.aStart() * spedUpBy, shared.bStart(), shared.seconds() * spedUpBy);
        return new Verdict(MatchKind.SPEED, alignment.similarity(), List.of(passage), List.of(), ratio, 0, 0, 0, 0);
    }

    private static int[] itemsAtSpeed(Recording recording, double ratio) throws IOException {
        Chromaprint chromaprint = new Chromaprint(Algorithm.TEST2);
        chromaprint.start((int) Math.round(Recording.SAMPLE_RATE * ratio), 1);
        float[] mid = new float[CHUNK];
        float[] side = new float[CHUNK];
        short[] samples = new short[CHUNK];
        try (ChannelReader signal = new ChannelReader(recording, 0)) {
            while (!signal.hasEnded()) {
                signal.read(new float[][] {mid, side}, 0);
                for (int i = 0; i < CHUNK; i++) {
                    samples[i] = (short) (Math.max(-1, Math.min(1, mid[i])) * Short.MAX_VALUE);
                }
                chromaprint.feed(samples);
            }
        }
        return chromaprint.finish().items();
    }
}
