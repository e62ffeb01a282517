package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.support.Decibels;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Decides from one section's measurements whether two copies are the same mix and master, and if not, how they differ. */
public record MixClassifier(PairMeasurements pair, PairMeasurements.Section section, VersionLimits limits) {
    /** Under this, a change of width is lost in the codecs' noise. */
    private static final double NARROWEST_DB = -22;

    /** A difference in fewer of the stretches is a matter of moments. */
    private static final double STEADY_SHARE = 0.25;

    /** Another part is sound that only one copy has: the slope is 0.3 to 1.1, and mostly 0.9. */
    private static final double ONE_SIDED = 0.5;

    /** The noise of MP3, Vorbis and Opus within 6 dB of their limits follows the music by 0.43 or more. */
    private static final double UNLIKE_CODEC_NOISE = 0.1;

    private static final double NOTABLE_UNDER_LIMIT_DB = 8;

    /** In dB of gain for a residual as strong as the music. A limiter gives 20 or more, and an echo 5. */
    private static final double GAIN_A_RESIDUAL = 8;

    /** What a filter explains of the difference that a codec makes, against its noise. */
    private static final double CODECS_FILTERING = 3;

    /** Of the spread that makes a version. True copies reach a third. */
    private static final double CODECS_SPREAD = 0.6;

    private static final double NOTABLE_RANGE_DB = 0.7;

    /** In minutes of music, a codec has a stretch or two that it finds a little harder than any that was measured. */
    private static final double OUTLIER_SHARE = 0.04;

    private static final double OUTLIER_DB = 1.5;

    /** What makes them versions throughout, the weightiest first. */
    public List<SoundDifference> differences() {
        List<SoundDifference> found = Stream.of(mastering(), tone(), width())
                .flatMap(Optional::stream)
                .toList();
        // A loud part or an echo moves the gain too, but by less than it leaves as a residual.
        Optional<SoundDifference> part = part();
        ResidualCharacter character = section.character();
        boolean movesGainLittle = tone().isEmpty() && width().isEmpty() && movesGainLittle(section);
        boolean isPart = part.isPresent()
                && (movesGainLittle || (part.get().aspect() != Aspect.OTHER_MIX && character.followsMusic() < 0.3));
        return found.isEmpty() || isPart ? part.stream().toList() : found;
    }

    static boolean movesGainLittle(PairMeasurements.Section section) {
        return section.mastering().gainSpreadDb()
                < GAIN_A_RESIDUAL * Math.pow(10, section.character().levelDb() / 20);
    }

    /** The stretches that differ by more than the limits. */
    public List<Stretch> unexplained() {
        List<Stretch> over =
                section.stretches().stream().filter(limits::isExceededBy).toList();
        VersionLimits wider = new VersionLimits(limits.residualDb() + OUTLIER_DB);
        boolean outliers = !limits.isLossless()
                && over.size() <= OUTLIER_SHARE * section.stretches().size()
                && over.stream().noneMatch(wider::isExceededBy);
        return outliers ? List.of() : over;
    }

    private Optional<SoundDifference> mastering() {
        Mastering mastering = section.mastering();
        if (mastering.gainSpreadDb() <= limits.gainSpreadDb()) {
            return Optional.empty();
        }
        double rangeA = 2 * Decibels.of(pair.peakA() / mastering.rmsA());
        double rangeB = 2 * Decibels.of(pair.peakB() / mastering.rmsB());
        return Optional.of(
                Math.abs(rangeA - rangeB) < NOTABLE_RANGE_DB
                        ? Aspect.LEVEL_CHANGES.in(Side.B, mastering.gainSpreadDb())
                        : Aspect.COMPRESSED.in(
                                Side.ofLarger(rangeB, rangeA), Math.min(rangeA, rangeB), Math.max(rangeA, rangeB)));
    }

    private Optional<SoundDifference> tone() {
        Mastering.Eq whole = section.mastering().wholeEq();
        // A codec that shrinks what is small tilts the tone too, but a filter explains little of that.
        boolean filtered = limits.isLossless() || !(pair.difference().filtering() < CODECS_FILTERING);
        boolean differs = (filtered && isTilted()) || whole.decibels() > limits.wholeEqDb();
        return differs
                ? Optional.of(
                        Aspect.EQUALISED.in(whole.boosted(), whole.decibels(), 10 * Math.rint(whole.hertz() / 10)))
                : Optional.empty();
    }

    /** Whether the tone differs where codecs keep it best. */
    boolean isTilted() {
        return section.mastering().lowEq().decibels() > limits.lowEqDb();
    }

    /** Whether the gain moves by more than a codec moves it, if not by enough for another master. */
    boolean wavers() {
        return !limits.isLossless() && section.mastering().gainSpreadDb() > CODECS_SPREAD * limits.gainSpreadDb();
    }

    private Optional<SoundDifference> width() {
        StereoImage stereo = section.stereo();
        double wider = stereo.widthDbA() - stereo.widthDbB();
        boolean differs = stereo.mono() == null
                && Math.max(stereo.widthDbA(), stereo.widthDbB()) > (limits.isLossless() ? 2 : 1) * NARROWEST_DB
                && Math.abs(wider) > limits.widthDb();
        return differs
                ? Optional.of(Aspect.WIDER_STEREO.in(Side.ofLarger(wider, 0), Math.abs(wider)))
                : Optional.empty();
    }

    private Optional<SoundDifference> part() {
        List<Stretch> unexplained = unexplained();
        ResidualCharacter character = section.character();
        boolean oneSided = Math.abs(character.oneSidedness()) > ONE_SIDED;
        boolean faintPart = oneSided
                && character.followsMusic() < UNLIKE_CODEC_NOISE
                && section.noise().side() == null
                && section.residualDb() > limits.residualDb() - NOTABLE_UNDER_LIMIT_DB
                && !limits.isLossless();
        long places =
                unexplained.stream().mapToDouble(Stretch::start).distinct().count();
        long all = section.stretches().stream()
                .mapToDouble(Stretch::start)
                .distinct()
                .count();
        // One moment can lie across two stretches.
        if ((places <= STEADY_SHARE * all || (places <= 2 && all > 2 * places)) && !faintPart) {
            return Optional.empty();
        }
        Side fuller = Side.ofLarger(character.oneSidedness(), 0);
        if (!unexplained.isEmpty() && unexplained.stream().allMatch(stretch -> stretch.channel() > 1)) {
            return Optional.of(
                    Aspect.CHANNEL_CONTENT.in(Side.B, unexplained.get(0).channel() + 1));
        }
        Optional<Side> brighter = brighter(unexplained);
        if (brighter.isPresent()) {
            return brighter.map(Aspect.EXTRA_TREBLE::in);
        }
        return Optional.of(
                (oneSided ? Aspect.EXTRA_PART : Aspect.OTHER_MIX).in(fuller, Math.max(0, -character.levelDb())));
    }

    /** The copy with more treble, if that is where they differ most. */
    private Optional<Side> brighter(List<Stretch> unexplained) {
        boolean inTreble = !unexplained.isEmpty()
                && unexplained.stream().allMatch(stretch -> stretch.trebleLevelDb() > stretch.residualDb() + 6);
        return inTreble ? Optional.of(section.brighter()) : Optional.empty();
    }
}
