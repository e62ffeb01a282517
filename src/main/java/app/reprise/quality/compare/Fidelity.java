package app.reprise.quality.compare;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.MixComparison;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.model.AudioProperties;
import app.reprise.model.Content;
import app.reprise.model.Inspection;
import app.reprise.model.Side;
import app.reprise.model.SoundDifference;
import app.reprise.model.SoundDifference.Aspect;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Tells which of two duplicates is closer to the original, from the pair's evidence first and their formats last. */
final class Fidelity {
    /** Plain rounding leaves 1, and dither 2. The finest lossy encoding measured left 5. */
    private static final double ONLY_ROUNDING = 2.5;

    /** One bit. Copies nearer in level are told apart by collectors as pressings, and neither has lost resolution. */
    private static final double TURNED_DOWN_DB = 5.5;

    private static final double SAME_LEVEL_DB = 0.1;

    /** Copies with one low-pass measure within 6 % of each other; encoders' presets lie further apart. */
    private static final double WIDER = 1.06;

    /** A resampler's images reach a tenth beyond half the old rate. */
    private static final double BEYOND_IMAGES = 1.15;

    /** Dull music can look upsampled from a lower rate than this, and is not taken away for that. */
    private static final int CD_RATE = 44_100;

    private static final int CD_BITS = 16;

    /** No encoder cuts lower at a usual bitrate, so sound above it may be a part that the other lacks. */
    private static final double LOWEST_USUAL_LOW_PASS_HZ = 10_000;

    /** Truncating to 16 bits in place of rounding leaves a thirtieth of this. */
    private static final double FAINTEST_OFFSET = 0.0005;

    private static final double CLEARLY_ROUGHER_DB = 3;
    private static final double UNDER_THE_CODEC_DB = 10;

    /** A residual that follows the music so closely is a codec's, and not the hiss alone. */
    private static final double CODECS_RESIDUAL = 0.6;

    private final MixComparison mix;
    private final PairMeasurements pair;
    private final PairMeasurements.Section section;
    private final Content a;
    private final Content b;
    private final double gainDb;

    Fidelity(MixComparison mix, Content a, Content b, double gainDb) {
        this.mix = mix;
        this.a = a;
        this.b = b;
        this.gainDb = gainDb;
        pair = mix.measurements();
        section = pair.roughest();
    }

    List<SoundDifference> shortcomings() {
        Side noisy = section.noise().side();
        if (noisy != null && !isNoiseOfItsCodec(noisy) && !isDroppedByTheOthersCodec(noisy)) {
            return ofNoise(noisy);
        }
        Side earlier = mix.encodedEarlier();
        if (earlier != null) {
            return List.of(Aspect.LOSSY_SOURCE.in(earlier));
        }
        if (a.audio().lossless() && b.audio().lossless()) {
            return ofTwoLossless();
        }
        if (a.audio().lossless() || b.audio().lossless()) {
            return ofLossless(a.audio().lossless() ? Side.A : Side.B);
        }
        return new LossyPair(pair, a, b).shortcomings();
    }

    /** A starved encoder drops the recording's own hiss, and leaves far more noise than that of its own. */
    private boolean isDroppedByTheOthersCodec(Side noisy) {
        return CodecNoise.isRough(noisy.of(b, a).audio())
                && section.character().followsMusic() > CODECS_RESIDUAL
                && section.noise().levelDb() < section.character().levelDb() - UNDER_THE_CODEC_DB;
    }

    /** The noisier copy still has the detail that a rougher encoding has lost. */
    private List<SoundDifference> ofNoise(Side noisy) {
        SoundDifference noise = Aspect.NOISE.in(noisy, -section.noise().levelDb());
        AudioProperties own = noisy.of(a, b).audio();
        AudioProperties cleaner = noisy.of(b, a).audio();
        boolean rougher = CodecNoise.limitDb(cleaner) > CodecNoise.limitDb(own) + CLEARLY_ROUGHER_DB;
        return rougher
                ? List.of(noise, own.lossless() ? Aspect.LOSSY.in(noisy.other()) : Aspect.UNKNOWN_ORIGIN.in(noisy))
                : List.of(noise);
    }

    /** ADPCM, WMA and their like add noise of their own. */
    private boolean isNoiseOfItsCodec(Side noisy) {
        AudioProperties audio = noisy.of(a, b).audio();
        return !audio.lossless() && !CodecNoise.leavesHoles(audio);
    }

    private List<SoundDifference> ofLossless(Side lossless) {
        Side lossy = lossless.other();
        if (differsOnlyByRounding() && Double.isInfinite(section.lowPass(lossy)) && !isMono(lossy)) {
            return List.of(Aspect.MADE_FROM_OTHER.in(lossless));
        }
        List<SoundDifference> found = new ArrayList<>(List.of(Aspect.LOSSY.in(lossy)));
        if (LossyPair.hasFarMoreHoles(pair, lossless)
                && lossy.of(a, b).audio().codec().equals("mp3")) {
            found.add(LossyPair.holes(pair, lossless));
        }
        lessTreble(lossless).ifPresent(found::add);
        return found;
    }

    private List<SoundDifference> ofTwoLossless() {
        if (Math.abs(gainDb) > TURNED_DOWN_DB) {
            Side quieter = Side.ofLarger(gainDb, 0);
            boolean deeper = usedBits(quieter) - usedBits(quieter.other()) >= Math.abs(gainDb) / 6;
            return List.of(deeper ? otherLevel() : Aspect.TURNED_DOWN.in(quieter, Math.abs(gainDb)));
        }
        if (Math.abs(gainDb) > SAME_LEVEL_DB && section.stereo().mono() == null) {
            return List.of(otherLevel());
        }
        for (Side side : Side.values()) {
            // The rounding noise of a shallow file fills the band above the music.
            boolean noiseAbove = usedBits(side.other()) < Math.min(CD_BITS, usedBits(side));
            if (Double.isFinite(section.lowPass(side)) && !noiseAbove) {
                return List.of(
                        section.lowPass(side) < LOWEST_USUAL_LOW_PASS_HZ
                                ? Aspect.UNKNOWN_ORIGIN.in(side)
                                : treble(side, section.lowPass(side)));
            }
        }
        return differsOnlyByRounding() ? byResolution() : List.of(Aspect.UNKNOWN_ORIGIN.in(Side.A));
    }

    private List<SoundDifference> byResolution() {
        Side noisier = section.character().noisier();
        int rates = Integer.compare(a.audio().sampleRate(), b.audio().sampleRate());
        if (rates == 0) {
            int depths = Integer.compare(usedBits(Side.A), usedBits(Side.B));
            if (depths != 0) {
                return List.of(Aspect.LOWER_RESOLUTION.in(Side.ofLarger(0, depths)));
            }
            if (section.stereo().opposed() || pair.offsetDifference() > FAINTEST_OFFSET) {
                return List.of(Aspect.UNKNOWN_ORIGIN.in(Side.A));
            }
            return noisier != null ? List.of(Aspect.MADE_FROM_OTHER.in(noisier)) : List.of();
        }
        Side higher = Side.ofLarger(rates, 0);
        Side lower = higher.other();
        Inspection inspection = inspection(higher.of(a, b));
        int lowerRate = lower.of(a, b).audio().sampleRate();
        boolean sharesRounding = section.character().holdsTheOthersRounding();
        if (inspection.bandwidthHz() > BEYOND_IMAGES * lowerRate / 2) {
            // Clipping after upsampling also puts sound up there.
            return List.of(
                    sharesRounding && usedBits(higher) > usedBits(lower)
                            ? Aspect.UNKNOWN_ORIGIN.in(higher)
                            : Aspect.LOWER_RESOLUTION.in(lower));
        }
        boolean upsampled =
                inspection.suspicion() == Inspection.Suspicion.UPSAMPLED && usedBits(higher) <= usedBits(lower);
        if (noisier == lower && !sharesRounding && !upsampled) {
            return List.of(Aspect.LOWER_RESOLUTION.in(lower));
        }
        boolean madeFromLower = upsampled
                || (sharesRounding && usedBits(higher) > usedBits(lower))
                || (noisier == higher && higher.of(a, b).audio().sampleRate() < BEYOND_IMAGES * lowerRate);
        return List.of(
                madeFromLower && lowerRate >= CD_RATE
                        ? Aspect.MADE_FROM_OTHER.in(higher)
                        : Aspect.UNKNOWN_ORIGIN.in(higher));
    }

    /** Only if the other's treble is its own, and not its codec's noise. */
    private Optional<SoundDifference> lessTreble(Side side) {
        double own = Math.min(section.lowPass(side), side.of(a, b).audio().sampleRate() / 2.0);
        boolean otherAddsNoise = !CodecNoise.leavesHoles(side.of(b, a).audio())
                && !side.of(b, a).audio().codec().equals("opus");
        return !otherAddsNoise
                        && inspection(side.of(b, a)).bandwidthHz()
                                > WIDER
                                        * Math.max(
                                                own, inspection(side.of(a, b)).bandwidthHz())
                ? Optional.of(treble(side, own))
                : Optional.empty();
    }

    private SoundDifference treble(Side side, double hertz) {
        return Aspect.LESS_TREBLE.in(
                side, hertz / 1000, Math.max(hertz, inspection(side.of(b, a)).bandwidthHz()) / 1000);
    }

    private SoundDifference otherLevel() {
        return Aspect.OTHER_LEVEL.in(Side.ofLarger(0, gainDb), Math.abs(gainDb));
    }

    private boolean isMono(Side side) {
        return section.stereo().mono() == side;
    }

    private boolean differsOnlyByRounding() {
        return section.character().overRounding() < ONLY_ROUNDING;
    }

    private int usedBits(Side side) {
        return inspection(side.of(a, b)).usedBits();
    }

    static Inspection inspection(Content content) {
        return Objects.requireNonNull(content.inspection());
    }
}
