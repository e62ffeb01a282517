package app.reprise.match.verify;

import be.tarsos.dsp.util.fft.FloatFFT;
import java.util.Comparator;
import java.util.stream.Stream;

/** Lines up two short sounds to a small fraction of a sample, however much silence either begins with. */
final class ShortSoundLag {
    /** The stretches of each sound are added up to this length, which gives the lag but for a multiple of it. */
    private static final int SIZE = 8192;

    /** Flattens the spectrum halfway, so that a drum's low note does not blur the peak. */
    private static final double WHITENING = 0.5;

    private static final int REFINEMENTS = 3;

    private static final ThreadLocal<FloatFFT> TRANSFORM = ThreadLocal.withInitial(() -> new FloatFFT(SIZE));

    private ShortSoundLag() {}

    /** How many samples later the sound comes in {@code b}. */
    static double between(float[] a, float[] b) {
        float[] cross = crossSpectrum(spectrum(a), spectrum(b));
        float[] correlation = cross.clone();
        TRANSFORM.get().realInverse(correlation, false);
        int peak = 0;
        for (int lag = 1; lag < SIZE; lag++) {
            peak = correlation[lag] > correlation[peak] ? lag : peak;
        }
        int nearest = peak + SIZE * (int) Math.round((centroid(b) - centroid(a) - peak) / SIZE);
        int whole = Stream.of(nearest, nearest - SIZE, nearest + SIZE)
                .max(Comparator.comparingDouble(lag -> product(a, b, lag)))
                .orElseThrow();
        return whole + fraction(cross, peak);
    }

    private static float[] spectrum(float[] samples) {
        float[] folded = new float[SIZE];
        for (int i = 0; i < samples.length; i++) {
            folded[i % SIZE] += samples[i];
        }
        TRANSFORM.get().realForward(folded);
        return folded;
    }

    private static float[] crossSpectrum(float[] a, float[] b) {
        float[] cross = new float[SIZE];
        for (int re = 2; re < SIZE; re += 2) {
            double real = (double) a[re] * b[re] + (double) a[re + 1] * b[re + 1];
            double imaginary = (double) a[re] * b[re + 1] - (double) a[re + 1] * b[re];
            double weight = Math.pow(real * real + imaginary * imaginary + Float.MIN_NORMAL, -WHITENING / 2);
            cross[re] = (float) (real * weight);
            cross[re + 1] = (float) (imaginary * weight);
        }
        return cross;
    }

    /** Newton's method on the slope of the correlation. */
    private static double fraction(float[] cross, int peak) {
        double fraction = 0;
        for (int round = 0; round < REFINEMENTS; round++) {
            double step = 2 * Math.PI * (peak + fraction) / SIZE;
            double stepRe = Math.cos(step);
            double stepIm = Math.sin(step);
            double re = stepRe;
            double im = stepIm;
            double slope = 0;
            double curvature = 0;
            for (int bin = 1; bin < SIZE / 2; bin++) {
                double frequency = 2 * Math.PI * bin / SIZE;
                slope -= frequency * (cross[2 * bin] * im + cross[2 * bin + 1] * re);
                curvature += frequency * frequency * (cross[2 * bin] * re - cross[2 * bin + 1] * im);
                double nextRe = re * stepRe - im * stepIm;
                im = re * stepIm + im * stepRe;
                re = nextRe;
            }
            fraction = curvature > 0 ? Math.max(-1, Math.min(1, fraction + slope / curvature)) : fraction;
        }
        return fraction;
    }

    private static double centroid(float[] samples) {
        double energy = Double.MIN_NORMAL;
        double moment = 0;
        for (int i = 0; i < samples.length; i++) {
            double power = samples[i] * samples[i];
            energy += power;
            moment += i * power;
        }
        return moment / energy;
    }

    private static double product(float[] a, float[] b, int lag) {
        double sum = 0;
        for (int i = Math.max(0, -lag); i < Math.min(a.length, b.length - lag); i++) {
            sum += a[i] * b[i + lag];
        }
        return sum;
    }
}
