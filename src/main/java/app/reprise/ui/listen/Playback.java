package app.reprise.ui.listen;

import app.reprise.audio.AudioException;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import javax.sound.sampled.LineUnavailableException;

/** One stretch of listening, in which the copy can change without a gap and at the same moment of the music. */
public final class Playback {
    /** A moment in one copy. */
    public record Position(int copy, double seconds) {}

    private final PlayableCopies copies;
    private volatile int wanted;
    private volatile boolean residual;
    private volatile Position heard;
    private volatile OptionalInt boost = OptionalInt.empty();
    private volatile boolean stopped;

    public Playback(PlayableCopies copies, Position start) {
        this.copies = copies;
        wanted = start.copy();
        heard = start;
    }

    public Position heard() {
        return heard;
    }

    /** By how many dB the difference is raised, while that is what plays. */
    OptionalInt boost() {
        return boost;
    }

    /** Any thread may call this. An interrupt would not do, as libraries swallow it. */
    void stop() {
        stopped = true;
    }

    public void switchTo(int copy) {
        wanted = copy;
    }

    /** Whether to play the copy less the first one; for the first, less the second. */
    public void setResidual(boolean on) {
        residual = on;
    }

    /** Plays to the end of the copy, or until it is stopped, and returns where that was. */
    Position play(AudioLine.Opener output, DoubleSupplier volume)
            throws LineUnavailableException, AudioException, InterruptedException {
        try (AudioLine line = output.open()) {
            LineWriter writer = new LineWriter(line, volume, () -> stopped);
            SampleSource reader = open(heard.copy(), heard.seconds());
            double start = reader.seconds();
            try {
                while (!stopped) {
                    int copy = wanted;
                    float[] samples;
                    if (copy == reader.copy() && residual == (reader instanceof ResidualReader)) {
                        samples = read(reader);
                    } else {
                        try (SampleSource former = reader) {
                            reader = open(copy, copies.translate(former.copy(), copy, former.seconds()));
                            start = 0;
                            samples = crossfade(read(former), read(reader));
                        }
                    }
                    if (samples.length == 0) {
                        writer.drain();
                        break;
                    }
                    boost = reader.boost();
                    writer.write(samples);
                    double queued = line.queuedFrames() / (double) AudioLine.RATE;
                    heard = new Position(reader.copy(), Math.max(start, reader.seconds() - queued));
                }
            } finally {
                reader.close();
            }
        }
        return heard;
    }

    private SampleSource open(int copy, double seconds) throws AudioException {
        return residual
                ? new ResidualReader(copies, copy, copy == 0 ? 1 : 0, seconds)
                : new PlaybackReader(copies.file(copy), copy, seconds);
    }

    private float[] read(SampleSource reader) throws AudioException {
        return reader.read(copies.gain(reader.copy()));
    }

    /** A hard cut would click, and the click would pass for a difference. */
    private static float[] crossfade(float[] from, float[] to) {
        int length = Math.min(from.length, to.length);
        for (int i = 0; i < length; i++) {
            to[i] = from[i] + (to[i] - from[i]) * i / length;
        }
        return to;
    }
}
