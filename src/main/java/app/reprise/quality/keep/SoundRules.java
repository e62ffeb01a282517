package app.reprise.quality.keep;

import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.KeepReason;
import app.reprise.model.verdict.SoundDifference;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The keep rules that judge what the audio holds. */
final class SoundRules {
    static final KeepRule NOT_DAMAGED = KeepRule.preferring(
            KeepReason.UNDAMAGED, copy -> !copy.track().audio().damaged());
    static final List<KeepRule> UNDAMAGED = List.of(
            NOT_DAMAGED,
            KeepRule.preferring(
                    KeepReason.SOUND_ONLY, copy -> !copy.track().audio().hasVideo()));
    static final List<KeepRule> COMPLETE = List.of(byShortcomings(KeepReason.COMPLETE));

    private static final List<KeepReason> WEIGHTIEST_FIRST = List.of(
            KeepReason.UNDAMAGED,
            KeepReason.CLEANER,
            KeepReason.COMPLETE,
            KeepReason.CHANNELS,
            KeepReason.NOT_CONVERTED,
            KeepReason.LOSSLESS,
            KeepReason.BITRATE,
            KeepReason.BANDWIDTH,
            KeepReason.RESOLUTION);

    /**
     * What comparing the copies showed: first that one stands in for another, then what each lacks. The rules after these
     * go by formats and by each file alone. Like the second kind, they only suggest.
     */
    static final List<KeepRule> COMPARISON = Stream.of(
                    UNDAMAGED.stream(),
                    WEIGHTIEST_FIRST.stream().map(SoundRules::byEvidence),
                    WEIGHTIEST_FIRST.stream()
                            .map(reason -> byShortcomings(reason, shortcoming -> !isSlight(shortcoming))),
                    Stream.of(byShortcomings(KeepReason.CLEANER)))
            .flatMap(rules -> rules)
            .toList();

    /** Silence around the very same samples was added on the way. */
    static final KeepRule UNPADDED = new KeepRule(KeepReason.UNPADDED, copy -> -copy.paddingSeconds(), 0.005);

    /** Between copies that are otherwise equal, even a lost first frame counts. */
    static final KeepRule LONGEST =
            new KeepRule(KeepReason.COMPLETE, copy -> copy.track().audio().seconds(), 0.005);
    /** Copies with one low-pass measure within 6 % of each other; encoders' presets lie further apart. */
    static final List<KeepRule> BANDWIDTH = List.of(new KeepRule(KeepReason.BANDWIDTH, SoundRules::logBandwidth, 0.06));

    static final List<KeepRule> LOSSLESS = List.of(
            byShortcomings(KeepReason.NOT_CONVERTED),
            KeepRule.preferring(KeepReason.LOSSLESS, SoundRules::isTrulyLossless),
            KeepRule.preferring(
                    KeepReason.LOSSLESS_FORMAT, copy -> copy.track().audio().lossless()));
    static final List<KeepRule> CHANNELS = List.of(new KeepRule(KeepReason.CHANNELS, SoundRules::distinctChannels));
    /** The bitrates of two files from one encoder setting differ by a few percent. */
    static final List<KeepRule> BITRATE = List.of(
            new KeepRule(KeepReason.BITRATE, SoundRules::logBitrate, 0.04),
            new KeepRule(KeepReason.NOT_CONVERTED, copy -> -inflation(copy)),
            new KeepRule(KeepReason.RESOLUTION, SoundRules::resolution));

    private static final int HIGHEST_AUDIBLE_HZ = 20_000;
    private static final int FEWEST_GRAVE_CLIPS = 20;

    private SoundRules() {}

    /** The shortcoming only names the reason. */
    private static KeepRule byEvidence(KeepReason reason) {
        KeepRule named = byShortcomings(reason);
        return new KeepRule(reason, copy -> {
            int standing = (copy.proof().forB() != null ? 1 : 0) - (copy.proof().forA() != null ? 1 : 0);
            return standing != 0 && named.score().applyAsDouble(copy) != 0 ? standing : 0;
        });
    }

    /** A few clipped peaks bar a mark, but cost less than a lossy encoding does. */
    private static boolean isSlight(SoundDifference shortcoming) {
        return shortcoming.aspect() == SoundDifference.Aspect.CLIPPING && shortcoming.value() < FEWEST_GRAVE_CLIPS;
    }

    private static KeepRule byShortcomings(KeepReason reason) {
        return byShortcomings(reason, any -> true);
    }

    private static KeepRule byShortcomings(KeepReason reason, Predicate<SoundDifference> counts) {
        return new KeepRule(reason, copy -> {
            int score = 0;
            for (SoundDifference shortcoming : copy.shortcomings()) {
                if (shortcoming.aspect().otherWinsAs().orElse(null) == reason && counts.test(shortcoming)) {
                    score += shortcoming.side().of(1, -1);
                }
            }
            return score;
        });
    }

    private static double logBandwidth(KeepCandidate copy) {
        int hertz = inspection(copy)
                .map(Inspection::bandwidthHz)
                .orElse(copy.track().audio().sampleRate() / 2);
        return Math.log(Math.max(1, Math.min(HIGHEST_AUDIBLE_HZ, hertz)));
    }

    static boolean isTrulyLossless(KeepCandidate copy) {
        return copy.track().audio().lossless()
                && inspection(copy)
                        .map(found -> found.suspicion() == Inspection.Suspicion.NONE)
                        .orElse(true);
    }

    private static double distinctChannels(KeepCandidate copy) {
        return inspection(copy)
                .map(Inspection::distinctChannels)
                .orElse(copy.track().audio().channels());
    }

    private static double logBitrate(KeepCandidate copy) {
        AudioProperties audio = copy.track().audio();
        return Math.log(audio.lossless() ? Integer.MAX_VALUE : Math.max(1, audio.bitrate()));
    }

    /** In a suspected file, a higher rate or depth is only a sign of one more conversion. */
    private static double inflation(KeepCandidate copy) {
        return copy.track().audio().lossless() && !isTrulyLossless(copy) ? samplesTimesBits(copy) : 0;
    }

    private static double resolution(KeepCandidate copy) {
        return isTrulyLossless(copy) ? samplesTimesBits(copy) : 0;
    }

    private static double samplesTimesBits(KeepCandidate copy) {
        AudioProperties audio = copy.track().audio();
        return (double) audio.sampleRate()
                * inspection(copy).map(Inspection::usedBits).orElse(audio.bitsPerSample());
    }

    private static Optional<Inspection> inspection(KeepCandidate copy) {
        return Optional.ofNullable(copy.track().content().inspection());
    }
}
