package app.reprise.fingerprint;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Turns each frame into the unscaled power of its bins, under a Hamming window. */
final class PowerSpectrum implements Consumer<float[]> {
    /** Making one takes as long as transforming a drum hit. */
    private static final Map<Integer, float[]> WINDOWS = new ConcurrentHashMap<>();

    private final Transform fft;
    private final float[] window;
    private final float[] work;
    private final float[] power;
    private final SpectrumSink next;

    /** In place, as TarsosDSP's {@code FloatFFT} and {@code NativeFft} both do it. */
    @FunctionalInterface
    interface Transform {
        void realForward(float[] data);
    }

    PowerSpectrum(int size, Transform fft, SpectrumSink next) {
        this.fft = fft;
        this.window = WINDOWS.computeIfAbsent(size, PowerSpectrum::hamming);
        this.work = new float[size];
        this.power = new float[size / 2 + 1];
        this.next = next;
    }

    private static float[] hamming(int size) {
        float[] window = new float[size];
        for (int i = 0; i < size; i++) {
            window[i] = (float) (0.54 - 0.46 * Math.cos(2 * Math.PI * i / (size - 1)));
        }
        return window;
    }

    @Override
    public void accept(float[] frame) {
        for (int i = 0; i < work.length; i++) {
            work[i] = frame[i] * window[i];
        }
        fft.realForward(work);
        int last = power.length - 1;
        power[0] = work[0] * work[0];
        power[last] = work[1] * work[1];
        for (int bin = 1; bin < last; bin++) {
            power[bin] = work[2 * bin] * work[2 * bin] + work[2 * bin + 1] * work[2 * bin + 1];
        }
        next.accept(power);
    }
}
