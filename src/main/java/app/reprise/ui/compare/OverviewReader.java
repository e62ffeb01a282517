package app.reprise.ui.compare;

import app.reprise.audio.AudioException;
import app.reprise.audio.decode.AudioReader;
import app.reprise.audio.decode.PcmFormat;
import be.tarsos.dsp.util.fft.FFT;
import be.tarsos.dsp.util.fft.HannWindow;
import java.nio.file.Path;

/** Decodes a file into a {@link WaveformOverview}, in constant memory. */
final class OverviewReader {
    private static final int COLUMNS = 1000;
    private static final int CHANNELS = 2;
    private static final int FFT_SIZE = 1024;
    private static final int BINS_PER_BAND = FFT_SIZE / 2 / WaveformOverview.BANDS;

    /** Just above the noise of 16-bit rounding, so that what an encoder cut off is black. */
    private static final double FLOOR_DB = -112;

    private static final double CEILING_DB = -20;

    private final FFT fft = new FFT(FFT_SIZE, new HannWindow());
    private final float[] peaks = new float[COLUMNS];
    private final float[] power = new float[COLUMNS];
    private final byte[] spectrum = new byte[COLUMNS * WaveformOverview.BANDS];
    private final float[] latest = new float[CHANNELS * FFT_SIZE];
    private final float[] frame = new float[FFT_SIZE];
    private final double framesPerColumn;
    private long frames;
    private int column;

    private OverviewReader(double totalFrames) {
        framesPerColumn = Math.max(1, totalFrames / COLUMNS);
    }

    static WaveformOverview read(Path file, double seconds) throws AudioException {
        try (AudioReader audio = AudioReader.open(file, PcmFormat.floats(0, CHANNELS))) {
            OverviewReader reader = new OverviewReader(seconds * audio.sampleRate());
            float[] block = new float[CHANNELS * FFT_SIZE];
            for (int count = audio.read(block); count >= 0; count = audio.read(block)) {
                reader.add(block, count);
            }
            return new WaveformOverview(seconds, reader.peaks, reader.power, reader.spectrum, audio.sampleRate() / 2);
        }
    }

    /** Takes up to {@link #FFT_SIZE} frames. */
    private void add(float[] block, int count) {
        int from = 0;
        while (from < count && column < COLUMNS) {
            long columnEnd = Math.max(frames + 1, (long) ((column + 1) * framesPerColumn));
            int to = (int) Math.min(count, from + (columnEnd - frames) * CHANNELS);
            measure(block, from, to);
            System.arraycopy(latest, to - from, latest, 0, latest.length - (to - from));
            System.arraycopy(block, from, latest, latest.length - (to - from), to - from);
            frames += (to - from) / CHANNELS;
            from = to;
            if (frames == columnEnd) {
                finishColumn();
            }
        }
    }

    private void measure(float[] block, int from, int to) {
        float peak = peaks[column];
        float sum = 0;
        for (int i = from; i < to; i += CHANNELS) {
            float left = block[i];
            float right = block[i + 1];
            sum += left * left + right * right;
            if (Math.abs(left) > peak || Math.abs(right) > peak) {
                peak = Math.max(Math.abs(left), Math.abs(right));
            }
        }
        peaks[column] = peak;
        power[column] += sum;
    }

    private void finishColumn() {
        power[column] /= (float) (framesPerColumn * CHANNELS);
        double[] bands = new double[WaveformOverview.BANDS];
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int i = 0; i < FFT_SIZE; i++) {
                frame[i] = latest[i * CHANNELS + channel];
            }
            fft.forwardTransform(frame);
            for (int bin = 1; bin < FFT_SIZE / 2; bin++) {
                bands[bin / BINS_PER_BAND] += frame[2 * bin] * frame[2 * bin] + frame[2 * bin + 1] * frame[2 * bin + 1];
            }
        }
        double fullScale = CHANNELS * BINS_PER_BAND * Math.pow(FFT_SIZE / 4.0, 2);
        for (int band = 0; band < bands.length; band++) {
            double level = (10 * Math.log10(bands[band] / fullScale) - FLOOR_DB) / (CEILING_DB - FLOOR_DB);
            spectrum[column * WaveformOverview.BANDS + band] = (byte) (255 * Math.max(0, Math.min(1, level)));
        }
        column++;
    }
}
