package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.*;

import java.nio.ByteBuffer;
import org.bytedeco.ffmpeg.avutil.AVChannelLayout;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.javacpp.PointerPointer;

/** One reusable frame of decoded sound. Its fields are read straight from memory, which saves native calls. */
public final class DecodedFrame implements AutoCloseable {
    private static final int SAMPLES = Pointer.offsetof(AVFrame.class, "nb_samples");
    private static final int FORMAT = Pointer.offsetof(AVFrame.class, "format");
    private static final int RATE = Pointer.offsetof(AVFrame.class, "sample_rate");
    private static final int TIMESTAMP = Pointer.offsetof(AVFrame.class, "pts");
    private static final int CHANNELS =
            Pointer.offsetof(AVFrame.class, "ch_layout") + Pointer.offsetof(AVChannelLayout.class, "nb_channels");

    private final AVFrame frame = av_frame_alloc();
    private final ByteBuffer fields = Ffmpeg.view(frame, frame.sizeof());
    private final PointerPointer<?> planes = frame.data();

    public AVFrame pointer() {
        return frame;
    }

    /** Per channel. */
    public int samples() {
        return fields.getInt(SAMPLES);
    }

    public int sampleFormat() {
        return fields.getInt(FORMAT);
    }

    public int sampleRate() {
        return fields.getInt(RATE);
    }

    public int channels() {
        return fields.getInt(CHANNELS);
    }

    public long timestamp() {
        return fields.getLong(TIMESTAMP);
    }

    public double seconds() {
        return samples() / (double) sampleRate();
    }

    public PointerPointer<?> planes() {
        return channels() <= AVFrame.AV_NUM_DATA_POINTERS ? planes : frame.extended_data();
    }

    @Override
    public void close() {
        av_frame_free(frame);
    }
}
