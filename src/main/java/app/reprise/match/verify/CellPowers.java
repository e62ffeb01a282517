package app.reprise.match.verify;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.support.Cancellation;
import be.tarsos.dsp.util.fft.HannWindow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The powers of two aligned short sounds, and their product, in cells of 23 ms by half an octave. All channels are added up. */
final class CellPowers {
    private static final int FRAME = 512;
    private static final int HOP = FRAME / 2;
    private static final int FRAMES_A_BLOCK = 4;
    private static final int[] EDGES_HZ = {
        0, 170, 340, 690, 1030, 1550, 2200, 3100, 4400, 6200, 8800, 11_000, 13_500, 16_000, 19_000
    };

    /** Resamplers differ in how they treat the last tenth of the band. */
    private static final double USABLE_SHARE = 0.88;

    private static final float[] WINDOW = new HannWindow().generateCurve(FRAME + 1);

    /**
     * Mean squares, as are those of white noise in so many bins.
     *
     * @param share of the whole band, times the number of channels
     */
    record Cell(int block, int band, double topHz, double share, double a, double b, double product) {
        Cell plus(Cell other) {
            return new Cell(
                    block, band, other.topHz, share + other.share, a + other.a, b + other.b, product + other.product);
        }

        /** What is left of {@code b} without {@code a} at that amplitude. */
        double residual(double gain) {
            return Math.max(0, gain * gain * a + b - 2 * gain * product);
        }
    }

    private final int rate;
    private final int[] edges;
    private final NativeFft fft;

    private CellPowers(int rate, NativeFft fft) {
        this.rate = rate;
        this.fft = fft;
        edges = Arrays.stream(EDGES_HZ)
                .map(hertz -> (int) Math.round(Math.min((double) hertz / rate, USABLE_SHARE / 2) * FRAME))
                .distinct()
                .toArray();
    }

    /** From where the first begins to where the last ends, in order of time. Only the channels of {@code a} are looked at. */
    static List<Cell> of(float[][] a, float[][] b, double lag, int rate) throws AudioException {
        try (NativeFft fft = new NativeFft(FRAME)) {
            return new CellPowers(rate, fft).measure(a, b, lag);
        }
    }

    static double blockSeconds(int rate) {
        return (double) FRAMES_A_BLOCK * HOP / rate;
    }

    private List<Cell> measure(float[][] a, float[][] b, double lag) {
        int whole = (int) Math.round(lag);
        float[] turn = new float[FRAME];
        for (int re = 0; re < FRAME; re += 2) {
            turn[re] = (float) Math.cos(Math.PI * re * (lag - whole) / FRAME);
            turn[re + 1] = (float) Math.sin(Math.PI * re * (lag - whole) / FRAME);
        }
        List<Cell> cells = new ArrayList<>();
        float[] first = new float[FRAME];
        float[] second = new float[FRAME];
        int end = Math.max(a[0].length, b[0].length - whole);
        // A sine's mean square is the sum over the bins.
        double scale = 16.0 / 3 / FRAME / FRAME / FRAMES_A_BLOCK;
        for (int block = 0, start = Math.min(0, -whole) - HOP; start < end; block++) {
            Cancellation.check();
            double[][] sums = new double[edges.length - 1][3];
            for (int frame = 0; frame < FRAMES_A_BLOCK; frame++, start += HOP) {
                for (int channel = 0; channel < a.length; channel++) {
                    add(spectrum(a[channel], start, first), spectrum(b[channel], start + whole, second), turn, sums);
                }
            }
            for (int band = 0; band < sums.length; band++) {
                double[] sum = sums[band];
                cells.add(new Cell(
                        block,
                        band,
                        (double) edges[band + 1] * rate / FRAME,
                        2.0 * a.length * (edges[band + 1] - edges[band]) / FRAME,
                        scale * sum[0],
                        scale * sum[1],
                        scale * sum[2]));
            }
        }
        return cells;
    }

    private float[] spectrum(float[] samples, int start, float[] into) {
        Arrays.fill(into, 0);
        for (int i = Math.max(0, -start); i < Math.min(FRAME, samples.length - start); i++) {
            into[i] = samples[start + i] * WINDOW[i];
        }
        fft.realForward(into);
        into[1] = 0;
        return into;
    }

    private void add(float[] a, float[] b, float[] turn, double[][] sums) {
        for (int band = 0; band < sums.length; band++) {
            double[] sum = sums[band];
            for (int re = 2 * edges[band]; re < 2 * edges[band + 1]; re += 2) {
                double turnedRe = (double) b[re] * turn[re] - (double) b[re + 1] * turn[re + 1];
                double turnedIm = (double) b[re] * turn[re + 1] + (double) b[re + 1] * turn[re];
                sum[0] += (double) a[re] * a[re] + (double) a[re + 1] * a[re + 1];
                sum[1] += turnedRe * turnedRe + turnedIm * turnedIm;
                sum[2] += a[re] * turnedRe + a[re + 1] * turnedIm;
            }
        }
    }
}
