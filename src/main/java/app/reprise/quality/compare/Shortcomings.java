package app.reprise.quality.compare;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.Fault;
import app.reprise.match.fullband.MixComparison;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.match.verify.Comparison;
import app.reprise.match.verify.WaveformEvidence;
import app.reprise.model.AudioProperties;
import app.reprise.model.Content;
import app.reprise.model.Side;
import app.reprise.model.SoundDifference;
import app.reprise.model.SoundDifference.Aspect;
import app.reprise.model.Verdict;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Lists what each of two duplicates lacks that the other has. Quality is a partial order: both may lack something. */
public final class Shortcomings {
    /** Encoders add or drop up to a fifth of a second at the ends. */
    private static final double MISSING_SECONDS = 0.25;

    /** The peaks that show which copy is clipped, as a share of all spikes that are no plain click. */
    private static final double CLEAR_CLIPPING = 0.5;

    /** A rough encoding misses or overshoots an attack or two, which looks like clipping. */
    private static final int CODECS_SPIKES = 3;

    private Shortcomings() {}

    /** The verdict, with the shortcomings of both if they are the same recording. Both must have been inspected then. */
    public static Verdict addTo(Comparison comparison, Content a, Content b) {
        WaveformEvidence waveforms = comparison.waveforms();
        MixComparison mix = comparison.mix();
        if (waveforms == null || mix == null) {
            return comparison.verdict();
        }
        List<SoundDifference> found = new ArrayList<>();
        for (Side side : Side.values()) {
            if (side.of(a, b).audio().damaged() && !side.of(b, a).audio().damaged()) {
                found.add(Aspect.DAMAGED.in(side));
            }
            addMissingEnds(side, side.of(waveforms.extraB(), waveforms.extraA()), found);
        }
        double lag = waveforms.common().bStart() - waveforms.common().aStart();
        found.addAll(faults(notOfTheCodecs(mix.measurements().faults(), a.audio(), b.audio()), lag));
        List<SoundDifference> ofSound = ofSound(mix, a, b, comparison.verdict().gainDb());
        found.addAll(
                OneShotFidelity.applies(a.audio(), b.audio())
                        ? OneShotFidelity.corrected(ofSound, a.audio(), b.audio(), waveforms.residualDb())
                        : ofSound);
        return comparison.verdict().with(List.copyOf(found));
    }

    static List<SoundDifference> ofSound(MixComparison mix, Content a, Content b, double gainDb) {
        List<SoundDifference> found = new ArrayList<>();
        List<PairMeasurements.Section> sections = mix.measurements().sections();
        sections.stream()
                .flatMap(section -> Stream.ofNullable(section.stereo().mono()))
                .distinct()
                .forEach(side -> found.add(Aspect.MONO.in(side)));
        found.addAll(new Fidelity(mix, a, b, gainDb).shortcomings());
        return found;
    }

    private static void addMissingEnds(Side side, WaveformEvidence.Extra ofOther, List<SoundDifference> found) {
        if (ofOther.before() > MISSING_SECONDS) {
            found.add(Aspect.MISSING_START.in(side, ofOther.before()));
        }
        if (ofOther.after() > MISSING_SECONDS) {
            found.add(Aspect.MISSING_END.in(side, ofOther.after()));
        }
    }

    private static List<Fault> notOfTheCodecs(List<Fault> faults, AudioProperties a, AudioProperties b) {
        boolean spiky = CodecNoise.makesSpikes(a) || CodecNoise.makesSpikes(b);
        boolean fewPeaks = !(a.lossless() && b.lossless())
                && count(faults, Fault.Type.UNCLEAR) + count(faults, Fault.Type.CLIPPING) <= CODECS_SPIKES;
        return faults.stream()
                .filter(fault -> switch (fault.type()) {
                    case DROPOUT -> true;
                    case QUIET_DROPOUT -> keepsRests(fault.side().of(b, a));
                    case CLICK -> !spiky;
                    case CLIPPING, UNCLEAR -> !spiky && !fewPeaks;
                })
                .map(fault -> fault.type() == Fault.Type.QUIET_DROPOUT
                        ? new Fault(Fault.Type.DROPOUT, fault.side(), fault.seconds())
                        : fault)
                .toList();
    }

    /** Other encodings smear sound into the rests between notes, beside which the original seems to drop out. */
    private static boolean keepsRests(AudioProperties audio) {
        return audio.lossless() || (CodecNoise.leavesHoles(audio) && !CodecNoise.isRough(audio));
    }

    static List<SoundDifference> faults(List<Fault> faults, double lagSeconds) {
        List<SoundDifference> found = new ArrayList<>();
        Map<Fault.Type, Aspect> aspects = new EnumMap<>(Map.of(
                Fault.Type.CLICK,
                Aspect.CLICKS,
                Fault.Type.DROPOUT,
                Aspect.DROPOUTS,
                Fault.Type.CLIPPING,
                Aspect.CLIPPING));
        for (Side side : Side.values()) {
            aspects.forEach((type, aspect) -> {
                List<Fault> own = faults.stream()
                        .filter(fault -> fault.type() == type && fault.side() == side)
                        .toList();
                if (!own.isEmpty()) {
                    found.add(aspect.in(side, own.size(), own.get(0).seconds() + side.of(0.0, lagSeconds)));
                }
            });
        }
        long unclear = count(faults, Fault.Type.UNCLEAR);
        long clipped = count(faults, Fault.Type.CLIPPING);
        if (clipped < CLEAR_CLIPPING * (unclear + clipped)) {
            found.add(Aspect.UNKNOWN_ORIGIN.in(Side.A));
        }
        return found;
    }

    private static long count(List<Fault> faults, Fault.Type type) {
        return faults.stream().filter(fault -> fault.type() == type).count();
    }
}
