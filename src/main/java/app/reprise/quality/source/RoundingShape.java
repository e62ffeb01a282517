package app.reprise.quality.source;

import app.reprise.audio.ffmpeg.NativeMdct;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.track.LossyTraces;
import app.reprise.support.Cancellation;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tests whether a copy is another sound with its coefficients rounded. On the frames of the encoder that did so, their
 * difference is spread evenly over one step; a few samples aside it has a bell's shape. Nothing that is done to the copy
 * afterwards leaves that on its frames.
 */
public final class RoundingShape {
    private static final int FRAMES = 96;

    /** Coefficients that mostly share one step. */
    private static final int GROUP = 16;

    private static final int ASIDE = 7;

    /** The coefficients that an encoder emptied lie under this share of the mean difference. */
    private static final float EMPTY = 0.15f;

    /** The mid and the side of both, lined up and at one level. */
    public record Sounds(float[][] copy, float[][] other, long position) {}

    private final FilterBank bank;
    private final Sounds sounds;
    private final boolean companded;

    private static final class Tally {
        double sum;
        double squares;
        long groups;
        long emptyInCopy;
        long emptyInOther;
    }

    private RoundingShape(FilterBank bank, Sounds sounds, boolean companded) {
        this.bank = bank;
        this.sounds = sounds;
        this.companded = companded;
    }

    /** How much flatter the difference is on those frames, in standard deviations; 0 if it is the other that was rounded there. */
    public static double score(Sounds sounds, LossyTraces.Grid grid) throws IOException {
        try (NativeMdct mdct = new NativeMdct(MdctFilterBank.SIZE)) {
            List<FilterBank> banks =
                    switch (grid.codec()) {
                        case MP3 -> List.of(new Mp3FilterBank());
                        case AAC -> List.of(MdctFilterBank.kaiserBesselDerived(mdct), MdctFilterBank.sine(mdct));
                        case VORBIS -> List.of(MdctFilterBank.vorbis(mdct));
                    };
            return banks.stream()
                    .mapToDouble(bank -> new RoundingShape(bank, sounds, grid.codec() != LossyCodec.VORBIS).score(grid))
                    .max()
                    .orElseThrow();
        }
    }

    private double score(LossyTraces.Grid grid) {
        int first = Math.floorMod(grid.offset() - sounds.position, bank.period());
        int frames = (sounds.copy[0].length - Excerpt.SAMPLES) / bank.period() - 1;
        Tally on = new Tally();
        Tally aside = new Tally();
        for (int frame = 0; frame < frames; frame += Math.max(1, frames / FRAMES)) {
            Cancellation.check();
            int start = frameNear(first + frame * bank.period(), grid.codec().gridSamples());
            add(start, on);
            add(start + ASIDE, aside);
        }
        double usual = aside.sum / aside.groups;
        double deviation = Math.sqrt((aside.squares / aside.groups - usual * usual) * 2 / aside.groups);
        return on.emptyInCopy > on.emptyInOther ? (on.sum / on.groups - usual) / deviation : 0;
    }

    /** Where short blocks move the frames, the start with the smallest coefficients is the true one. */
    private int frameNear(int start, int step) {
        if (step == bank.period()) {
            return start;
        }
        double[] sizes = IntStream.range(0, bank.period() / step)
                .mapToDouble(i -> logSize(channels(sounds.copy, start + i * step)[2]))
                .toArray();
        return start
                + step
                        * IntStream.range(0, sizes.length)
                                .boxed()
                                .min(Comparator.comparingDouble(i -> sizes[i]))
                                .orElseThrow();
    }

    private static double logSize(float[] coefficients) {
        long sum = 0;
        for (float coefficient : coefficients) {
            sum += Float.floatToRawIntBits(coefficient * coefficient + 1e-11f);
        }
        return (double) sum;
    }

    /** Mid, side, left and right, since an encoder rounds either pair. */
    private float[][] channels(float[][] sound, int start) {
        float[][] all = new float[4][bank.period()];
        for (int channel = 0; channel < 2; channel++) {
            bank.load(Arrays.copyOfRange(sound[channel], start, start + Excerpt.SAMPLES));
            all[channel] = bank.coefficients(0).clone();
        }
        for (int i = 0; i < bank.period(); i++) {
            all[2][i] = all[0][i] + all[1][i];
            all[3][i] = all[0][i] - all[1][i];
        }
        return all;
    }

    private void add(int start, Tally tally) {
        float[][] copy = channels(sounds.copy, start);
        float[][] other = channels(sounds.other, start);
        // Without a side, left and right only repeat the mid.
        int count = logSize(copy[1]) == logSize(new float[bank.period()]) ? 1 : copy.length;
        for (int channel = 0; channel < count; channel++) {
            for (int from = 0; from < bank.period(); from += GROUP) {
                addGroup(copy[channel], other[channel], from, tally);
            }
        }
    }

    private void addGroup(float[] copy, float[] other, int from, Tally tally) {
        double noise = 0;
        double sound = 0;
        for (int i = from; i < from + GROUP; i++) {
            noise += (copy[i] - other[i]) * (copy[i] - other[i]);
            sound += (copy[i] + other[i]) * (copy[i] + other[i]) / 4;
        }
        // A band that was emptied whole has no steps, and one as faint as 16-bit rounding shows only that.
        if (!(sound > noise && noise > 2e-10 * GROUP)) {
            return;
        }
        double spread = Math.sqrt(noise / GROUP);
        double sizes = 0;
        double squares = 0;
        for (int i = from; i < from + GROUP; i++) {
            double inCopy = Math.abs(copy[i]);
            double inOther = Math.abs(other[i]);
            // The steps of MP3 and AAC grow with the fourth root of a coefficient.
            double step = companded ? Math.sqrt(Math.sqrt(Math.abs(copy[i] + other[i]) / 2 + 2 * spread)) : 1;
            double size = Math.abs(copy[i] - other[i]) / step;
            sizes += size;
            squares += size * size;
            tally.emptyInCopy += inCopy < EMPTY * spread && inOther > 3 * EMPTY * spread ? 1 : 0;
            tally.emptyInOther += inOther < EMPTY * spread && inCopy > 3 * EMPTY * spread ? 1 : 0;
        }
        double flatness = sizes * sizes / (GROUP * squares);
        tally.sum += flatness;
        tally.squares += flatness * flatness;
        tally.groups++;
    }
}
