package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.av_free;
import static org.bytedeco.ffmpeg.global.avutil.av_malloc;

import java.nio.FloatBuffer;
import org.bytedeco.javacpp.Pointer;

/** Floats outside the heap. Unlike a direct buffer, they are not zeroed, and go back to the system when closed. */
public final class NativeFloats implements AutoCloseable {
    private final Pointer memory;
    private final FloatBuffer floats;

    /** FFmpeg must have been loaded. */
    public NativeFloats(int count) {
        memory = av_malloc((long) count * Float.BYTES);
        if (Ffmpeg.isNull(memory)) {
            throw new OutOfMemoryError("no native memory for decoded sound");
        }
        floats = Ffmpeg.view(memory, count * Float.BYTES).asFloatBuffer();
    }

    /** Not to be used once this is closed. */
    public FloatBuffer floats() {
        return floats;
    }

    @Override
    public void close() {
        av_free(memory);
    }
}
