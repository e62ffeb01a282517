package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avutil.av_gcd;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.ffmpeg.DecodedFrame;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Brings a sound's frames to one unchanging format, however their own changes, and holds them until they are read. */
final class PcmConverter implements AutoCloseable {
    private final PcmFormat format;
    private final PcmBuffer buffer;
    private @Nullable FfmpegResampler resampler;
    private long position;
    private long framesToDrop;

    PcmConverter(PcmFormat format) {
        this.format = format;
        buffer = new PcmBuffer(format);
    }

    /** Readies a resampler for the frame that the sound stands on. */
    void prepareFor(FrameCursor sound) throws AudioException {
        if (resampler == null) {
            resampler = new FfmpegResampler(sound.frame(), format);
            align(resampler, sound);
        }
    }

    /** Converts that many samples of silence, or else, for 0, the frame. */
    void convert(DecodedFrame frame, int silence) throws AudioException {
        FfmpegResampler current = Objects.requireNonNull(resampler);
        if (silence > 0) {
            current.insertSilence(silence);
        }
        current.convert(frame, silence > 0 ? 0 : frame.samples(), buffer);
    }

    /** For a converter that changes no rate, and so needs no frame before this one. */
    void convertAlone(DecodedFrame frame) throws AudioException {
        if (resampler == null || !resampler.accepts(frame)) {
            dropResampler();
            resampler = new FfmpegResampler(frame, format);
        }
        resampler.convert(frame, frame.samples(), buffer);
    }

    /** Empties the resampler if the sound has ended, or goes on in another format. */
    void follow(FrameCursor sound) throws AudioException {
        if (resampler != null && (sound.ended() || !resampler.accepts(sound.frame()))) {
            resampler.finish(buffer);
            dropResampler();
        }
    }

    /** False after a change of format: what is ready must be taken before more is converted. */
    boolean isUnbroken() {
        return resampler != null;
    }

    /** The frames that are ready. */
    int available() {
        if (framesToDrop > 0) {
            int frames = (int) Math.min(framesToDrop, buffer.available());
            buffer.take(frames);
            framesToDrop -= frames;
        }
        return buffer.available();
    }

    /** Valid until more is converted. */
    ByteBuffer take(int frames) {
        position += frames;
        return buffer.take(frames);
    }

    /** Forgets all, and will drop whatever comes before that time. */
    void moveTo(double seconds) {
        dropResampler();
        buffer.clear();
        position = Math.round(Math.min(seconds, 2 * InputLimits.SECONDS) * format.sampleRate());
    }

    PcmFormat format() {
        return format;
    }

    /** Starts a resampler on a sample that both rates share, so that it gives what an unbroken one would have. */
    private void align(FfmpegResampler fresh, FrameCursor sound) {
        int rate = sound.frame().sampleRate();
        int period = rate / (int) av_gcd(rate, format.sampleRate());
        long sample = Math.round(sound.start() * rate);

        long first = Math.min(sample, position * rate / format.sampleRate()) / period * period;
        fresh.insertSilence((int) (sample - first));
        framesToDrop = position - first * format.sampleRate() / rate;
    }

    private void dropResampler() {
        if (resampler != null) {
            resampler.close();
            resampler = null;
        }
    }

    @Override
    public void close() {
        dropResampler();
        buffer.close();
    }
}
