package app.reprise.match.verify;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import be.tarsos.dsp.util.fft.HannWindow;
import java.io.IOException;

/** The spectra of a signal's mid channel, in Hann-windowed frames that overlap by half. */
final class SpectrumReader {
    private final ChannelReader signal;
    private final NativeFft fft;
    private final float[] window;
    private final float[] mid;
    private final float[] side;
    private final float[] spectrum;
    private int kept;

    SpectrumReader(ChannelReader signal, int size, NativeFft fft) {
        this.signal = signal;
        this.fft = fft;
        window = new float[size];
        mid = new float[size];
        side = new float[size];
        spectrum = new float[size];
        // Scaled so that the power of all bins adds up to the mean square of the samples.
        double scale = Math.sqrt(16.0 / 3) / size;
        // TarsosDSP's window is symmetric; one sample longer, it is the periodic one that adds up evenly.
        float[] hann = new HannWindow().generateCurve(size + 1);
        for (int i = 0; i < size; i++) {
            window[i] = (float) (scale * hann[i]);
        }
    }

    /** The next frame's real and imaginary parts, bin after bin. Each call reuses the array. */
    float[] next() throws IOException {
        System.arraycopy(mid, mid.length - kept, mid, 0, kept);
        System.arraycopy(side, side.length - kept, side, 0, kept);
        signal.read(new float[][] {mid, side}, kept);
        kept = mid.length / 2;
        for (int i = 0; i < spectrum.length; i++) {
            spectrum[i] = mid[i] * window[i];
        }
        fft.realForward(spectrum);
        return spectrum;
    }

    /** The side channel's samples in the last frame. */
    float[] side() {
        return side;
    }
}
