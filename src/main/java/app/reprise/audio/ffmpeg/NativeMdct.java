package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.AV_TX_FLOAT_MDCT;

import app.reprise.audio.AudioException;

/** FFmpeg's modified discrete cosine transform. One thread at a time may use it, and must close it. */
public final class NativeMdct implements AutoCloseable {
    private final NativeTransform transform;

    /** {@code size} is the number of coefficients, a power of two. */
    public NativeMdct(int size) throws AudioException {
        transform = new NativeTransform(AV_TX_FLOAT_MDCT, size, 2 * size);
    }

    /** Takes twice as many windowed samples as it gives unscaled coefficients. */
    public void forward(float[] samples, float[] coefficients) {
        transform.apply(samples).get(0, coefficients);
    }

    @Override
    public void close() {
        transform.close();
    }
}
