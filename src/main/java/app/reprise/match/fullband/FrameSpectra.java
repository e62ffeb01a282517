package app.reprise.match.fullband;

import app.reprise.audio.ffmpeg.NativeFft;
import app.reprise.match.ChannelReader;
import app.reprise.support.Bessel;
import java.io.IOException;
import java.util.Arrays;

/** One recording's spectra, frame after frame and for each channel. White noise has its own power in every bin. */
final class FrameSpectra {
    private static final float[] WINDOW = kaiser(9);

    /** A running mean takes out a recorder's constant offset, which is no sound. Each hop counts this much in it. */
    private static final float OFFSET_WEIGHT = 0.25f;

    private final ChannelReader reader;
    private final NativeFft fft;
    private final float[][] samples;
    private final float[][] spectra;
    private final float[] offsets;
    private final float[] turn;
    private final float gain;
    private float earlierPeak;
    private float peak;
    private double offsetSum;
    private long frames;

    /**
     * @param advance the fraction of a sample by which the spectra are moved earlier
     * @param gain what the samples are multiplied by
     */
    FrameSpectra(ChannelReader reader, int channels, NativeFft fft, double advance, double gain) throws IOException {
        this.reader = reader;
        this.fft = fft;
        this.gain = (float) gain;
        samples = new float[channels][Bands.FRAME];
        spectra = new float[channels][Bands.FRAME];
        offsets = new float[channels];
        turn = new float[advance == 0 ? 0 : Bands.FRAME];
        for (int re = 0; re < turn.length; re += 2) {
            turn[re] = (float) Math.cos(Math.PI * re * advance / Bands.FRAME);
            turn[re + 1] = (float) Math.sin(Math.PI * re * advance / Bands.FRAME);
        }
        readHop(1);
    }

    void next() throws IOException {
        readHop(OFFSET_WEIGHT);
        offsetSum += offsets[0];
        frames++;
        for (int channel = 0; channel < samples.length; channel++) {
            float[] from = samples[channel];
            float[] spectrum = spectra[channel];
            float offset = offsets[channel];
            for (int i = 0; i < Bands.FRAME; i++) {
                spectrum[i] = (from[i] - offset) * WINDOW[i] * gain;
            }
            fft.realForward(spectrum);
            spectrum[1] = 0;
            for (int re = 2; re < turn.length; re += 2) {
                float real = spectrum[re] * turn[re] - spectrum[re + 1] * turn[re + 1];
                spectrum[re + 1] = spectrum[re] * turn[re + 1] + spectrum[re + 1] * turn[re];
                spectrum[re] = real;
            }
        }
    }

    /** The constant offset of the first channel so far, after the gain. */
    double meanOffset() {
        return gain * offsetSum / Math.max(1, frames);
    }

    /** Real and imaginary parts, bin after bin. Each frame reuses the array. */
    float[] spectrum(int channel) {
        return spectra[channel];
    }

    /** The largest sample of any channel in the frame, after the gain. */
    float peak() {
        return Math.max(earlierPeak, peak) * gain;
    }

    /** The same before the gain. */
    float ownPeak() {
        return Math.max(earlierPeak, peak);
    }

    /** Copies the newer half of the frame's samples, after the gain. */
    void copyHop(int channel, float[] into, int at) {
        for (int i = 0; i < Bands.HOP; i++) {
            into[at + i] = samples[channel][Bands.HOP + i] * gain;
        }
    }

    private void readHop(float offsetWeight) throws IOException {
        for (float[] channel : samples) {
            System.arraycopy(channel, Bands.HOP, channel, 0, Bands.HOP);
        }
        reader.read(samples, Bands.HOP);
        earlierPeak = peak;
        peak = samples.length == 2 ? peakOfLeftAndRight() : peakOfAll();
        for (int channel = 0; channel < samples.length; channel++) {
            float sum = 0;
            for (int i = Bands.HOP; i < Bands.FRAME; i += 4) {
                sum += (samples[channel][i] + samples[channel][i + 1])
                        + (samples[channel][i + 2] + samples[channel][i + 3]);
            }
            offsets[channel] += offsetWeight * (sum / Bands.HOP - offsets[channel]);
        }
    }

    private float peakOfLeftAndRight() {
        float largest = 0;
        for (int i = Bands.HOP; i < Bands.FRAME; i++) {
            float size = Math.abs(samples[0][i]) + Math.abs(samples[1][i]);
            largest = size > largest ? size : largest;
        }
        return largest;
    }

    private float peakOfAll() {
        float largest = 0;
        for (float[] channel : samples) {
            for (int i = Bands.HOP; i < Bands.FRAME; i++) {
                largest = Math.abs(channel[i]) > largest ? Math.abs(channel[i]) : largest;
            }
        }
        return largest;
    }

    /** Its low side lobes let an empty cell show beside a loud one. */
    private static float[] kaiser(double beta) {
        double[] curve = new double[Bands.FRAME];
        Arrays.setAll(curve, i -> Bessel.i0(beta * Math.sqrt(1 - Math.pow(2.0 * i / (Bands.FRAME - 1) - 1, 2))));
        double norm = Math.sqrt(Arrays.stream(curve).map(value -> value * value).sum());
        float[] window = new float[Bands.FRAME];
        for (int i = 0; i < window.length; i++) {
            window[i] = (float) (curve[i] / norm);
        }
        return window;
    }
}
