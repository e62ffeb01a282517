package app.reprise.match.verify;

import app.reprise.match.Recording;
import app.reprise.match.align.FingerprintAlignment;
import app.reprise.match.align.MatchedSegment;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.match.fullband.MixComparison;
import app.reprise.match.fullband.Stretch;
import app.reprise.match.fullband.VersionLimits;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Moment;
import app.reprise.model.verdict.Passage;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.model.verdict.Verdict;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Compares two recordings: fingerprints align them, the lower bands show edits, and the whole band shows another mix. */
public final class RecordingComparer {
    /** Versions that differ for less of their time, and otherwise by well under their limit, differ only in moments. */
    private static final double FEW_MOMENTS = 0.05;

    private static final double WELL_UNDER_DB = 10;

    /** Under this, what may differ between two copies of a song is too much. */
    private static final double ONE_SHOT_SECONDS = 8.5;

    /** Pieces that are built on one sampled loop can seem to drift, until their waveforms show that they do not. */
    private static final double ONE_SPEED = 0.00005;

    private RecordingComparer() {}

    /**
     * Never closer than {@link MatchKind#SAME_RECORDING}: equal bytes and samples are found without comparing. The
     * figures depend a little on which recording comes first.
     */
    public static Comparison compare(Recording a, Recording b) throws IOException {
        boolean bothShort = ShortSoundComparer.suits(a) && ShortSoundComparer.suits(b);
        Optional<Comparison> whole = bothShort ? ShortSoundComparer.compare(a, b) : Optional.empty();
        if (!a.print().isFindable() || !b.print().isFindable()) {
            return whole.orElse(Comparison.related(Verdict.UNRELATED));
        }
        if (whole.isPresent() && mayBeOneShots(a.audio(), b.audio())) {
            return whole.get();
        }
        Comparison asSongs = compareAsSongs(a, b);
        return whole.isEmpty()
                        || !asSongs.verdict().soundDifferences().isEmpty()
                        || !asSongs.verdict().differences().isEmpty()
                ? asSongs
                : whole.get();
    }

    private static Comparison compareAsSongs(Recording a, Recording b) throws IOException {
        Optional<FingerprintAlignment> aligned =
                FingerprintAlignment.of(a.print().items(), b.print().items());
        Comparison found = aligned.isPresent()
                ? along(a, b, aligned.get())
                : Comparison.related(SpeedVerifier.across(a, b, 0).orElse(Verdict.UNRELATED));
        Verdict verdict = found.verdict();
        if (verdict.kind() == MatchKind.UNRELATED || verdict.kind() == MatchKind.OVERLAPS) {
            return Comparison.related(SharedPartVerifier.verify(
                            a, b, aligned.map(FingerprintAlignment::offset).orElse(0))
                    .orElse(verdict));
        }

        return verdict.kind().isDuplicate() && mayBeOneShots(a.audio(), b.audio())
                ? version(verdict, List.of(), List.of(Aspect.OTHER_SHORT_SOUND.in(Side.B)))
                : found;
    }

    public static boolean mayBeOneShots(AudioProperties a, AudioProperties b) {
        return Math.max(a.seconds(), b.seconds()) < ONE_SHOT_SECONDS;
    }

    private static Comparison along(Recording a, Recording b, FingerprintAlignment alignment) throws IOException {
        SampleLag lag = SampleLag.measure(a, b, alignment.strongest());
        if (!lag.standsOut() && !VerdictClassifier.mayBeTwoTransfers(alignment)) {
            return atOtherSpeed(a, b, alignment, Verdict.UNRELATED);
        }
        WaveformEvidence evidence = WaveformComparison.compare(a, b, alignment, lag);
        Verdict verdict = new VerdictClassifier(alignment, evidence).verdict();
        boolean staysInStep = evidence.alikeSeconds() > evidence.common().seconds() / 2;
        if (!verdict.kind().isDuplicate() && !staysInStep) {
            boolean holds = verdict.kind() != MatchKind.UNRELATED && SpeedVerifier.areTwoTransfers(a, b, alignment);
            return atOtherSpeed(a, b, alignment, holds ? verdict : Verdict.UNRELATED);
        }
        if (verdict.kind() == MatchKind.CONTAINS) {
            return Comparison.related(withDifferences(a, b, verdict, evidence));
        }
        boolean linesUp = verdict.kind().isDuplicate() || verdict.kind() == MatchKind.VERSION;
        return linesUp ? compareMixes(a, b, verdict, evidence) : Comparison.related(verdict);
    }

    private static Comparison atOtherSpeed(Recording a, Recording b, FingerprintAlignment alignment, Verdict otherwise)
            throws IOException {
        Optional<Verdict> far = SpeedVerifier.across(a, b, MatchedSegment.total(alignment.runs()));
        Optional<Verdict> found = far.isPresent() ? far : SpeedVerifier.slight(a, b, alignment);
        return Comparison.related(found.map(verdict -> Math.abs(verdict.speed() - 1) < ONE_SPEED
                        ? verdict.with(MatchKind.OVERLAPS, List.of(), List.of())
                        : verdict)
                .orElse(otherwise));
    }

    private static Comparison compareMixes(Recording a, Recording b, Verdict verdict, WaveformEvidence evidence)
            throws IOException {
        int channelsA = a.audio().channels();
        int channelsB = b.audio().channels();
        if (FullBandComparison.channelsOf(a.audio()) != FullBandComparison.channelsOf(b.audio())) {
            SoundDifference layout = Aspect.CHANNEL_LAYOUT.in(
                    Side.ofLarger(channelsA, channelsB),
                    Math.max(channelsA, channelsB),
                    Math.min(channelsA, channelsB));
            return version(verdict, verdict.differences(), List.of(layout));
        }
        Passage common = evidence.common();
        boolean edited = verdict.kind() == MatchKind.VERSION;
        if (edited
                && verdict.differences().stream().mapToDouble(Moment::seconds).sum() < FEW_MOMENTS * common.seconds()
                && evidence.residualDb()
                        < VersionLimits.of(a.audio(), b.audio()).residualDb() - WELL_UNDER_DB) {
            return Comparison.related(verdict);
        }
        MixComparison mix = MixComparison.of(
                a.audio(),
                b.audio(),
                FullBandComparison.measure(
                        a, b, common, verdict.kind().isDuplicate(), evidence.gainDb(), evidence.excused()::covers));
        if (edited) {
            return version(verdict, verdict.differences(), mix.differences());
        }
        return mix.isSame()
                ? new Comparison(
                        evidence.slips() ? verdict.with(List.of(Aspect.UNKNOWN_ORIGIN.in(Side.A))) : verdict,
                        mix.measurements())
                : version(
                        verdict,
                        mix.differences().isEmpty() ? moments(mix.stretches(), common) : List.of(),
                        mix.differences());
    }

    /** A track stands in for its part of an album image only if the two differ in no place, and are one master. */
    private static Verdict withDifferences(Recording a, Recording b, Verdict contains, WaveformEvidence evidence)
            throws IOException {
        if (!evidence.differences().isEmpty()) {
            return contains.with(MatchKind.CONTAINS, evidence.differences(), List.of());
        }
        Verdict whole = compareMixes(a, b, contains, evidence).verdict();
        return contains.with(MatchKind.CONTAINS, whole.differences(), whole.soundDifferences());
    }

    private static Comparison version(Verdict verdict, List<Moment> moments, List<SoundDifference> differences) {
        return Comparison.related(verdict.with(MatchKind.VERSION, moments, differences));
    }

    /** Neighbouring stretches are one moment. */
    private static List<Moment> moments(List<Stretch> stretches, Passage common) {
        Deque<Moment> moments = new ArrayDeque<>();
        for (Stretch stretch : stretches) {
            Moment last = moments.peekLast();
            boolean joins = last != null && stretch.start() < last.aStart() + last.seconds() + stretch.seconds() / 2;
            double start = joins ? moments.removeLast().aStart() : stretch.start();
            moments.add(new Moment(
                    start, start + common.bStart() - common.aStart(), stretch.start() + stretch.seconds() - start));
        }
        return List.copyOf(moments);
    }
}
