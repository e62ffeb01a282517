package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import java.nio.FloatBuffer;

/**
 * FFmpeg's Fourier transform of real samples. One thread at a time may use
 * it, and must close it.
 */
public final class NativeFft implements AutoCloseable {
    private final int size;
    private final NativeTransform transform;

    /** {@code size} is a power of two, 16 or more. */
    public NativeFft(int size) throws AudioException {
        this.size = size;
        transform = new NativeTransform(AV_TX_FLOAT_RDFT, size, size);
    }

    /**
     * Replaces the samples with their unscaled bins, packed as by TarsosDSP's {@code FloatFFT.realForward}: the real
     * parts of the first and the last bin, then the real and imaginary part of each bin between.
     */
    public void realForward(float[] data) {
        FloatBuffer bins = transform.apply(data);
        bins.get(0, data, 0, size);
        data[1] = bins.get(size);
    }

    @Override
    public void close() {
        transform.close();
    }
}
