package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;

import app.reprise.audio.AudioException;
import app.reprise.audio.io.ByteSource;
import app.reprise.support.Cancellation;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** Feeds FFmpeg from {@link ByteSource}, so that it never sees a name and never opens anything itself. */
public final class FfmpegInput implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int SEEK_SET = 0;

    // JavaCPP has only ten slots for each type of callback, so all inputs share one and are told apart by address.
    private static final Map<Long, FfmpegInput> OPEN = new ConcurrentHashMap<>();
    private static final Read_packet_Pointer_BytePointer_int READ = new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer key, BytePointer buffer, int size) {
            FfmpegInput input = OPEN.get(key.address());
            return input == null ? AVERROR_EOF : input.read(buffer, size);
        }
    };
    private static final Seek_Pointer_long_int SEEK = new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer key, long offset, int whence) {
            FfmpegInput input = OPEN.get(key.address());
            return input == null ? -1 : input.seek(offset, whence);
        }
    };

    private final ByteSource bytes;
    private final AVIOContext context;
    private long position;
    private @Nullable Throwable failure;

    public FfmpegInput(ByteSource bytes) {
        this.bytes = bytes;
        BytePointer buffer = new BytePointer(av_malloc(BUFFER_BYTES));
        context = avio_alloc_context(buffer, BUFFER_BYTES, 0, null, READ, null, SEEK);
        context.seekable(isStream() ? 0 : AVIO_SEEKABLE_NORMAL);
        context.opaque(context);
        OPEN.put(context.address(), this);
    }

    public AVIOContext context() {
        return context;
    }

    /** Throws what went wrong in a callback: FFmpeg was told only that the input had ended. */
    public void rethrowFailure() throws AudioException {
        Cancellation.check();
        if (failure instanceof AudioException e) {
            throw e;
        } else if (failure instanceof RuntimeException e) {
            throw e;
        } else if (failure instanceof Error e) {
            throw e;
        }
    }

    private boolean isStream() {
        return bytes.size() == ByteSource.UNKNOWN_SIZE;
    }

    private int read(BytePointer buffer, int size) {
        try {
            int count = failure == null ? bytes.read(Ffmpeg.view(buffer, size), position) : -1;
            if (count > 0) {
                position += count;
                return count;
            }
        } catch (AudioException | RuntimeException | Error e) {
            // An exception must not unwind through FFmpeg's C frames.
            failure = e;
        }
        return AVERROR_EOF;
    }

    /** FFmpeg turns every seek into one from the start, or a question for the size. */
    private long seek(long offset, int whence) {
        if ((whence & AVSEEK_SIZE) != 0) {
            // Told of an error instead, FFmpeg takes an MP3 for several joined ones and keeps its padding.
            return isStream() ? 0 : bytes.size();
        }
        if ((whence & ~AVSEEK_FORCE) != SEEK_SET || offset < 0 || isStream()) {
            return -1;
        }
        position = offset;
        return position;
    }

    @Override
    public void close() {
        OPEN.remove(context.address());
        av_free(context.buffer());
        avio_context_free(context);
    }
}
