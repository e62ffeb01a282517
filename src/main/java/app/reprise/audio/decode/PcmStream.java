package app.reprise.audio.decode;

import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_FLT;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S16;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_S32;
import static org.bytedeco.ffmpeg.global.avutil.AV_SAMPLE_FMT_U8;
import static org.bytedeco.ffmpeg.global.avutil.av_get_packed_sample_fmt;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.ffmpeg.DecodedFrame;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.model.track.AudioProperties;
import app.reprise.model.track.Dropout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A source's sound as samples of the format that was asked for. */
final class PcmStream implements AutoCloseable {
    /** Handing on a codec's frames one by one would cost a tenth of decoding them. */
    private static final int BATCH_FRAMES = 4096;

    private static final int FLOAT_BITS = 24;

    private final AudioSource source;
    private final int ownRate;
    private final int ownChannels;
    private final PcmConverter main;
    private final PcmConverter tapped;
    private FrameCursor sound;
    private final List<FrameTap> taps = new ArrayList<>();
    private Branch[] branches = {};

    /** A further format of the same frames, handed on with each batch. */
    private record Branch(PcmConverter converter, Consumer<ByteBuffer> sink) {}

    PcmStream(AudioSource source, PcmFormat wanted) throws AudioException {
        Ffmpeg.load();
        this.source = source;
        sound = new FrameCursor(source.packets());
        ownRate = sound.frame().sampleRate();
        ownChannels = sound.frame().channels();
        main = new PcmConverter(wanted.resolved(ownRate, ownChannels));
        tapped = new PcmConverter(PcmFormat.floats(ownRate, ownChannels));
    }

    /** Refuses a file past the limit without decoding it. A header alone is not believed: sound must be there. */
    void checkLength() throws AudioException {
        if (sound.statedSeconds() > InputLimits.SECONDS) {
            if (sound.jumpBefore(InputLimits.SECONDS + 1)) {
                while (sound.start() > InputLimits.SECONDS / 2 && sound.next()) {
                    InputLimits.checkSeconds(sound.start());
                }
            }
            restart();
        }
    }

    /** Before the first {@link #fill}. A seek ends it. */
    void branch(PcmFormat format, Consumer<ByteBuffer> sink) {
        branches = Arrays.copyOf(branches, branches.length + 1);
        branches[branches.length - 1] = new Branch(new PcmConverter(format.resolved(ownRate, ownChannels)), sink);
    }

    /** The frames that are ready, after decoding more if there were none; 0 at the end. */
    int fill() throws AudioException {
        if (main.available() == 0) {
            // A stream gives what has arrived.
            int wanted = source instanceof AudioSource.Piped ? 1 : BATCH_FRAMES;
            while (!sound.ended() && (main.available() == 0 || (main.available() < wanted && main.isUnbroken()))) {
                convertNext();
            }
            for (Branch branch : branches) {
                branch.sink.accept(branch.converter.take(branch.converter.available()));
            }
        }
        return main.available();
    }

    private void convertNext() throws AudioException {
        main.prepareFor(sound);
        for (Branch branch : branches) {
            branch.converter.prepareFor(sound);
        }
        int silence = sound.takeSilence();
        for (int i = 0; i < taps.size() && silence == 0; i++) {
            feed(taps.get(i));
        }
        main.convert(sound.frame(), silence);
        for (Branch branch : branches) {
            branch.converter.convert(sound.frame(), silence);
        }
        if (silence == 0) {
            sound.next();
        }
        main.follow(sound);
        for (Branch branch : branches) {
            branch.converter.follow(sound);
        }
    }

    /** Before the first {@link #fill}. */
    void tap(FrameTap wanted) {
        taps.add(wanted);
    }

    private void feed(FrameTap taker) throws AudioException {
        DecodedFrame frame = sound.frame();
        long from = Math.round(sound.start() * ownRate);
        if (frame.sampleRate() == ownRate
                && frame.channels() == ownChannels
                && taker.wants(from, from + frame.samples())) {
            tapped.convertAlone(frame);
            taker.accept(from, tapped.take(tapped.available()).asFloatBuffer());
        }
    }

    /** Valid until the next {@link #fill}. */
    ByteBuffer take(int frames) {
        return main.take(frames);
    }

    void seek(double seconds) throws AudioException {
        dropBranches();
        main.moveTo(seconds);
        if (!sound.jumpBefore(seconds)) {
            restart();
        }
    }

    private void restart() throws AudioException {
        FrameCursor again = new FrameCursor(source.packets());
        sound.close();
        sound = again;
    }

    private void dropBranches() {
        Stream.of(branches).forEach(branch -> branch.converter.close());
        branches = new Branch[0];
    }

    Optional<byte[]> statedMd5() {
        return sound.statedMd5();
    }

    boolean fitsFloats() {
        int type = av_get_packed_sample_fmt(sound.frame().sampleFormat());
        AudioProperties audio = properties(false);
        return type == AV_SAMPLE_FMT_FLT
                || type == AV_SAMPLE_FMT_S16
                || type == AV_SAMPLE_FMT_U8
                || (type == AV_SAMPLE_FMT_S32 && audio.lossless() && audio.bitsPerSample() <= FLOAT_BITS);
    }

    PcmFormat format() {
        return main.format();
    }

    List<Dropout> dropouts() {
        return sound.dropouts();
    }

    double statedSeconds() {
        return sound.statedSeconds();
    }

    AudioProperties properties(boolean spoiltSamples) {
        return sound.properties(ownRate, ownChannels, spoiltSamples);
    }

    @Override
    public void close() {
        dropBranches();
        main.close();
        tapped.close();
        sound.close();
    }
}
