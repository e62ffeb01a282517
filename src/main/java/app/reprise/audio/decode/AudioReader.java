package app.reprise.audio.decode;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputFormat;
import app.reprise.audio.decode.PcmFormat.Encoding;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.demux.DeclaredLength;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Dropout;
import app.reprise.model.track.Tags;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Streams the samples of a file in constant memory. One thread at a time may use it, and must close it. Once that
 * thread is interrupted, a call throws {@link CancellationException} and the reader is good only for closing.
 */
public final class AudioReader implements AutoCloseable {
    /** Some programs write floats on the scale of 16-bit integers; anything far beyond that is corrupt. */
    private static final float LOUDEST = 1 << 20;

    private final AudioSource source;
    private final PcmStream stream;
    private boolean spoiltSamples;
    private boolean closed;

    private AudioReader(AudioSource source, PcmStream stream) {
        this.source = source;
        this.stream = stream;
    }

    /** Starts loading the decoders and returns at once, so that other work can go on meanwhile. */
    @SuppressWarnings("FutureReturnValueIgnored") // The first open reports a failure.
    public static void preload() {
        Ffmpeg.startLoading();
    }

    /** In floats where those lose nothing, and else in doubles. The source must be one of bytes that the caller closes. */
    public static AudioReader openExact(AudioSource source) throws AudioException {
        AudioReader floats = open(source, PcmFormat.OWN_FLOATS);
        if (floats.stream.fitsFloats()) {
            return floats;
        }
        floats.close();
        return open(source, PcmFormat.EXACT);
    }

    public static AudioReader open(Path file, PcmFormat format) throws AudioException {
        return open(file, InputFormat.DETECT, format);
    }

    public static AudioReader open(Path file, InputFormat input, PcmFormat format) throws AudioException {
        return open(AudioSource.of(file, input), format);
    }

    /** Closes the source when it is closed, or fails to open. */
    public static AudioReader open(AudioSource source, PcmFormat format) throws AudioException {
        PcmStream stream = null;
        try {
            stream = new PcmStream(source, format);
            stream.checkLength();
            return new AudioReader(source, stream);
        } catch (AudioException | RuntimeException e) {
            if (stream != null) {
                stream.close();
            }
            source.close();
            throw e;
        }
    }

    /** Reads the stream in order and leaves it open. An MP4 whose index comes last can be read only from a file. */
    public static AudioReader open(InputStream stream, PcmFormat format) throws AudioException {
        return open(stream, InputFormat.DETECT, format);
    }

    public static AudioReader open(InputStream stream, InputFormat input, PcmFormat format) throws AudioException {
        AudioSource source = new AudioSource.Piped(stream, input);
        return new AudioReader(source, new PcmStream(source, format));
    }

    /**
     * Returns the samples filled, which are whole frames, or -1 after the end. A file fills the array until its end;
     * a stream gives what has arrived.
     */
    public int read(short[] interleaved) throws AudioException {
        return read(
                Encoding.SHORT,
                interleaved.length,
                (from, at, count) -> from.asShortBuffer().get(interleaved, at, count));
    }

    /** Like {@link #read(short[])}. Every sample is finite. */
    public int read(float[] interleaved) throws AudioException {
        int filled = read(
                Encoding.FLOAT,
                interleaved.length,
                (from, at, count) -> from.asFloatBuffer().get(interleaved, at, count));
        for (int i = 0; i < filled; i++) {
            if (!(Math.abs(interleaved[i]) <= LOUDEST)) {
                interleaved[i] = 0;
                spoiltSamples = true;
            }
        }
        return filled;
    }

    /** Like {@link #read(short[])}. Every sample is finite. */
    public int read(double[] interleaved) throws AudioException {
        int filled = read(
                Encoding.DOUBLE,
                interleaved.length,
                (from, at, count) -> from.asDoubleBuffer().get(interleaved, at, count));
        for (int i = 0; i < filled; i++) {
            if (!(Math.abs(interleaved[i]) <= LOUDEST)) {
                interleaved[i] = 0;
                spoiltSamples = true;
            }
        }
        return filled;
    }

    private interface Copier {
        void copy(ByteBuffer from, int at, int count);
    }

    private int read(Encoding encoding, int length, Copier copier) throws AudioException {
        int channels = channels();
        if (encoding != stream.format().encoding() || length < channels) {
            throw new IllegalArgumentException("the array does not fit " + stream.format());
        }
        int filled = 0;
        do {
            int frames = Math.min((length - filled) / channels, stream().fill());
            if (frames == 0) {
                break;
            }
            copier.copy(stream.take(frames), filled, frames * channels);
            filled += frames * channels;
        } while (length - filled >= channels && !(source instanceof AudioSource.Piped));
        return filled == 0 ? -1 : filled;
    }

    /**
     * Also hands all that is read from the start to the sink, in a further format, for the cost of converting alone.
     * They are the samples that a reader of that format gives, unless the file is damaged. A seek ends it.
     */
    public void copyTo(PcmFormat format, Consumer<ByteBuffer> sink) {
        stream().branch(format, sink);
    }

    /**
     * The next read starts there: to the sample, or to a few milliseconds where the container counts no finer. Past
     * the end there is nothing to read.
     */
    public void seek(double seconds) throws AudioException {
        stream().seek(Math.max(0, seconds));
    }

    /** Of the output. */
    public int sampleRate() {
        return stream.format().sampleRate();
    }

    /** Of the output. */
    public int channels() {
        return stream.format().channels();
    }

    /** Before the first read. */
    public void tap(FrameTap tap) {
        stream().tap(tap);
    }

    /** The MD5 of its samples that a FLAC file states, if it does. */
    public Optional<byte[]> statedMd5() {
        return stream().statedMd5();
    }

    public PcmFormat format() {
        return stream.format();
    }

    /** Of the source. Length, bitrate and damage are estimates until all of it has been read. */
    public AudioProperties properties() {
        return stream().properties(spoiltSamples);
    }

    /** The first thousand met so far, in the order of reading. A seek backwards may forget them. */
    public List<Dropout> dropouts() {
        return stream.dropouts();
    }

    /**
     * The length that the header states or FFmpeg estimates, in whole milliseconds, as fpcalc reports it: an MP3's
     * includes the encoder's padding, and is unknown in a stream.
     */
    public OptionalDouble declaredSeconds() {
        return DeclaredLength.of(
                source, properties().codec().equals("mp3") ? 0 : stream().statedSeconds());
    }

    public Tags containerTags() {
        return source.containerTags();
    }

    /** Native memory that has been freed must not be reached. */
    private PcmStream stream() {
        if (closed) {
            throw new IllegalStateException("the reader is closed");
        }
        return stream;
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            stream.close();
            source.close();
        }
    }
}
