package app.reprise.match.fullband;

import app.reprise.match.Recording;
import app.reprise.model.LossyCodec;
import app.reprise.model.LossyTraces;
import app.reprise.model.Side;
import java.io.IOException;
import java.util.Optional;

/**
 * Tells whether a difference that the two files' own encodings cannot explain comes from a lossy encoding that one of
 * them went through before, as in a FLAC made from an MP3.
 */
final class EarlierEncoding {
    /** A codec's noise follows the music by 0.33 or more, and a part between lossless files by up to 0.19. */
    private static final double FOLLOWS_MUSIC = 0.3;

    /** In a lossy file, its own codec's noise makes a part seem to follow the music. MP3 at 128 kb/s gives 0.64 or more. */
    private static final double FOLLOWS_CLOSELY = 0.6;

    /** Dull music shows no low-pass. Its poorer copy has holes in the treble and also holds the noise below, where an echo or distortion is in the copy without holes. */
    private static final double HOLDS_THE_NOISE = 0.5;

    private static final double FOLLOWS_AS_ONLY_CODECS_DO = 0.8;

    /** The limits of MP3 at 320 and at 192 kb/s. */
    private static final double LEAVES_NO_HOLES_DB = -19;

    private static final double KEEPS_17_KHZ_DB = -12;

    /** An encoder that cuts higher than this also leaves less than this. A rougher residual is the other copy's. */
    private static final double ROUGH_LOW_PASS_HZ = 16_200;

    private static final double FINE_RESIDUAL_DB = -13;

    /** Holes that are this many, and this much commoner than the other's, may be a codec's. */
    private static final double FEWEST_HOLES_PERCENT = 3;

    private static final double TIMES_THE_OTHERS = 5;

    /** Codecs keep the bass, where a missing part leaves holes too. */
    private static final double MOST_LOW_HOLES_SHARE = 0.05;

    /** A copy that lacks all of the residual's power lacks a part. */
    private static final double LACKS_A_PART = 0.55;

    private static final double FAINT_RESIDUAL_DB = -15;

    /** MP3 V0 and AAC at 256 kb/s move the gain by up to 0.1 dB, and Opus at 128 kb/s by more. */
    private static final double STEADY_GAIN_DB = 0.13;

    private EarlierEncoding() {}

    /** The copy that went through it, if that can be shown. */
    static Optional<Side> find(Recording a, Recording b, PairMeasurements pair, double lagSeconds) throws IOException {
        PairMeasurements.Section section = pair.roughest();
        if (section.character().followsMusic() < FOLLOWS_MUSIC) {
            return Optional.empty();
        }
        for (Side side : Side.values()) {
            if (hasCodecHoles(pair, side) && isPoorerThanItsFormat(side.of(a, b), side.of(b, a), section, side)) {
                return Optional.of(side);
            }
        }
        boolean fine =
                section.residualDb() < FAINT_RESIDUAL_DB && section.mastering().gainSpreadDb() < STEADY_GAIN_DB;
        return fine && a.audio().lossless() && b.audio().lossless()
                ? byTraces(
                        a.lossyTraces(),
                        b.lossyTraces(),
                        Math.round(lagSeconds * a.audio().sampleRate()),
                        pair)
                : Optional.empty();
    }

    /** Holes alone prove nothing: a file's own codec makes them, and so does an echo or distortion in the other. */
    private static boolean isPoorerThanItsFormat(
            Recording own, Recording other, PairMeasurements.Section section, Side side) throws IOException {
        if (own.audio().lossless()) {
            double lowPass = section.lowPass(side);
            return lowPass < ROUGH_LOW_PASS_HZ
                    || (section.character().followsMusic() > FOLLOWS_AS_ONLY_CODECS_DO
                            && section.character().oneSidedness() * side.of(1, -1) > HOLDS_THE_NOISE)
                    || (Double.isFinite(lowPass) && section.residualDb() < FINE_RESIDUAL_DB)
                    || (!other.audio().lossless()
                            && own.lossyTraces()
                                    .proven()
                                    .filter(codec -> codec != LossyCodec.VORBIS)
                                    .isPresent());
        }
        double limitDb = CodecNoise.limitDb(own.audio());
        return section.character().followsMusic() > FOLLOWS_CLOSELY
                && (limitDb < LEAVES_NO_HOLES_DB || (limitDb < KEEPS_17_KHZ_DB && section.lowPass(side) < 17_000));
    }

    /** Only for a fine residual: a rough later encoding, such as Opus, wipes out the traces that both once had. */
    private static Optional<Side> byTraces(LossyTraces inA, LossyTraces inB, long lag, PairMeasurements pair) {
        boolean a = inA.goBeyond(inB, lag);
        boolean b = inB.goBeyond(inA, -lag);
        Side holed = Side.ofLarger(pair.holesA().all(), pair.holesB().all());
        boolean clearlyHoled =
                pair.holes(holed).all() > 0.5 + 3 * pair.holes(holed.other()).all();
        if (a && b) {
            return clearlyHoled ? Optional.of(holed) : Optional.empty();
        }
        Side traced = a ? Side.A : Side.B;
        return a != b && !(clearlyHoled && holed != traced) ? Optional.of(traced) : Optional.empty();
    }

    private static boolean hasCodecHoles(PairMeasurements pair, Side side) {
        PairMeasurements.Holes own = pair.holes(side);
        return own.all() > FEWEST_HOLES_PERCENT
                && own.all() > TIMES_THE_OTHERS * pair.holes(side.other()).all()
                && own.low() < MOST_LOW_HOLES_SHARE * own.all()
                && !lacksAPart(pair.roughest(), side);
    }

    private static boolean lacksAPart(PairMeasurements.Section section, Side side) {
        return section.residualDb() > FAINT_RESIDUAL_DB
                && section.character().oneSidedness() * side.of(-1, 1) > LACKS_A_PART;
    }
}
