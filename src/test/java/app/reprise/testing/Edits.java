package app.reprise.testing;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What people do to recordings. Each returns new samples at {@link Music#RATE}; times are in seconds. */
public final class Edits {
    public static final int THINNED_RATE = Music.RATE / 4;

    private Edits() {}

    public static float[][] part(float[][] sound, double from, double to) {
        return each(sound, channel -> Arrays.copyOfRange(channel, at(from), Math.min(channel.length, at(to))));
    }

    public static float[][] silence(double seconds) {
        return new float[2][at(seconds)];
    }

    public static float[][] join(float[][]... sounds) {
        float[][] joined = new float[2]
                [Stream.of(sounds).mapToInt(sound -> sound[0].length).sum()];
        int position = 0;
        for (float[][] sound : sounds) {
            for (int channel = 0; channel < joined.length; channel++) {
                System.arraycopy(sound[channel], 0, joined[channel], position, sound[channel].length);
            }
            position += sound[0].length;
        }
        return joined;
    }

    /** The sound with one stretch passed through an effect, which may change its length. */
    public static float[][] spliced(float[][] sound, double from, double seconds, UnaryOperator<float[][]> effect) {
        return join(
                part(sound, 0, from),
                effect.apply(part(sound, from, from + seconds)),
                part(sound, from + seconds, (double) sound[0].length / Music.RATE + 1));
    }

    public static float[][] muted(float[][] sound, double from, double seconds) {
        return spliced(sound, from, seconds, stretch -> scaled(stretch, 0));
    }

    public static float[][] cut(float[][] sound, double from, double seconds) {
        return spliced(sound, from, seconds, stretch -> silence(0));
    }

    public static float[][] scaled(float[][] sound, double factor) {
        return mapped(sound, sample -> sample * factor);
    }

    public static float[][] mapped(float[][] sound, DoubleUnaryOperator change) {
        return each(sound, channel -> made(channel.length, i -> change.applyAsDouble(channel[i])));
    }

    /** The first channel alone, at {@link #THINNED_RATE}, which is quick to encode and decode. */
    public static float[][] thinned(float[][] sound) {
        float[] first = sound[0];
        return new float[][] {
            made(first.length / 4, i -> (first[4 * i] + first[4 * i + 1] + first[4 * i + 2] + first[4 * i + 3]) / 4)
        };
    }

    public static float[][] reversed(float[][] sound) {
        return each(sound, channel -> made(channel.length, i -> channel[channel.length - 1 - i]));
    }

    /** As a tape played that many times faster. */
    public static float[][] spedUp(float[][] sound, double ratio) {
        return each(
                sound,
                channel -> made((int) ((channel.length - 2) / ratio), i -> {
                    int before = (int) (i * ratio);
                    return channel[before] + (i * ratio - before) * (channel[before + 1] - channel[before]);
                }));
    }

    /** The weighted sum of two channels. */
    public static float[] mixed(float[] a, double weightA, float[] b, double weightB) {
        return made(a.length, i -> a[i] * weightA + b[i] * weightB);
    }

    public static float[][] hiss(double seconds, double peak) {
        Random random = new Random(1);
        return each(silence(seconds), channel -> made(channel.length, i -> peak * (2 * random.nextDouble() - 1)));
    }

    private static int at(double seconds) {
        return (int) Math.round(seconds * Music.RATE);
    }

    private static float[][] each(float[][] sound, UnaryOperator<float[]> edit) {
        return Stream.of(sound).map(edit).toArray(float[][]::new);
    }

    private static float[] made(int length, IntToDoubleFunction sample) {
        float[] samples = new float[length];
        for (int i = 0; i < length; i++) {
            samples[i] = (float) sample.applyAsDouble(i);
        }
        return samples;
    }

    /** The sound with another added at that weight. */
    public static float[][] plus(float[][] sound, float[][] other, double weight) {
        return new float[][] {mixed(sound[0], 1, other[0], weight), mixed(sound[1], 1, other[1], weight)};
    }

    /** Falling by 6 dB at 7 kHz, and ever faster above. */
    public static float[][] dull(float[][] sound) {
        float[][] smoothed = sound;
        for (int pass = 0; pass < 5; pass++) {
            smoothed = each(
                    smoothed, channel -> made(channel.length, i -> (channel[i] + channel[Math.max(0, i - 1)]) / 2));
        }
        return smoothed;
    }
}
