package app.reprise.audio.ffmpeg;

import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_PATCHWELCOME;
import static org.bytedeco.ffmpeg.presets.avutil.AVERROR_ENOSYS;

import app.reprise.audio.AudioException;
import app.reprise.support.Failure;
import app.reprise.support.text.StrictCharsets;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/** Loads the bundled FFmpeg, silenced, and holds the helpers that every caller of it needs. */
public final class Ffmpeg {
    /** Room for the index of a 48-hour MP4; a corrupt size field must not claim gigabytes. */
    private static final long LARGEST_ALLOCATION = 512L << 20;

    private static @Nullable CompletableFuture<Void> loading;

    private Ffmpeg() {}

    /** An interrupt while JavaCPP unpacks a library would spoil it for the whole process, so it loads out of reach. */
    public static synchronized CompletableFuture<Void> startLoading() {
        if (loading == null) {
            loading =
                    CompletableFuture.runAsync(Ffmpeg::loadLibraries, task -> new Thread(task, "load-ffmpeg").start());
        }
        return loading;
    }

    public static void load() throws AudioException {
        try {
            startLoading().join();
        } catch (CompletionException e) {
            throw new AudioException(Failure.NO_FFMPEG.with(String.valueOf(e.getMessage())), false);
        }
    }

    private static void loadLibraries() {
        // With a limit, JavaCPP reads the process's size from the system on every allocation.
        System.setProperty("org.bytedeco.javacpp.maxPhysicalBytes", "0");
        System.setProperty("org.bytedeco.javacpp.maxBytes", "0");
        av_log_set_level(AV_LOG_QUIET);
        av_max_alloc(LARGEST_ALLOCATION);
        Loader.load(avformat.class);
    }

    /** Whether a status says that FFmpeg lacks a feature, and not that the data is wrong. */
    public static boolean meansUnsupported(int status) {
        return status == AVERROR_PATCHWELCOME || status == AVERROR_ENOSYS();
    }

    public static boolean isNull(@Nullable Pointer pointer) {
        return pointer == null || pointer.isNull();
    }

    /** Tags are not always UTF-8; as Latin-1 they keep their bytes for a later guess at the encoding. */
    public static String text(@Nullable BytePointer string) {
        byte[] bytes = string == null || string.isNull() ? new byte[0] : string.getStringBytes();
        return StrictCharsets.utf8OrLatin1(bytes);
    }

    /** A view of native memory that someone else owns. */
    public static ByteBuffer view(Pointer memory, int bytes) {
        return new BytePointer(memory).capacity(bytes).limit(bytes).asByteBuffer();
    }
}
