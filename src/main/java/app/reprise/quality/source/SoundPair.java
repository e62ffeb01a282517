package app.reprise.quality.source;

import java.util.Arrays;

/**
 * The mid and the side of a stretch of two copies, lined up and at one level.
 *
 * @param position of its first sample in the copy
 */
public record SoundPair(float[][] copy, float[][] other, long position) {
    static final int MID = 0;
    static final int SIDE = 1;
    static final int LEFT = 2;
    static final int RIGHT = 3;

    /** Where about so many of the copy's frames start, evenly spread. */
    int[] frames(FilterBank bank, int offset, int wanted) {
        int first = Math.floorMod(offset - position, bank.period());
        int frames = Math.max(0, (copy[0].length - Excerpt.SAMPLES) / bank.period() - 1);
        int every = Math.max(1, frames / wanted);
        int[] starts = new int[(frames + every - 1) / every];
        Arrays.setAll(starts, i -> first + i * every * bank.period());
        return starts;
    }

    /** Of one frame: mid, side, left and right, since an encoder rounds either pair. */
    static float[][] coefficients(FilterBank bank, float[][] sound, int start) {
        float[][] all = new float[4][bank.period()];
        for (int channel = MID; channel <= SIDE; channel++) {
            bank.load(Arrays.copyOfRange(sound[channel], start, start + Excerpt.SAMPLES));
            all[channel] = bank.coefficients(0).clone();
        }
        for (int i = 0; i < bank.period(); i++) {
            all[LEFT][i] = all[MID][i] + all[SIDE][i];
            all[RIGHT][i] = all[MID][i] - all[SIDE][i];
        }
        return all;
    }
}
