package app.reprise.quality.measure;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.NativeFft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The spectra of a bounded number of frames, spread evenly over the sound of a stream of unknown length. */
final class SampledSpectra implements AutoCloseable {
    private static final double BIN_HZ_AT_MOST = 24;
    /** Keeps the snapshots of DSD and other very high rates to a few megabytes. */
    private static final int LARGEST_FRAME = 16_384;

    private static final int CAPACITY = 384;
    /** Up to two steps of 16-bit audio are dither. */
    private static final double SILENT_PEAK = 2.5 / 32768;
    /** Clipping flattens the peaks at a file's largest sample; lossy coding then moves them by up to 2 dB. */
    private static final double NEAR_CLIPPING = 0.8;

    private final int channels;
    private final double binHz;
    private final NativeFft fft;
    private final float[] window;
    private final float[] work;
    private final List<Snapshot> taken = new ArrayList<>();
    private long stride = 1;
    private long sounding;

    /** {@code power} is the channels' mean, scaled so that white noise has its own power in every bin. */
    record Snapshot(float[] power, double peak) {}

    SampledSpectra(int sampleRate, int channels) throws AudioException {
        this.channels = channels;
        int size = sizeAt(sampleRate);
        binHz = (double) sampleRate / size;
        fft = new NativeFft(size);
        window = blackmanHarris(size, channels);
        work = new float[size];
    }

    static int sizeAt(int sampleRate) {
        return Math.min(LARGEST_FRAME, 2 * Integer.highestOneBit(Math.max(32, (int) (sampleRate / BIN_HZ_AT_MOST))));
    }

    /** The interleaved samples of one frame. */
    int blockSize() {
        return window.length * channels;
    }

    double binHz() {
        return binHz;
    }

    /** Counts the next frame, and returns whether it is one to {@link #take}. */
    boolean wants(float[] block) {
        return !isSilent(block) && sounding++ % stride == 0;
    }

    void take(float[] block) {
        taken.add(new Snapshot(power(block), peak(block)));
        if (taken.size() == CAPACITY) {
            for (int i = 0; i < CAPACITY / 2; i++) {
                taken.set(i, taken.get(2 * i));
            }
            taken.subList(CAPACITY / 2, CAPACITY).clear();
            stride *= 2;
        }
    }

    List<Snapshot> all() {
        return taken;
    }

    /** Those well under the file's peak, where clipping has spread no noise; at least the lowest tenth. */
    List<Snapshot> unclipped() {
        List<Snapshot> rising = taken.stream()
                .sorted(Comparator.comparingDouble(Snapshot::peak))
                .toList();
        long clear = rising.stream()
                .filter(snapshot -> snapshot.peak < NEAR_CLIPPING * rising.get(rising.size() - 1).peak)
                .count();
        return rising.subList(0, Math.max((int) clear, (rising.size() + 9) / 10));
    }

    @Override
    public void close() {
        fft.close();
    }

    private static double peak(float[] block) {
        double peak = 0;
        for (float sample : block) {
            peak = Math.abs(sample) > peak ? Math.abs(sample) : peak;
        }
        return peak;
    }

    private static boolean isSilent(float[] block) {
        for (float sample : block) {
            if (Math.abs(sample) > SILENT_PEAK) {
                return false;
            }
        }
        return true;
    }

    private float[] power(float[] block) {
        float[] power = new float[window.length / 2];
        for (int channel = 0; channel < channels; channel++) {
            for (int i = 0; i < work.length; i++) {
                work[i] = block[i * channels + channel] * window[i];
            }
            fft.realForward(work);
            for (int bin = 1; bin < power.length; bin++) {
                power[bin] += work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
            }
        }
        return power;
    }

    /** Its side lobes, at -92 dB, let the quiet above a low-pass show. */
    private static float[] blackmanHarris(int size, int channels) {
        double meanSquare = 0.35875 * 0.35875 + (0.48829 * 0.48829 + 0.14128 * 0.14128 + 0.01168 * 0.01168) / 2;
        double scale = 1 / Math.sqrt(meanSquare * size * channels);
        float[] window = new float[size];
        for (int i = 0; i < size; i++) {
            double turn = 2 * Math.PI * i / size;
            window[i] = (float) (scale
                    * (0.35875
                            - 0.48829 * Math.cos(turn)
                            + 0.14128 * Math.cos(2 * turn)
                            - 0.01168 * Math.cos(3 * turn)));
        }
        return window;
    }
}
