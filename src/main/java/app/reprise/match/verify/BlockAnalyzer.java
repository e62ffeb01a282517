package app.reprise.match.verify;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import java.io.IOException;

/** Measures two aligned signals, one {@link BandPowerBlock} at a time. */
final class BlockAnalyzer implements AutoCloseable {
    private static final int HOP = BandPowerBlock.SAMPLES / BandPowerBlock.FRAMES;
    private static final int FRAME = 2 * HOP;
    /** In bins of 21.5 Hz: from 65 to 4,200 Hz, about a third of an octave each. */
    private static final int[] BAND_EDGES = {3, 6, 9, 13, 17, 22, 28, 36, 46, 59, 75, 96, 123, 157, 195};
    /** Lower bins hold a recorder's constant offset, which is no sound. */
    private static final int FIRST_AUDIBLE_BIN = 2;

    private final NativeFft fft;
    private final SpectrumReader spectraA;
    private final SpectrumReader spectraB;
    /** The turn of each bin that takes the lag's fraction of a sample out. */
    private final float[] turnRe = new float[FRAME / 2];

    private final float[] turnIm = new float[FRAME / 2];

    BlockAnalyzer(ChannelReader a, ChannelReader b, double lagFraction) throws IOException {
        fft = new NativeFft(FRAME);
        spectraA = new SpectrumReader(a, FRAME, fft);
        spectraB = new SpectrumReader(b, FRAME, fft);
        for (int bin = 0; bin < turnRe.length; bin++) {
            turnRe[bin] = (float) Math.cos(2 * Math.PI * bin * lagFraction / FRAME);
            turnIm[bin] = (float) Math.sin(2 * Math.PI * bin * lagFraction / FRAME);
        }
    }

    BandPowerBlock next() throws IOException {
        BandPowerBlock sums = BandPowerBlock.empty();
        for (int frame = 0; frame < BandPowerBlock.FRAMES; frame++) {
            float[] a = spectraA.next();
            float[] b = spectraB.next();
            for (int band = 0; band < BandPowerBlock.BANDS; band++) {
                addBand(a, b, band, sums);
            }
            addSide(spectraA.side(), spectraB.side(), sums);
            sums.framesA()[frame] = power(a);
            sums.framesB()[frame] = power(b);
        }
        return sums;
    }

    @Override
    public void close() {
        fft.close();
    }

    private void addBand(float[] a, float[] b, int band, BandPowerBlock sums) {
        float powerA = 0;
        float powerB = 0;
        float crossRe = 0;
        float crossIm = 0;
        for (int bin = BAND_EDGES[band]; bin < BAND_EDGES[band + 1]; bin++) {
            float aRe = a[2 * bin];
            float aIm = a[2 * bin + 1];
            float bRe = b[2 * bin];
            float bIm = b[2 * bin + 1];
            float re = aRe * bRe + aIm * bIm;
            float im = aRe * bIm - aIm * bRe;
            powerA += aRe * aRe + aIm * aIm;
            powerB += bRe * bRe + bIm * bIm;
            crossRe += re * turnRe[bin] - im * turnIm[bin];
            crossIm += re * turnIm[bin] + im * turnRe[bin];
        }
        sums.a()[band] += powerA / BandPowerBlock.FRAMES;
        sums.b()[band] += powerB / BandPowerBlock.FRAMES;
        sums.crossRe()[band] += crossRe / BandPowerBlock.FRAMES;
        sums.crossIm()[band] += crossIm / BandPowerBlock.FRAMES;
    }

    /** Takes the middle hop of the frame, about its mean. */
    private static void addSide(float[] a, float[] b, BandPowerBlock sums) {
        double sumA = 0;
        double sumB = 0;
        double powerA = 0;
        double powerB = 0;
        double cross = 0;
        for (int i = HOP / 2; i < HOP / 2 + HOP; i++) {
            sumA += a[i];
            sumB += b[i];
            powerA += a[i] * a[i];
            powerB += b[i] * b[i];
            cross += a[i] * b[i];
        }
        sums.a()[BandPowerBlock.SIDE] += (float) (Math.max(0, powerA - sumA * sumA / HOP) / BandPowerBlock.SAMPLES);
        sums.b()[BandPowerBlock.SIDE] += (float) (Math.max(0, powerB - sumB * sumB / HOP) / BandPowerBlock.SAMPLES);
        sums.crossRe()[BandPowerBlock.SIDE] += (float) ((cross - sumA * sumB / HOP) / BandPowerBlock.SAMPLES);
    }

    private static float power(float[] spectrum) {
        float real = 0;
        float imaginary = 0;
        for (int i = 2 * FIRST_AUDIBLE_BIN; i < spectrum.length; i += 2) {
            real += spectrum[i] * spectrum[i];
            imaginary += spectrum[i + 1] * spectrum[i + 1];
        }
        return real + imaginary;
    }
}
