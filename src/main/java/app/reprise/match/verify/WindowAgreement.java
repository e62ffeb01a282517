package app.reprise.match.verify;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import app.reprise.match.Recording;
import app.reprise.model.verdict.Passage;
import app.reprise.support.Cancellation;
import be.tarsos.dsp.util.fft.FloatFFT;
import be.tarsos.dsp.util.fft.HannWindow;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Whether two recordings have one waveform, judged in short windows. That holds where comparing them as a whole fails: at
 * a speed that is known only roughly or that wanders, and under a loud voice.
 *
 * @param steps for each window but the first, whether its lag stands out and follows from that of the one before
 * @param ratio how many times faster {@code b} plays
 */
record WindowAgreement(List<Boolean> steps, double ratio) {
    private static final int WINDOW = 4096;
    private static final int SIZE = 2 * WINDOW;
    private static final int WINDOWS = 25;

    /** A little more than the item to which fingerprints give a lag. */
    private static final int SEARCH = 2000;

    /** From 80 to 3,000 Hz. */
    private static final int FIRST_BIN = 60;

    private static final int END_BIN = 2230;

    /** Fingerprints give a ratio to about 0.2 %, and a window stands an error of 0.04 %. */
    private static final double[] RATIO_ERRORS = {0, 0.0007, -0.0007, 0.0014, -0.0014, 0.0021, -0.0021, 0.003, -0.003};

    /** A held note has a peak at each of its periods, and a true lag has only one. */
    private static final double ABOVE_OTHER_PEAKS = 1.3;

    private static final int PEAK_SAMPLES = 8;

    /** What a turntable's wow moves the lag by from one window to the next. */
    private static final int WANDER_SAMPLES = 8;

    /** Chance makes a step in about 200. */
    private static final double CONFIRMING_SHARE = 0.2;

    private static final float[] HANN = new HannWindow().generateCurve(SIZE);

    boolean isConfirmed() {
        return share(steps) >= CONFIRMING_SHARE;
    }

    /** Whether at least that share agrees as a whole, and half of it in every quarter. */
    boolean holdsThroughout(double share) {
        int quarter = steps.size() / 4;
        return share(steps) >= share
                && IntStream.range(0, 4)
                        .allMatch(i -> share(steps.subList(i * quarter, (i + 1) * quarter)) >= share / 2);
    }

    private static double share(List<Boolean> steps) {
        return (double) Collections.frequency(steps, true) / steps.size();
    }

    /** @param passage where they are taken to agree, to within a fifth of a second */
    static WindowAgreement atOneSpeed(Recording a, Recording b, Passage passage) throws IOException {
        return measure(a, b, passage, 1, new double[] {0});
    }

    static WindowAgreement near(double ratio, Recording a, Recording b, Passage passage) throws IOException {
        return measure(a, b, passage, ratio, RATIO_ERRORS);
    }

    private static WindowAgreement measure(Recording a, Recording b, Passage passage, double ratio, double[] errors)
            throws IOException {
        double hop = passage.seconds() * Recording.SAMPLE_RATE / WINDOWS;
        List<float[]> inA = windows(a, passage.aStart() * Recording.SAMPLE_RATE, hop);
        List<float[]> inB = windows(b, passage.bStart() * Recording.SAMPLE_RATE, hop / ratio);
        FloatFFT inverse = new FloatFFT(SIZE);
        WindowAgreement best = new WindowAgreement(Collections.nCopies(WINDOWS - 1, false), ratio);
        try (NativeFft fft = new NativeFft(SIZE)) {
            for (float[] window : inB) {
                IntStream.range(0, SIZE).forEach(i -> window[i] *= HANN[i]);
                fft.realForward(window);
            }
            for (int tried = 0; tried < errors.length && share(best.steps) < 2 * CONFIRMING_SHARE; tried++) {
                Cancellation.check();
                double[] lags = new double[WINDOWS];
                for (int i = 0; i < WINDOWS; i++) {
                    float[] window = spedUp(inA.get(i), ratio * (1 + errors[tried]));
                    fft.realForward(window);
                    lags[i] = lag(window, inB.get(i), inverse);
                }
                WindowAgreement found = of(lags, ratio, hop / ratio);
                best = share(found.steps) > share(best.steps) ? found : best;
            }
        }
        return best;
    }

    /** @param lags not a number where none stands out */
    private static WindowAgreement of(double[] lags, double ratio, double hop) {
        double[] changes = IntStream.range(1, lags.length)
                .mapToDouble(i -> lags[i] - lags[i - 1])
                .toArray();
        DoubleFunction<DoubleStream> near =
                change -> Arrays.stream(changes).filter(other -> Math.abs(other - change) <= WANDER_SAMPLES);
        double usual = Arrays.stream(changes)
                .boxed()
                .max(Comparator.comparingLong(change -> near.apply(change).count()))
                .orElseThrow();
        return new WindowAgreement(
                Arrays.stream(changes)
                        .mapToObj(change -> Math.abs(change - usual) <= WANDER_SAMPLES)
                        .toList(),
                ratio / (1 + near.apply(usual).average().orElse(0) / hop));
    }

    /** Around the middle of each of the equal parts that begin at that sample. */
    private static List<float[]> windows(Recording recording, double start, double hop) throws IOException {
        long first = Math.round(start + hop / 2) - WINDOW;
        List<float[]> windows = new ArrayList<>();
        float[][] recent = new float[2][SIZE];
        try (ChannelReader reader = new ChannelReader(recording, first)) {
            long read = 0;
            for (int i = 0; i < WINDOWS; i++) {
                for (long end = Math.round(i * hop) + SIZE; read < end; ) {
                    int count = (int) Math.min(SIZE, end - read);
                    System.arraycopy(recent[0], count, recent[0], 0, SIZE - count);
                    reader.read(recent, SIZE - count);
                    read += count;
                }
                windows.add(recent[0].clone());
            }
        }
        return windows;
    }

    /** The middle half, windowed, with silence around it. */
    private static float[] spedUp(float[] samples, double ratio) {
        float[] result = new float[SIZE];
        for (int i = 0; i < WINDOW; i++) {
            double place = WINDOW + (i - WINDOW / 2.0) * ratio;
            int at = (int) place;
            result[WINDOW / 2 + i] =
                    HANN[2 * i] * (float) (samples[at] + (place - at) * (samples[at + 1] - samples[at]));
        }
        return result;
    }

    /** By phase alone, so that the faint detail counts as much as the notes, which two pieces may share. */
    private static double lag(float[] a, float[] b, FloatFFT inverse) {
        float[] correlation = new float[SIZE];
        for (int re = 2 * FIRST_BIN; re < 2 * END_BIN; re += 2) {
            double real = (double) a[re] * b[re] + (double) a[re + 1] * b[re + 1];
            double imaginary = (double) a[re] * b[re + 1] - (double) a[re + 1] * b[re];
            double size = Math.sqrt(real * real + imaginary * imaginary) + Double.MIN_NORMAL;
            correlation[re] = (float) (real / size);
            correlation[re + 1] = (float) (imaginary / size);
        }
        inverse.realInverse(correlation, false);
        IntToDoubleFunction at = lag -> Math.abs(correlation[lag & (SIZE - 1)]);
        int peak = 0;
        for (int lag = -SEARCH; lag <= SEARCH; lag++) {
            peak = at.applyAsDouble(lag) > at.applyAsDouble(peak) ? lag : peak;
        }
        double rival = 0;
        for (int lag = -SEARCH; lag <= SEARCH; lag++) {
            rival = Math.abs(lag - peak) > PEAK_SAMPLES ? Math.max(rival, at.applyAsDouble(lag)) : rival;
        }
        return at.applyAsDouble(peak) > ABOVE_OTHER_PEAKS * rival ? peak : Double.NaN;
    }
}
