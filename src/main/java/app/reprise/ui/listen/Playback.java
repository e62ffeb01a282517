package app.reprise.ui.listen;

import app.reprise.audio.AudioException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import javax.sound.sampled.LineUnavailableException;

/** One stretch of listening, in which the copy can change without a gap and at the same moment of the music. */
public final class Playback {
    /** A moment in one copy. */
    public record Position(int copy, double seconds) {}

    private final PlayableCopies copies;
    private volatile int wanted;
    private volatile boolean residual;
    private volatile Position heard;

    public Playback(PlayableCopies copies, Position start) {
        this.copies = copies;
        wanted = start.copy();
        heard = start;
    }

    public Position heard() {
        return heard;
    }

    public void switchTo(int copy) {
        wanted = copy;
    }

    /** Whether to play the copy less the first one; for the first, less the second. */
    public void setResidual(boolean on) {
        residual = on;
    }

    /** Plays to the end of the copy, or until the thread is interrupted, and returns where it stopped. */
    public Position play(AudioLine.Opener output) throws LineUnavailableException, AudioException {
        try (AudioLine line = output.open()) {
            SampleSource reader = open(heard.copy(), heard.seconds());
            double start = reader.seconds();
            try {
                while (!Thread.currentThread().isInterrupted()) {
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
                        line.drain();
                        break;
                    }
                    write(samples, line);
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

    private static void write(float[] samples, AudioLine line) {
        byte[] block = new byte[samples.length * Short.BYTES];
        ByteBuffer bytes = ByteBuffer.wrap(block).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : samples) {
            bytes.putShort((short) Math.round(Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
        }
        line.write(block);
    }
}
