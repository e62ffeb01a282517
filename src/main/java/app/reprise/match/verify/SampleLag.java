package app.reprise.match.verify;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import app.reprise.match.FingerprintItems;
import app.reprise.match.Recording;
import app.reprise.match.align.MatchedSegment;
import be.tarsos.dsp.util.fft.FloatFFT;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * How much later the same sound comes in {@code b} than in {@code a}, finer than a sample.
 *
 * @param fraction of a sample, from about -0.5 to 0.5, to be added to {@code samples}
 * @param standsOut whether the waveforms agree there better than by chance
 */
record SampleLag(long samples, double fraction, boolean standsOut) {
    private static final int FRAME = 8192;
    private static final int HOP = FRAME / 2;
    /** About 12 s: long enough to hold several notes. */
    private static final int MOST_FRAMES = 32;
    /** Fingerprints give the lag to within an item, which is 1,365 samples. */
    private static final int SEARCH = 2000;
    /** From 80 to 4,000 Hz, which every codec keeps. */
    private static final int FIRST_BIN = 60;

    private static final int END_BIN = 2970;
    /** Nearly flattens the spectrum, so that one loud held note does not put a peak at each of its periods. */
    private static final double WHITENING = 0.8;

    /** The largest of so many unrelated correlations is about four times their usual size. */
    private static final double CHANCE = 5.5;

    private static final int FRACTION_STEPS = 8;

    /** Cross-correlates the two recordings in a run of their fingerprints. */
    static SampleLag measure(Recording a, Recording b, MatchedSegment run) throws IOException {
        long start = toSamples(run.aStart());
        long coarse = toSamples(run.offset());
        int frames = (int) Math.min(MOST_FRAMES, (toSamples(run.length()) + 2 * FRAME) / HOP);
        float[] cross = new float[FRAME];
        try (NativeFft fft = new NativeFft(FRAME);
                ChannelReader first = new ChannelReader(a, start);
                ChannelReader second = new ChannelReader(b, start + coarse)) {
            SpectrumReader spectraA = new SpectrumReader(first, FRAME, fft);
            SpectrumReader spectraB = new SpectrumReader(second, FRAME, fft);
            for (int frame = 0; frame < frames; frame++) {
                addCrossSpectrum(spectraA.next(), spectraB.next(), cross);
            }
        }
        whiten(cross);
        float[] correlation = cross.clone();
        new FloatFFT(FRAME).realInverse(correlation, false);
        int peak = IntStream.rangeClosed(-SEARCH, SEARCH)
                .boxed()
                .max(Comparator.comparingDouble(lag -> Math.abs(correlation[Math.floorMod(lag, FRAME)])))
                .orElseThrow();
        double power = IntStream.rangeClosed(-SEARCH, SEARCH)
                .mapToDouble(lag -> Math.pow(correlation[Math.floorMod(lag, FRAME)], 2))
                .average()
                .orElseThrow();
        double prominence = Math.abs(correlation[Math.floorMod(peak, FRAME)]) / Math.sqrt(power);

        return new SampleLag(coarse + peak, bestFraction(cross, peak), prominence > CHANCE);
    }

    static long toSamples(int items) {
        return Math.round(items * FingerprintItems.SECONDS * Recording.SAMPLE_RATE);
    }

    double seconds() {
        return (samples + fraction) / Recording.SAMPLE_RATE;
    }

    private static void addCrossSpectrum(float[] a, float[] b, float[] sum) {
        for (int re = 2 * FIRST_BIN; re < 2 * END_BIN; re += 2) {
            sum[re] += a[re] * b[re] + a[re + 1] * b[re + 1];
            sum[re + 1] += a[re] * b[re + 1] - a[re + 1] * b[re];
        }
    }

    private static void whiten(float[] cross) {
        for (int re = 2 * FIRST_BIN; re < 2 * END_BIN; re += 2) {
            double size = Math.hypot(cross[re], cross[re + 1]);
            float weight = size == 0 ? 0 : (float) Math.pow(size, -WHITENING);
            cross[re] *= weight;
            cross[re + 1] *= weight;
        }
    }

    /** Turns from bin to bin by one multiplication, as a sine for each would cost more than all the transforms. */
    private static double correlationAt(double lag, float[] cross) {
        double step = 2 * Math.PI * lag / FRAME;
        double stepRe = Math.cos(step);
        double stepIm = Math.sin(step);
        double re = Math.cos(step * FIRST_BIN);
        double im = Math.sin(step * FIRST_BIN);
        double sum = 0;
        for (int bin = FIRST_BIN; bin < END_BIN; bin++) {
            sum += cross[2 * bin] * re - cross[2 * bin + 1] * im;
            double nextRe = re * stepRe - im * stepIm;
            im = re * stepIm + im * stepRe;
            re = nextRe;
        }
        return sum;
    }

    private static double bestFraction(float[] cross, int peak) {
        double best = 0;
        double highest = 0;
        for (int step = -FRACTION_STEPS; step <= FRACTION_STEPS; step++) {
            double fraction = 0.5 * step / FRACTION_STEPS;
            double sum = correlationAt(peak + fraction, cross);
            if (Math.abs(sum) > highest) {
                highest = Math.abs(sum);
                best = fraction;
            }
        }
        double step = 0.5 / FRACTION_STEPS;
        double before = Math.abs(correlationAt(peak + best - step, cross));
        double after = Math.abs(correlationAt(peak + best + step, cross));
        double curvature = 2 * highest - before - after;
        // The top of the parabola through the three.
        return curvature > 0 ? best + step * Math.max(-1, Math.min(1, (after - before) / (2 * curvature))) : best;
    }
}
