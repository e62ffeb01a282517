package app.reprise.match.fullband;

import app.reprise.audio.ffmpeg.NativeFft;
import java.io.IOException;

/** Gathers the hops of two copies into long frames that overlap by half, whose bins are finer than any codec's. */
final class LongSpectra implements AutoCloseable {
    private final int size;
    private final NativeFft fft;
    private final float[] window;
    private final float[][] samples;
    private final float[][] spectra;
    private int filled;

    /** @param size a power of two, and at least a short frame */
    LongSpectra(int size, int channels) throws IOException {
        this.size = size;
        fft = new NativeFft(size);
        window = new float[size];
        for (int i = 0; i < size; i++) {
            window[i] = (float) ((1 - Math.cos(2 * Math.PI * (i + 0.5) / size)) / Math.sqrt(1.5 * size));
        }
        samples = new float[2 * channels][size];
        spectra = new float[2 * channels][size];
    }

    /** Returns whether a frame is ready. */
    boolean add(FrameSpectra a, FrameSpectra b) {
        for (int channel = 0; channel < samples.length / 2; channel++) {
            a.copyHop(channel, samples[2 * channel], filled);
            b.copyHop(channel, samples[2 * channel + 1], filled);
        }
        filled += Bands.HOP;
        if (filled < size) {
            return false;
        }
        for (int signal = 0; signal < samples.length; signal++) {
            float[] from = samples[signal];
            float[] spectrum = spectra[signal];
            for (int i = 0; i < size; i++) {
                spectrum[i] = from[i] * window[i];
            }
            fft.realForward(spectrum);
            System.arraycopy(from, size / 2, from, 0, size / 2);
        }
        filled = size / 2;
        return true;
    }

    /** Delays {@code b} by minus that fraction of a sample, up to that bin. */
    void advance(double fraction, int bins) {
        double stepRe = Math.cos(2 * Math.PI * fraction / size);
        double stepIm = Math.sin(2 * Math.PI * fraction / size);
        for (int signal = 1; signal < spectra.length; signal += 2) {
            float[] spectrum = spectra[signal];
            double turnRe = stepRe;
            double turnIm = stepIm;
            for (int re = 2; re < 2 * bins; re += 2) {
                double real = spectrum[re] * turnRe - spectrum[re + 1] * turnIm;
                spectrum[re + 1] = (float) (spectrum[re] * turnIm + spectrum[re + 1] * turnRe);
                spectrum[re] = (float) real;
                double next = turnRe * stepRe - turnIm * stepIm;
                turnIm = turnIm * stepRe + turnRe * stepIm;
                turnRe = next;
            }
        }
    }

    float[] a(int channel) {
        return spectra[2 * channel];
    }

    float[] b(int channel) {
        return spectra[2 * channel + 1];
    }

    @Override
    public void close() {
        fft.close();
    }
}
