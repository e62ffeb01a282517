package app.reprise.quality.compare;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.Fault;
import app.reprise.match.fullband.MixComparison;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.match.verify.Comparison;
import app.reprise.match.verify.WaveformEvidence;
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
        boolean spiky = CodecNoise.makesSpikes(a.audio()) || CodecNoise.makesSpikes(b.audio());
        found.addAll(faults(
                mix.measurements().faults().stream()
                        .filter(fault -> !spiky || fault.type() == Fault.Type.DROPOUT)
                        .toList(),
                lag));
        found.addAll(ofSound(mix, a, b, comparison.verdict().gainDb()));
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
        long unclear = faults.stream()
                .filter(fault -> fault.type() == Fault.Type.UNCLEAR)
                .count();
        long clipped = faults.stream()
                .filter(fault -> fault.type() == Fault.Type.CLIPPING)
                .count();
        if (clipped < CLEAR_CLIPPING * (unclear + clipped)) {
            found.add(Aspect.UNKNOWN_ORIGIN.in(Side.A));
        }
        return found;
    }
}
