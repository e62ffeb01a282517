package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.support.Failure;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.PointerPointer;

/** Converted samples in native memory, waiting to be read. Counts are in frames: one sample of every channel. */
final class PcmBuffer implements AutoCloseable {
    private final int frameBytes;
    private final PointerPointer<BytePointer> target = new PointerPointer<>(1L);
    private final ByteBuffer targetAddress = Ffmpeg.view(target, Long.BYTES);
    private BytePointer memory = new BytePointer();
    private ByteBuffer bytes = ByteBuffer.allocate(0);
    private int start;
    private int end;

    PcmBuffer(PcmFormat format) {
        frameBytes = format.channels() * av_get_bytes_per_sample(FfmpegResampler.sampleFormatOf(format));
    }

    /** Makes room for that many more frames, and returns the place to write them. */
    PointerPointer<BytePointer> reserve(int frames) throws AudioException {
        if (start == end) {
            clear();
        }
        long needed = ((long) end + frames) * frameBytes;
        if (needed > bytes.capacity()) {
            grow(2 * needed);
        }
        targetAddress.putLong(0, memory.address() + (long) end * frameBytes);
        return target;
    }

    private void grow(long size) throws AudioException {
        var larger = av_realloc(memory, size);
        if (Ffmpeg.isNull(larger)) {
            throw new AudioException(Failure.LARGE_FRAME.with());
        }
        memory = new BytePointer(larger);
        bytes = Ffmpeg.view(memory, (int) size);
    }

    void added(int frames) {
        end += frames;
    }

    int available() {
        return end - start;
    }

    /** The next frames, valid until more are reserved. */
    ByteBuffer take(int frames) {
        ByteBuffer taken = bytes.slice(start * frameBytes, frames * frameBytes).order(ByteOrder.nativeOrder());
        start += frames;
        return taken;
    }

    void clear() {
        start = 0;
        end = 0;
    }

    @Override
    public void close() {
        av_free(memory);
        target.close();
    }
}
