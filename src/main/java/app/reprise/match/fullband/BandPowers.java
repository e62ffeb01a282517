package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import java.util.BitSet;

/**
 * A few minutes of two aligned recordings: for each channel, block and band, the power of each and their cross-power.
 * A block lasts about a tenth of a second.
 */
final class BandPowers {
    private final Bands bands;
    private final int blocks;
    private final float[][] a;
    private final float[][] b;
    private final float[][] crossRe;
    private final float[][] crossIm;
    private final double[] spectrumA;
    private final double[] spectrumB;
    private final BitSet excluded = new BitSet();

    BandPowers(Bands bands, int channels, int blocks) {
        this.bands = bands;
        this.blocks = blocks;
        a = new float[channels][blocks * bands.count()];
        b = new float[channels][blocks * bands.count()];
        crossRe = new float[channels][blocks * bands.count()];
        crossIm = new float[channels][blocks * bands.count()];
        spectrumA = new double[bands.bins()];
        spectrumB = new double[bands.bins()];
    }

    /** Adds one frame of one channel. */
    void add(int channel, int block, float[] x, float[] y) {
        for (int band = 0; band < bands.count(); band++) {
            float sumA = 0;
            float sumB = 0;
            float re = 0;
            float im = 0;
            for (int bin = bands.start(band), end = bands.end(band); bin < end; bin++) {
                float xRe = x[2 * bin];
                float xIm = x[2 * bin + 1];
                float yRe = y[2 * bin];
                float yIm = y[2 * bin + 1];
                sumA += xRe * xRe + xIm * xIm;
                sumB += yRe * yRe + yIm * yIm;
                re += xRe * yRe + xIm * yIm;
                im += xIm * yRe - xRe * yIm;
            }
            int at = index(block, band);
            a[channel][at] += sumA / Bands.FRAMES_A_BLOCK;
            b[channel][at] += sumB / Bands.FRAMES_A_BLOCK;
            crossRe[channel][at] += re / Bands.FRAMES_A_BLOCK;
            crossIm[channel][at] += im / Bands.FRAMES_A_BLOCK;
        }
        for (int bin = 0; channel == 0 && bin < spectrumA.length; bin++) {
            spectrumA[bin] += x[2 * bin] * x[2 * bin] + x[2 * bin + 1] * x[2 * bin + 1];
            spectrumB[bin] += y[2 * bin] * y[2 * bin] + y[2 * bin + 1] * y[2 * bin + 1];
        }
    }

    /** Leaves out a block whose difference has been accounted for, such as by a click. */
    void exclude(int block) {
        if (block >= 0) {
            excluded.set(block);
        }
    }

    boolean isExcluded(int block) {
        return excluded.get(block);
    }

    Bands bands() {
        return bands;
    }

    int blocks() {
        return blocks;
    }

    int channels() {
        return a.length;
    }

    double a(int channel, int block, int band) {
        return a[channel][index(block, band)];
    }

    double b(int channel, int block, int band) {
        return b[channel][index(block, band)];
    }

    double crossRe(int channel, int block, int band) {
        return crossRe[channel][index(block, band)];
    }

    double crossIm(int channel, int block, int band) {
        return crossIm[channel][index(block, band)];
    }

    /** The power of each bin of the first channel, summed over all frames. */
    double[] spectrum(Side side) {
        return side.of(spectrumA, spectrumB);
    }

    private int index(int block, int band) {
        return block * bands.count() + band;
    }
}
