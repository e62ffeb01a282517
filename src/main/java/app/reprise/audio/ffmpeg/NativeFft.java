package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import java.nio.FloatBuffer;
import org.bytedeco.ffmpeg.avutil.AVTXContext;
import org.bytedeco.ffmpeg.avutil.av_tx_fn;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;

/**
 * FFmpeg's Fourier transform of real samples, which is vectorised and needs no warm-up. One thread at a time may use
 * it, and must close it.
 */
public final class NativeFft implements AutoCloseable {
    /** Keeps what follows aligned for any vector unit. */
    private static final int SLOT_BYTES = 64;

    private final int size;
    private final AVTXContext context = new AVTXContext((Pointer) null);
    /** JavaCPP's holder of the function's address, then the samples, then the bins. */
    private final Pointer memory;

    private final av_tx_fn transform;
    private final Pointer samples;
    private final Pointer bins;
    private final FloatBuffer samplesView;
    private final FloatBuffer binsView;
    private boolean closed;

    /** {@code size} is a power of two, 16 or more. */
    public NativeFft(int size) throws AudioException {
        Ffmpeg.load();
        this.size = size;
        int bytes = size * Float.BYTES;
        memory = av_mallocz(2L * (SLOT_BYTES + bytes));
        if (Ffmpeg.isNull(memory)) {
            throw new OutOfMemoryError("no native memory for a Fourier transform");
        }
        transform = new av_tx_fn(memory);
        samples = new BytePointer(memory).getPointer(SLOT_BYTES);
        bins = new BytePointer(memory).getPointer((long) SLOT_BYTES + bytes);
        samplesView = Ffmpeg.view(samples, bytes).asFloatBuffer();
        binsView = Ffmpeg.view(bins, bytes + SLOT_BYTES).asFloatBuffer();
        if (av_tx_init(context, transform, AV_TX_FLOAT_RDFT, 0, size, null, 0) < 0) {
            close();
            throw new IllegalArgumentException("no Fourier transform of " + size + " samples");
        }
    }

    /**
     * Replaces the samples with their unscaled bins, packed as by TarsosDSP's {@code FloatFFT.realForward}: the real
     * parts of the first and the last bin, then the real and imaginary part of each bin between.
     */
    public void realForward(float[] data) {
        if (closed) {
            throw new IllegalStateException("the transform is closed");
        }
        samplesView.put(0, data, 0, size);
        transform.call(context, bins, samples, Float.BYTES);
        binsView.get(0, data, 0, size);
        data[1] = binsView.get(size);
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            av_tx_uninit(context);
            av_free(memory);
        }
    }
}
