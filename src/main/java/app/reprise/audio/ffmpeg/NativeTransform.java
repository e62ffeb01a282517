package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import java.nio.FloatBuffer;
import org.bytedeco.ffmpeg.avutil.AVTXContext;
import org.bytedeco.ffmpeg.avutil.av_tx_fn;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;

/** One of FFmpeg's transforms of floats, with its memory. They are vectorised and need no warm-up. */
final class NativeTransform implements AutoCloseable {
    /** Keeps what follows aligned for any vector unit. */
    private static final int SLOT_BYTES = 64;

    private final AVTXContext context = new AVTXContext((Pointer) null);

    /** JavaCPP's holder of the function's address, then the samples, then the bins. */
    private final Pointer memory;

    private final av_tx_fn transform;
    private final Pointer samples;
    private final Pointer bins;
    private final FloatBuffer samplesView;
    private final FloatBuffer binsView;
    private final int inputs;
    private boolean closed;

    /** @param length as FFmpeg counts it for that type */
    NativeTransform(int type, int length, int inputs) throws AudioException {
        Ffmpeg.load();
        this.inputs = inputs;
        int bytes = inputs * Float.BYTES;
        memory = av_mallocz(2L * (SLOT_BYTES + bytes));
        if (Ffmpeg.isNull(memory)) {
            throw new OutOfMemoryError("no native memory for a transform");
        }
        transform = new av_tx_fn(memory);
        samples = new BytePointer(memory).getPointer(SLOT_BYTES);
        bins = new BytePointer(memory).getPointer((long) SLOT_BYTES + bytes);
        samplesView = Ffmpeg.view(samples, bytes).asFloatBuffer();
        binsView = Ffmpeg.view(bins, bytes + SLOT_BYTES).asFloatBuffer();
        if (av_tx_init(context, transform, type, 0, length, null, 0) < 0) {
            close();
            throw new IllegalArgumentException("no transform of " + inputs + " samples");
        }
    }

    /** The result is valid until the next call. */
    FloatBuffer apply(float[] data) {
        if (closed) {
            throw new IllegalStateException("the transform is closed");
        }
        samplesView.put(0, data, 0, inputs);
        transform.call(context, bins, samples, Float.BYTES);
        return binsView;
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
