package app.reprise.testing;

import java.util.SplittableRandom;

/** Made-up songs: melody, chords, bass and drums that differ by seed and never loop. */
public final class Music {
    public static final int RATE = 44_100;

    private static final int[][] SCALES = {{0, 2, 4, 5, 7, 9, 11}, {0, 2, 3, 5, 7, 8, 10}, {0, 2, 3, 5, 7, 9, 10}};
    private static final int TABLE_BITS = 11;
    private static final int FADE_SAMPLES = 200;

    private final SplittableRandom random;
    private final float[][] mix;
    private final int[] scale;
    private final int key;
    private final int beat;

    private Music(long seed, int voice, double seconds) {
        SplittableRandom style = new SplittableRandom(seed);
        scale = SCALES[style.nextInt(SCALES.length)];
        key = style.nextInt(12);
        beat = (int) (RATE * 60 / style.nextDouble(84, 148));
        random = new SplittableRandom(style.nextLong() + voice);
        mix = new float[2][(int) Math.round(seconds * RATE)];
    }

    /** Stereo at 44.1 kHz, with sound up to the top of the band. A shorter song is the start of a longer one. */
    public static float[][] song(long seed, double seconds) {
        float[][] song = backing(seed, seconds);
        float[][] melody = melody(seed, seconds);
        for (int channel = 0; channel < song.length; channel++) {
            song[channel] = Edits.mixed(song[channel], 1, melody[channel], 1);
        }
        return song;
    }

    /** The song without its melody: an instrumental. */
    public static float[][] backing(long seed, double seconds) {
        return new Music(seed, 0, seconds).playBacking();
    }

    public static float[][] melody(long seed, double seconds) {
        return new Music(seed, 1, seconds).playMelody();
    }

    private float[][] playMelody() {
        float[] voice = timbre(7);
        int degree = 0;
        for (int at = 0; at < mix[0].length; ) {
            int length = beat * random.nextInt(1, 4) / 2;
            degree = Math.floorMod(degree + random.nextInt(-3, 4), 12);
            note(voice, pitch(60, degree), at, length, random.nextDouble(0.11, 0.19), 0.42);
            at += length;
        }
        return mix;
    }

    private float[][] playBacking() {
        float[] keys = timbre(5);
        float[] bass = timbre(4);
        for (int at = 0; at < mix[0].length; ) {
            int beats = random.nextInt(2, 5);
            int root = random.nextInt(7);
            // Borrowed chords keep two songs in one key from sounding alike.
            int shift = random.nextInt(3) == 0 ? random.nextInt(-5, 6) : 0;
            for (int step = 0; step < 3; step++) {
                note(keys, pitch(48 + shift, root + 2 * step), at, beats * beat, 0.07, 0.2 + 0.3 * step);
            }
            for (int i = 0; i < beats; i++, at += beat) {
                note(bass, pitch(36 + shift, root + 2 * random.nextInt(3)), at, beat, 0.11, 0.5);
                drum(at, beat / 2, random.nextDouble(0.05, 0.15), random.nextBoolean() ? 0.7f : 0.2f);
                drum(at + beat / 2, beat / 2, random.nextDouble(0.02, 0.06), 0);
            }
        }
        return mix;
    }

    private double pitch(int base, int degree) {
        return 440 * Math.pow(2, (base + key + 12 * (degree / 7) + scale[degree % 7] - 69) / 12.0);
    }

    private float[] timbre(int harmonics) {
        float[] wave = new float[(1 << TABLE_BITS) + 1];
        for (int harmonic = 1; harmonic <= harmonics; harmonic++) {
            double level = (harmonic == 1 ? 0.8 : random.nextDouble(0.2, 0.9)) / harmonic;
            for (int i = 0; i < wave.length; i++) {
                wave[i] += (float) (level * Math.sin(2 * Math.PI * harmonic * i / (1 << TABLE_BITS)));
            }
        }
        return wave;
    }

    private void note(float[] wave, double hertz, int at, int length, double level, double pan) {
        int step = (int) (hertz / RATE * 0x1p32);
        float decay = (float) Math.exp(-1.2 / length);
        float envelope = (float) level;
        int phase = 0;
        for (int i = 0; i < length && at + i < mix[0].length; i++, phase += step, envelope *= decay) {
            int index = phase >>> (Integer.SIZE - TABLE_BITS);
            float between = ((phase << TABLE_BITS) >>> 8) * 0x1p-24f;
            float fade = Math.min(FADE_SAMPLES, Math.min(i, length - i)) * (1f / FADE_SAMPLES);
            float sample = (wave[index] + between * (wave[index + 1] - wave[index])) * envelope * fade;
            mix[0][at + i] += sample * (float) (1 - pan) * 1.4f;
            mix[1][at + i] += sample * (float) pan * 1.4f;
        }
    }

    private void drum(int at, int length, double level, float dullness) {
        float decay = (float) Math.exp(-4.0 / length);
        for (float[] channel : mix) {
            SplittableRandom noise = random.split();
            float envelope = (float) level;
            float sample = 0;
            for (int i = 0; i < length && at + i < channel.length; i++, envelope *= decay) {
                sample = dullness * sample + (1 - dullness) * noise.nextInt() * 0x1p-31f;
                channel[at + i] += sample * envelope;
            }
        }
    }
}
