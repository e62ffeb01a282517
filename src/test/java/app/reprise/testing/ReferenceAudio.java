package app.reprise.testing;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The audio behind the reference values that libchromaprint, fpcalc and FFmpeg gave: a faint start, then changing
 * chords over noise. It is the same on every machine, and any change to it voids those values.
 */
public final class ReferenceAudio {
    private static final double FAINT_SECONDS = 0.7;
    private static final double CHORD_SECONDS = 0.37;
    private static final int VOICES = 4;

    private ReferenceAudio() {}

    public static short[] interleaved(int rate, int channels, double seconds) {
        Random random = new Random(7);
        short[] samples = new short[channels * (int) (rate * seconds)];
        double[] hertz = new double[VOICES];
        for (int i = 0; i < samples.length / channels; i++) {
            double time = (double) i / rate;
            if (i % (int) (CHORD_SECONDS * rate) == 0) {
                Arrays.setAll(hertz, voice -> 110 * StrictMath.pow(2, random.nextInt(48) / 12.0));
            }
            for (int channel = 0; channel < channels; channel++) {
                double sum = random.nextInt(2001) - 1000;
                for (int voice = 0; voice < VOICES; voice++) {
                    double triangle = 4 * Math.abs(hertz[voice] * time % 1 - 0.5) - 1;
                    sum += triangle * (voice % channels == channel ? 6000 : 2000);
                }
                samples[i * channels + channel] = (short) (time < FAINT_SECONDS ? sum * time / 100 : sum);
            }
        }
        return samples;
    }

    /** As signed 16-bit little-endian bytes. */
    public static byte[] raw(int rate, int channels, double seconds) {
        return Raw.littleEndianSamples(interleaved(rate, channels, seconds));
    }

    /** An item that only one side has differs in all its bits. */
    public static int differingBits(int[] ours, int[] theirs) {
        return Integer.SIZE * Math.abs(ours.length - theirs.length)
                + IntStream.range(0, Math.min(ours.length, theirs.length))
                        .map(i -> Integer.bitCount(ours[i] ^ theirs[i]))
                        .sum();
    }

    /** Stereo at 44.1 kHz, in the extension's usual codec. */
    public static Path write(Path file, double seconds) {
        short[] samples = interleaved(44_100, 2, seconds);
        float[] scaled = new float[samples.length];
        for (int i = 0; i < samples.length; i++) {
            scaled[i] = samples[i] / 32768f;
        }
        return TestAudio.write(file, TestAudio.stereo(scaled), 44_100);
    }
}
