package app.reprise.quality.compare;

import app.reprise.match.fullband.CodecNoise;
import app.reprise.match.fullband.PairMeasurements;
import app.reprise.model.AudioProperties;
import app.reprise.model.Content;
import app.reprise.model.Side;
import app.reprise.model.SoundDifference;
import app.reprise.model.SoundDifference.Aspect;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Tells the better of two lossy duplicates. The finer encoding wins only if it was not made from the rougher one. */
final class LossyPair {
    /** Each figure is a share of the cells, in percent. An MP3 has under 0.1 beside a copy made from it. */
    private static final double NO_HOLES = 0.08;

    private static final double FEWEST_HOLES = 0.3;
    private static final double MANY_HOLES = 2;

    /** The same frames, or nearly: no second encoding leaves so little. */
    private static final double SAME_ENCODING_DB = -60;

    /** Encodings whose limits are nearer than this are of one class. */
    private static final double SAME_CLASS_DB = 2;

    /** Those of MP3 at 192 and at 320 kb/s are 8 dB apart. */
    private static final double FAR_APART_DB = 7;

    /** An encoding's residual lies 3 dB or more under its limit, and on the simplest music up to 19 dB. */
    private static final double USUAL_UNDER_LIMIT_DB = 3;

    private static final double MOST_UNDER_LIMIT_DB = 20;

    /** Music that reaches this high gives an MP3 holes. */
    private static final double BRIGHT_HZ = 14_000;

    private static final Set<String> NEWER_CODECS = Set.of("opus", "vorbis", "aac");
    private static final double NEAR_BITRATE = 0.7;

    private static final double SAME_BITRATE = 1.04;
    private static final double MUCH_WIDER = 1.2;

    private final PairMeasurements pair;
    private final double residualDb;
    private final Content a;
    private final Content b;

    LossyPair(PairMeasurements pair, Content a, Content b) {
        this.pair = pair;
        this.a = a;
        this.b = b;
        residualDb = pair.roughest().residualDb();
    }

    List<SoundDifference> shortcomings() {
        Side finer = limitDb(Side.A) == limitDb(Side.B)
                ? Side.ofLarger(bitrate(Side.A), bitrate(Side.B))
                : Side.ofLarger(limitDb(Side.B), limitDb(Side.A));
        Side rougher = finer.other();
        boolean sameClass = limitDb(rougher) - limitDb(finer) < SAME_CLASS_DB;
        if (sameClass && residualDb < SAME_ENCODING_DB) {
            return List.of();
        }
        if (pair.roughest().stereo().mono() != null) {
            return againstStereo(Objects.requireNonNull(pair.roughest().stereo().mono()));
        }
        if (sameClass && !maySoundBetter(rougher)) {
            return ofOneClass(finer);
        }
        if (isMadeFromTheRougher(finer)) {
            return List.of(Aspect.MADE_FROM_OTHER.in(finer));
        }
        if (maySoundBetter(rougher)) {
            return List.of(
                    hasFarMoreHoles(pair, finer) && CodecNoise.leavesHoles(audio(rougher))
                            ? holes(pair, finer)
                            : Aspect.UNKNOWN_ORIGIN.in(finer));
        }
        if (showsTheRougherOnesLoss(finer)) {
            return withTreble(
                    finer, hasMoreHoles(rougher, FEWEST_HOLES) ? holes(pair, rougher) : lowerBitrate(rougher));
        }
        return List.of(Aspect.UNKNOWN_ORIGIN.in(finer));
    }

    /** It then lacks the noise that the rougher encoding leaves against any other, and fills none of its holes. */
    private boolean isMadeFromTheRougher(Side finer) {
        double under = limitDb(finer.other()) - residualDb;
        boolean bright = Math.min(bandwidth(Side.A), bandwidth(Side.B)) > BRIGHT_HZ;
        boolean fillsNoHoles = bright
                && pair.holes(finer.other()).all() < NO_HOLES
                && audio(finer.other()).codec().equals("mp3");
        return limitDb(finer.other()) - limitDb(finer) > FAR_APART_DB
                && residualDb < limitDb(finer) - USUAL_UNDER_LIMIT_DB
                && (under > MOST_UNDER_LIMIT_DB || fillsNoHoles);
    }

    /** Newer codecs keep the waveform less than MP3 does for the same audible quality, so its residual cannot rank them. */
    private boolean maySoundBetter(Side rougher) {
        return NEWER_CODECS.contains(audio(rougher).codec())
                && !NEWER_CODECS.contains(audio(rougher.other()).codec())
                && bitrate(rougher) > NEAR_BITRATE * bitrate(rougher.other())
                && !hasMoreHoles(rougher, FEWEST_HOLES);
    }

    /** Were the finer made from the rougher, the two would differ by the finer one's noise alone. */
    private boolean showsTheRougherOnesLoss(Side finer) {
        return residualDb > limitDb(finer) - USUAL_UNDER_LIMIT_DB
                || hasMoreHoles(finer.other(), FEWEST_HOLES)
                || isMuchWider(finer);
    }

    private List<SoundDifference> ofOneClass(Side finer) {
        for (Side side : Side.values()) {
            if (hasMoreHoles(side, NO_HOLES / 2)) {
                return withTreble(side.other(), holes(pair, side));
            }
        }
        boolean differ =
                Math.max(bitrate(Side.A), bitrate(Side.B)) > SAME_BITRATE * Math.min(bitrate(Side.A), bitrate(Side.B));
        return differ || !a.audio().codec().equals(b.audio().codec())
                ? withTreble(finer, lowerBitrate(finer.other()))
                : List.of();
    }

    /** The mono copy may spend more bits on its one channel, which is no reason to keep it unless it has more treble. */
    private List<SoundDifference> againstStereo(Side mono) {
        return isMuchWider(mono) ? List.of(lessTreble(mono.other())) : List.of();
    }

    private List<SoundDifference> withTreble(Side winner, SoundDifference losers) {
        return isMuchWider(winner.other()) ? List.of(losers, lessTreble(winner)) : List.of(losers);
    }

    /** Only beside a codec that does not fill holes with noise. */
    private boolean hasMoreHoles(Side side, double fewest) {
        double own = pair.holes(side).all();
        return CodecNoise.leavesHoles(audio(side.other()))
                && own > fewest
                && own > 2 * pair.holes(side.other()).all();
    }

    static boolean hasFarMoreHoles(PairMeasurements pair, Side side) {
        double own = pair.holes(side).all();
        return own > MANY_HOLES && own > 10 * pair.holes(side.other()).all();
    }

    static SoundDifference holes(PairMeasurements pair, Side side) {
        return Aspect.HOLES.in(
                side, pair.holes(side).all(), pair.holes(side.other()).all());
    }

    private boolean isMuchWider(Side side) {
        boolean addsNoise =
                !CodecNoise.leavesHoles(audio(side)) && !audio(side).codec().equals("opus");
        double others = Math.min(
                pair.roughest().lowPass(side.other()), audio(side.other()).sampleRate() / 2.0);
        return !addsNoise && bandwidth(side) > MUCH_WIDER * Math.max(others, bandwidth(side.other()));
    }

    private SoundDifference lessTreble(Side side) {
        return Aspect.LESS_TREBLE.in(side, bandwidth(side) / 1000, bandwidth(side.other()) / 1000);
    }

    private SoundDifference lowerBitrate(Side side) {
        return Aspect.LOWER_BITRATE.in(side, bitrate(side) / 1000, bitrate(side.other()) / 1000);
    }

    private double bandwidth(Side side) {
        return Fidelity.inspection(side.of(a, b)).bandwidthHz();
    }

    private double limitDb(Side side) {
        return CodecNoise.limitDb(audio(side));
    }

    private double bitrate(Side side) {
        return audio(side).bitrate();
    }

    private AudioProperties audio(Side side) {
        return side.of(a, b).audio();
    }
}
