package app.reprise.ui.listen;

import app.reprise.audio.AudioException;
import app.reprise.match.fullband.RunningGain;
import java.util.OptionalInt;

/** One copy less another. The other is fitted to it in level, polarity and the order of its channels as they play. */
final class ResidualReader implements SampleSource {
    private static final int FRAMES = PlaybackReader.BLOCK_FRAMES;

    private final PlaybackReader own;
    private final PlaybackReader other;
    private final RunningGain midGain = new RunningGain();
    private final RunningGain sideGain = new RunningGain();
    private final DifferenceBoost boost = new DifferenceBoost();
    private final float[][] ownParts = new float[2][FRAMES];
    private final float[][] otherParts = new float[2][FRAMES];

    /** Starts where both have sound. */
    ResidualReader(PlayableCopies copies, int copy, int otherCopy, double seconds) throws AudioException {
        // On a whole sample, so that the two are not rounded in different directions.
        double from =
                Math.ceil(Math.max(seconds, copies.translate(otherCopy, copy, 0)) * AudioLine.RATE) / AudioLine.RATE;
        own = new PlaybackReader(copies.file(copy), copy, from);
        try {
            other = new PlaybackReader(copies.file(otherCopy), otherCopy, copies.translate(copy, otherCopy, from));
        } catch (AudioException | RuntimeException e) {
            own.close();
            throw e;
        }
    }

    @Override
    public int copy() {
        return own.copy();
    }

    @Override
    public double seconds() {
        return own.seconds();
    }

    @Override
    public float[] read(double gain) throws AudioException {
        float[] samples = own.read(gain);
        boost.hearMusic(samples);
        split(samples, ownParts);
        split(other.read(1), otherParts);
        float mid = midGain.update(ownParts[0], otherParts[0], FRAMES);
        // The side takes only its sign from its own fit, so that another stereo width stays audible.
        float side = Math.copySign(mid, sideGain.update(ownParts[1], otherParts[1], FRAMES));
        for (int i = 0; i < samples.length / 2; i++) {
            samples[2 * i] -= mid * otherParts[0][i] + side * otherParts[1][i];
            samples[2 * i + 1] -= mid * otherParts[0][i] - side * otherParts[1][i];
        }
        boost.raise(samples);
        return samples;
    }

    @Override
    public OptionalInt boost() {
        return OptionalInt.of(boost.decibels());
    }

    private static void split(float[] stereo, float[][] midAndSide) {
        for (int i = 0; i < FRAMES; i++) {
            boolean there = 2 * i < stereo.length;
            midAndSide[0][i] = there ? (stereo[2 * i] + stereo[2 * i + 1]) / 2 : 0;
            midAndSide[1][i] = there ? (stereo[2 * i] - stereo[2 * i + 1]) / 2 : 0;
        }
    }

    @Override
    public void close() {
        own.close();
        other.close();
    }
}
