package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import java.io.IOException;

/** Takes the frames of two copies from the first sample of either to the last, and measures their {@link Difference}. */
final class DifferenceMeter implements AutoCloseable {
    /** A decoder's peaks above full scale are cut when they are stored as integers. */
    private static final float FULL_SCALE = 0.9999f;

    private static final float MOST_CORRECTION = 0.15f;

    /** Where a frame lies: in the part that is compared closely, or beside it. */
    enum Part {
        BEFORE,
        COMMON,
        AFTER
    }

    private final Overlap overlap;
    private final Bands bands;
    private final int channels;
    private final int longBins;
    private final SharedInformation information;
    private final ExactResidual exact;
    private final LongSpectra longSpectra;
    private final FilterFit filter;
    private final GapNoise gaps;
    private final RunningGain gain = new RunningGain();
    private final LoneEnds before = new LoneEnds();
    private final LoneEnds after = new LoneEnds();
    private double loudest;

    DifferenceMeter(Overlap overlap, Bands bands) throws IOException {
        this.overlap = overlap;
        this.bands = bands;
        channels = overlap.channels();
        // A third of a second, unless that would leave too few frames.
        double seconds = Math.min(0.5, Math.min(overlap.secondsA(), overlap.secondsB()) / 12);
        int size = Math.max(Bands.FRAME, Integer.highestOneBit((int) (seconds * overlap.rate())));
        double binHz = (double) overlap.rate() / size;
        longBins = (int) (Math.min(FilterFit.topHz(), bands.hertzAt(bands.bins())) / binHz);
        information = new SharedInformation(bands, channels);
        exact = new ExactResidual(bands, overlap);
        filter = new FilterFit(binHz, longBins, channels);
        gaps = new GapNoise(binHz, longBins);
        longSpectra = new LongSpectra(size, channels);
    }

    /** @param centre the middle of the frame, as a sample of {@code a} */
    void add(FrameSpectra a, FrameSpectra b, long centre, Part part) {
        exact.add(a, b, counts(Side.A, a, b, centre), counts(Side.B, b, a, centre));
        double powerA = power(a.spectrum(0));
        loudest = Math.max(loudest, powerA);
        if (part != Part.COMMON) {
            (part == Part.BEFORE ? before : after).add(powerA, power(b.spectrum(0)));
            return;
        }
        information.add(a, b);
        if (longSpectra.add(a, b)) {
            if (overlap.fraction() != 0) {
                longSpectra.advance(overlap.fraction(), longBins);
            }
            float fitted = Math.abs(gain.update(longSpectra.b(0), longSpectra.a(0), 2 * longBins));
            // In a faint opening the fit is mere noise, and the rough gain that b comes with is better.
            float factor = Math.abs(fitted - 1) < MOST_CORRECTION ? 1 / fitted : 1;
            filter.add(longSpectra, factor);
            for (int channel = 0; channel < channels; channel++) {
                gaps.add(longSpectra.a(channel), longSpectra.b(channel), factor);
            }
        }
    }

    /** A copy need not hold what lies beyond its own ends, or above its full scale. */
    private boolean counts(Side side, FrameSpectra own, FrameSpectra other, long centre) {
        boolean clipped = own.ownPeak() >= FULL_SCALE && own.ownPeak() <= 1 && other.peak() > 1.0001f * own.peak();
        return overlap.holdsFrame(side, centre) && !clipped;
    }

    private double power(float[] spectrum) {
        float sum = 0;
        for (int i = 2, end = 2 * Math.min(bands.bins(), bands.binAt(FilterFit.topHz())); i < end; i++) {
            sum += spectrum[i] * spectrum[i];
        }
        return sum;
    }

    /** @param mono whether one copy has no side, which then is not compared */
    Difference finish(boolean mono, double roundingNoise) {
        int compared = mono ? 1 : channels;
        return new Difference(
                information.bitrate(),
                information.soundSeconds(),
                overlap.sameChannelOrder() ? filter.excess(compared) : Double.POSITIVE_INFINITY,
                filter.highestPeak(),
                gaps.inGaps(),
                gaps.inDips(),
                exact.usual(compared),
                overlap.gain(),
                copy(Side.A, compared, roundingNoise),
                copy(Side.B, compared, roundingNoise));
    }

    private Difference.Copy copy(Side side, int compared, double roundingNoise) {
        double noise = roundingNoise * bands.bins();
        return new Difference.Copy(
                exact.worst(side, false, compared),
                exact.worst(side, true, compared),
                before.frames(side, loudest, noise) * bands.frameSeconds(),
                after.frames(side, loudest, noise) * bands.frameSeconds());
    }

    @Override
    public void close() {
        longSpectra.close();
    }
}
