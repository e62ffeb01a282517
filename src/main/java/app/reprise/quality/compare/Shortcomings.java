package app.reprise.quality.compare;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.Difference;
import app.reprise.match.fullband.Fault;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Lists the faults that one of two duplicates has and the other lacks. They can veto a mark or word a reason, never permit one. */
final class Shortcomings {
    /** The peaks that show which copy is clipped, as a share of all spikes that are no plain click. */
    private static final double CLEAR_CLIPPING = 0.5;

    /** A rough encoding misses or overshoots an attack or two, which looks like clipping. */
    private static final int CODECS_SPIKES = 3;

    private static final double UNDER_THE_CODEC_DB = 10;

    private Shortcomings() {}

    /** @param lagSeconds how much later the same sound comes in {@code b} */
    static List<SoundDifference> of(MeasuredPair pair, double lagSeconds) {
        List<SoundDifference> found = new ArrayList<>();
        for (Side side : Side.values()) {
            Difference.Copy other = pair.difference().of(side.other());
            if (pair.audio(side).damaged() && !pair.audio(side.other()).damaged()) {
                found.add(Aspect.DAMAGED.in(side));
            }
            if (other.aloneBefore() > MarkLimits.MISSING_SECONDS) {
                found.add(Aspect.MISSING_START.in(side, other.aloneBefore()));
            }
            if (other.aloneAfter() > MarkLimits.MISSING_SECONDS) {
                found.add(Aspect.MISSING_END.in(side, other.aloneAfter()));
            }
            if (pair.isMono(side)) {
                found.add(Aspect.MONO.in(side));
            }
            if (pair.louderDb(side.other()) > MarkLimits.FAR_QUIETER_DB) {
                found.add(worded(Aspect.TURNED_DOWN, side, pair));
            }
            lessTreble(side, pair).ifPresent(found::add);
        }
        found.addAll(
                faults(notOfTheCodecs(pair.measured().faults(), pair.audio(Side.A), pair.audio(Side.B)), lagSeconds));
        noise(pair).ifPresent(found::add);
        return found;
    }

    /** With the figures that its sentence takes. */
    static SoundDifference worded(Aspect aspect, Side side, MeasuredPair pair) {
        return switch (aspect) {
            case TURNED_DOWN -> aspect.in(side, pair.louderDb(side.other()));
            case LOWER_BITRATE ->
                aspect.in(
                        side,
                        pair.audio(side).bitrate() / 1000.0,
                        pair.audio(side.other()).bitrate() / 1000.0);
            default -> aspect.in(side);
        };
    }

    /** Only if the other's treble is its own, and not the noise of its codec or its depth. */
    private static Optional<SoundDifference> lessTreble(Side side, MeasuredPair pair) {
        AudioProperties other = pair.audio(side.other());
        boolean otherAddsNoise = other.lossless()
                ? pair.rounding(side.other()) > other.roundingNoise(Short.SIZE - 2)
                : !CodecNoise.leavesHoles(other) && !other.codec().equals("opus");
        double own = Math.max(
                pair.inspection(side).bandwidthHz(),
                Math.min(
                        pair.measured().roughest().lowPass(side),
                        pair.audio(side).sampleRate() / 2.0));
        double others = pair.inspection(side.other()).bandwidthHz();
        return !otherAddsNoise && others > MarkLimits.WIDER * own
                ? Optional.of(Aspect.LESS_TREBLE.in(side, own / 1000, others / 1000))
                : Optional.empty();
    }

    /** ADPCM, WMA and their like add noise of their own, and a starved encoder drops the recording's hiss. */
    private static Optional<SoundDifference> noise(MeasuredPair pair) {
        PairMeasurements.Section section = pair.measured().roughest();
        return Optional.ofNullable(section.noise().side())
                .filter(noisy -> !pair.isLossy(noisy) || CodecNoise.leavesHoles(pair.audio(noisy)))
                .filter(noisy -> !CodecNoise.isRough(pair.audio(noisy.other()))
                        || section.noise().levelDb() > section.character().levelDb() - UNDER_THE_CODEC_DB)
                .map(noisy -> Aspect.NOISE.in(noisy, -section.noise().levelDb()));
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

    private static List<SoundDifference> faults(List<Fault> faults, double lagSeconds) {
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
