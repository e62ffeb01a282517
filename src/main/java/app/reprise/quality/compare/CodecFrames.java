package app.reprise.quality.compare;

import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.track.LossyTraces;
import app.reprise.model.track.LossyTraces.Grid;
import app.reprise.model.verdict.Passage;
import app.reprise.quality.source.LossySourceDetector;
import app.reprise.quality.source.RoundingShape;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks at a copy and the file to keep on the frames of the copy's encoder. That reads the samples again, so it is asked last. */
final class CodecFrames {
    /** Where the frames lie if the file states its encoder's delay, and if it does not. */
    private static final Map<String, List<Grid>> USUAL_GRIDS = Map.of(
            "mp3", List.of(new Grid(LossyCodec.MP3, 48, 0), new Grid(LossyCodec.MP3, 1, 0)),
            "aac", List.of(new Grid(LossyCodec.AAC, 0, 0), new Grid(LossyCodec.AAC, 64, 0)),
            "vorbis", List.of(new Grid(LossyCodec.VORBIS, 0, 0)));

    private static final double SECONDS = 20;
    private static final int SINC_REACH = 24;

    private final Recording copy;
    private final Recording kept;
    private final Passage common;
    private final int rate;
    private final double lag;
    private final double gain;
    private @Nullable LossyTraces traces;
    private RoundingShape.@Nullable Sounds sounds;

    /**
     * @param common with the copy as {@code a}
     * @param gain what brings the kept file's samples to the copy's level
     */
    CodecFrames(Recording copy, Recording kept, Passage common, double gain) {
        this.copy = copy;
        this.kept = kept;
        this.common = common;
        this.gain = gain;
        // Undoing the resampling of a lossless copy brings the frames back.
        rate = Math.min(
                FullBandComparison.rateOf(copy.audio()),
                FullBandComparison.rateOf(copy.audio().lossless() ? kept.audio() : copy.audio()));
        lag = (common.bStart() - common.aStart()) * rate;
    }

    /** Whether their difference is the rounding of the kept file's coefficients, on frames that the copy has. */
    boolean showRounding() throws IOException {
        boolean hasFrames =
                copy.audio().lossless() || USUAL_GRIDS.containsKey(copy.audio().codec());
        return hasFrames && (showRoundingOnUsualFrames() || showRounding(traces().proofs()));
    }

    /** This spares the search for the frames, which costs far more. */
    boolean showRoundingOnUsualFrames() throws IOException {
        return showRounding(USUAL_GRIDS.getOrDefault(copy.audio().codec(), List.of()));
    }

    private boolean showRounding(List<Grid> grids) throws IOException {
        for (Grid grid : grids) {
            sounds = sounds == null ? read() : sounds;
            if (RoundingShape.score(sounds, grid) > MarkLimits.ROUNDED) {
                return true;
            }
        }
        return false;
    }

    /** Whether the copy has been through an encoding of which the kept file shows no remnant. */
    boolean areOnlyInTheCopy() throws IOException {
        return traces().proven().isPresent()
                && traces().goBeyond(LossySourceDetector.detect(kept, rate), Math.round(lag));
    }

    private LossyTraces traces() throws IOException {
        if (traces == null) {
            traces = LossySourceDetector.detect(copy, rate);
        }
        return traces;
    }

    private RoundingShape.Sounds read() throws IOException {
        int length = (int) (Math.min(SECONDS, common.seconds()) * rate);
        long start =
                Math.round((common.aStart() + Math.min(SECONDS, common.seconds() - (double) length / rate) / 2) * rate);
        long whole = Math.round(lag);
        float[][] around = read(kept, start + whole - SINC_REACH, length + 2 * SINC_REACH);
        return new RoundingShape.Sounds(
                read(copy, start, length),
                new float[][] {advanced(around[0], lag - whole), advanced(around[1], lag - whole)},
                start);
    }

    private float[][] read(Recording recording, long start, int length) throws IOException {
        float[][] samples = new float[Recording.CHANNELS][length];
        try (ChannelReader reader = new ChannelReader(recording, rate, Recording.CHANNELS, start)) {
            reader.read(samples, 0);
        }
        return samples;
    }

    /** Moved earlier by a fraction of a sample, at the copy's level, and without the margins. */
    private float[] advanced(float[] samples, double fraction) {
        float[] moved = new float[samples.length - 2 * SINC_REACH];
        int reach = Math.abs(fraction) < 0.1 ? 0 : SINC_REACH;
        for (int tap = -reach; tap <= reach; tap++) {
            double angle = Math.PI * (tap - fraction);
            double sinc = reach == 0 ? 1 : Math.sin(angle) / angle * Math.pow(Math.cos(angle / (2 * reach + 2)), 2);
            float weight = (float) (gain * sinc);
            for (int i = 0; i < moved.length; i++) {
                moved[i] += weight * samples[SINC_REACH + tap + i];
            }
        }
        return moved;
    }
}
