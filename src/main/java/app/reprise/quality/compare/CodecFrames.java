package app.reprise.quality.compare;

import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.match.fullband.FullBandComparison;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.track.LossyTraces;
import app.reprise.model.track.LossyTraces.Grid;
import app.reprise.model.verdict.Passage;
import app.reprise.quality.source.LossySourceDetector;
import app.reprise.quality.source.Mp3Rounding;
import app.reprise.quality.source.RoundingShape;
import app.reprise.quality.source.SoundPair;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks at a copy and the file to keep on the frames of the copy's encoder. That reads the samples again, so it is asked last. */
final class CodecFrames {
    /** Where the frames lie if the file states its encoder's delay, and if it does not. */
    private static final List<Grid> MP3_GRIDS =
            List.of(new Grid(LossyCodec.MP3, 48, 0), new Grid(LossyCodec.MP3, 1, 0));

    private static final Map<String, List<Grid>> USUAL_GRIDS = Map.of(
            "mp3",
            MP3_GRIDS,
            "aac",
            List.of(new Grid(LossyCodec.AAC, 0, 0), new Grid(LossyCodec.AAC, 64, 0)),
            "vorbis",
            List.of(new Grid(LossyCodec.VORBIS, 0, 0)));

    private static final double SECONDS = 20;
    private static final int SINC_REACH = 24;

    /** A variable bitrate is judged on so many stretches from all over the first ten minutes. */
    private static final int STRETCHES = 32;

    private static final int STRETCH_SAMPLES = 1 << 15;
    private static final double MOST_SECONDS = 600;

    private final Recording copy;
    private final Recording kept;
    private final Passage common;
    private final int rate;
    private final double lag;
    private final double gain;
    private final Map<Grid, List<RoundingShape.Signs>> signs = new HashMap<>();

    /** Undoing the resampling of a lossless copy brings back the frames that it had before. */
    private final @Nullable CodecFrames unresampled;

    private @Nullable LossyTraces traces;
    private @Nullable SoundPair sounds;
    private @Nullable Mp3Rounding rounding;

    /**
     * @param common with the copy as {@code a}
     * @param gain what brings the kept file's samples to the copy's level
     */
    CodecFrames(Recording copy, Recording kept, Passage common, double gain) {
        this(copy, kept, common, gain, FullBandComparison.rateOf(copy.audio()));
    }

    private CodecFrames(Recording copy, Recording kept, Passage common, double gain, int rate) {
        this.rate = rate;
        this.copy = copy;
        this.kept = kept;
        this.common = common;
        this.gain = gain;
        int otherRate = FullBandComparison.rateOf(kept.audio());
        unresampled = copy.audio().lossless() && rate != otherRate
                ? new CodecFrames(copy, kept, common, gain, otherRate)
                : null;
        lag = (common.bStart() - common.aStart()) * rate;
    }

    /** Whether their difference is the rounding of the kept file's coefficients, on frames that the copy has. */
    boolean showRounding() throws IOException {
        boolean hasFrames =
                copy.audio().lossless() || USUAL_GRIDS.containsKey(copy.audio().codec());
        return hasFrames
                && (showRoundingOnUsualFrames()
                        || showRounding(traces().proofs(), MarkLimits.ROUNDED)
                        || (unresampled != null && unresampled.showRounding()));
    }

    /** This spares the search for the frames, which costs far more. */
    boolean showRoundingOnUsualFrames() throws IOException {
        return showRounding(USUAL_GRIDS.getOrDefault(copy.audio().codec(), List.of()), MarkLimits.ROUNDED);
    }

    /** Less surely, as beside a sibling whose own noise blurs it. */
    boolean showFaintRounding() throws IOException {
        return showRounding(USUAL_GRIDS.getOrDefault(copy.audio().codec(), List.of()), MarkLimits.FAINTLY_ROUNDED);
    }

    private boolean showRounding(List<Grid> grids, double flatness) throws IOException {
        for (Grid grid : grids) {
            if (signsOn(grid).stream()
                    .anyMatch(found -> found.flatness() > flatness || found.edge() > MarkLimits.ROUNDING_EDGE)) {
                return true;
            }
        }
        return false;
    }

    private List<RoundingShape.Signs> signsOn(Grid grid) throws IOException {
        List<RoundingShape.Signs> found = signs.get(grid);
        if (found == null) {
            sounds = sounds == null ? read() : sounds;
            found = RoundingShape.on(grid, sounds);
            signs.put(grid, found);
        }
        return found;
    }

    /** For a copy that is an MP3. */
    Mp3Rounding ownRounding() throws IOException {
        if (rounding == null) {
            long start = Math.round(common.aStart() * rate);
            int all = (int) (Math.min(MOST_SECONDS, common.seconds()) * rate / STRETCH_SAMPLES);
            List<SoundPair> stretches = read(start, STRETCH_SAMPLES, all, Math.max(1, all / STRETCHES));
            Mp3Rounding usual = Mp3Rounding.of(stretches, rate, MP3_GRIDS.get(0).offset());
            rounding = usual.isRead()
                    ? usual
                    : Mp3Rounding.of(stretches, rate, MP3_GRIDS.get(1).offset());
        }
        return rounding;
    }

    /** Whether the copy has been through an encoding of which the kept file shows no remnant. */
    boolean areOnlyInTheCopy() throws IOException {
        return (traces().proven().isPresent()
                        && traces().goBeyond(LossySourceDetector.detect(kept, rate), Math.round(lag)))
                || (unresampled != null && unresampled.areOnlyInTheCopy());
    }

    private LossyTraces traces() throws IOException {
        if (traces == null) {
            traces = LossySourceDetector.detect(copy, rate);
        }
        return traces;
    }

    private SoundPair read() throws IOException {
        int length = (int) (Math.min(SECONDS, common.seconds()) * rate);
        long start =
                Math.round((common.aStart() + Math.min(SECONDS, common.seconds() - (double) length / rate) / 2) * rate);
        return read(start, length, 1, 1).get(0);
    }

    /** Of so many stretches in a row, every nth, less a margin. A seek would not be exact. */
    private List<SoundPair> read(long start, int length, int count, int every) throws IOException {
        long whole = Math.round(lag);
        float[][] own = new float[Recording.CHANNELS][length];
        float[][] others = new float[Recording.CHANNELS][length];
        List<SoundPair> stretches = new ArrayList<>();
        try (ChannelReader ofCopy = new ChannelReader(copy, rate, Recording.CHANNELS, start);
                ChannelReader ofKept = new ChannelReader(kept, rate, Recording.CHANNELS, start + whole - SINC_REACH)) {
            for (int i = 0; i < count; i++) {
                ofCopy.read(own, 0);
                ofKept.read(others, 0);
                if (i % every == 0) {
                    float[][] moved = {advanced(others[0], lag - whole), advanced(others[1], lag - whole)};
                    stretches.add(new SoundPair(
                            new float[][] {
                                Arrays.copyOf(own[0], moved[0].length), Arrays.copyOf(own[1], moved[0].length)
                            },
                            moved,
                            start + (long) i * length));
                }
            }
        }
        return stretches;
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
