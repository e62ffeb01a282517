package app.reprise.audio.decode;

import app.reprise.audio.AudioException;
import app.reprise.audio.InputLimits;
import app.reprise.audio.demux.AudioSource;
import app.reprise.audio.ffmpeg.Ffmpeg;
import app.reprise.model.AudioProperties;
import app.reprise.model.Dropout;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** A source's sound as samples of the format that was asked for. */
final class PcmStream implements AutoCloseable {
    private final AudioSource source;
    private final int ownRate;
    private final int ownChannels;
    private final PcmConverter main;
    private FrameCursor sound;
    private final List<Branch> branches = new ArrayList<>();

    /** A further format of the same frames, handed on as soon as it is converted. */
    private record Branch(PcmConverter converter, Consumer<ByteBuffer> sink) {}

    PcmStream(AudioSource source, PcmFormat wanted) throws AudioException {
        Ffmpeg.load();
        this.source = source;
        sound = new FrameCursor(source.packets());
        ownRate = sound.frame().sampleRate();
        ownChannels = sound.frame().channels();
        main = new PcmConverter(wanted.resolved(ownRate, ownChannels));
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
        branches.add(new Branch(new PcmConverter(format.resolved(ownRate, ownChannels)), sink));
    }

    /** The frames that are ready, after decoding more if there were none; 0 at the end. */
    int fill() throws AudioException {
        while (main.available() == 0 && !sound.ended()) {
            convertNext();
        }
        return main.available();
    }

    private void convertNext() throws AudioException {
        main.prepareFor(sound);
        for (Branch branch : branches) {
            branch.converter.prepareFor(sound);
        }
        int silence = sound.takeSilence();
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
            branch.sink.accept(branch.converter.take(branch.converter.available()));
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
        branches.forEach(branch -> branch.converter.close());
        branches.clear();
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
        sound.close();
    }
}
