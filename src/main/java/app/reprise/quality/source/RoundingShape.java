package app.reprise.quality.source;

import app.reprise.audio.ffmpeg.NativeMdct;
import app.reprise.model.track.LossyCodec;
import app.reprise.model.track.LossyTraces;
import app.reprise.support.Cancellation;
import java.io.IOException;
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

    /**
     * @param flatness how much flatter the difference is on the frames, in standard deviations
     * @param edge the {@linkplain RoundingEdge#height height} of the edge, over that of one which a filter leaves aside too
     */
    public record Signs(double flatness, double edge) {}

    private final FilterBank bank;
    private final SoundPair sounds;
    private final boolean companded;

    private static final class Tally {
        double sum;
        double squares;
        long groups;
        long emptyInCopy;
        long emptyInOther;
        final RoundingEdge edge = new RoundingEdge();
    }

    private RoundingShape(FilterBank bank, SoundPair sounds, boolean companded) {
        this.bank = bank;
        this.sounds = sounds;
        this.companded = companded;
    }

    /** For each window that the codec has. None shows if it is the other that was rounded on those frames. */
    public static List<Signs> on(LossyTraces.Grid grid, SoundPair sounds) throws IOException {
        try (NativeMdct mdct = new NativeMdct(MdctFilterBank.SIZE)) {
            List<FilterBank> banks =
                    switch (grid.codec()) {
                        case MP3 -> List.of(new Mp3FilterBank());
                        case AAC -> List.of(MdctFilterBank.kaiserBesselDerived(mdct), MdctFilterBank.sine(mdct));
                        case VORBIS -> List.of(MdctFilterBank.vorbis(mdct));
                    };
            return banks.stream()
                    .map(bank -> new RoundingShape(bank, sounds, grid.codec() != LossyCodec.VORBIS).signs(grid))
                    .toList();
        }
    }

    private Signs signs(LossyTraces.Grid grid) {
        Tally on = new Tally();
        Tally aside = new Tally();
        for (int frame : sounds.frames(bank, grid.offset(), FRAMES)) {
            Cancellation.check();
            int start = frameNear(frame, grid.codec().gridSamples());
            add(start, on);
            add(start + ASIDE, aside);
        }
        double usual = aside.sum / aside.groups;
        double deviation = Math.sqrt((aside.squares / aside.groups - usual * usual) * 2 / aside.groups);
        return on.emptyInCopy > on.emptyInOther
                ? new Signs(
                        (on.sum / on.groups - usual) / deviation, on.edge.height() / Math.max(1, aside.edge.height()))
                : new Signs(0, 0);
    }

    /** Where short blocks move the frames, the start with the smallest coefficients is the true one. */
    private int frameNear(int start, int step) {
        if (step == bank.period()) {
            return start;
        }
        double[] sizes = IntStream.range(0, bank.period() / step)
                .mapToDouble(
                        i -> logSize(SoundPair.coefficients(bank, sounds.copy(), start + i * step)[SoundPair.LEFT]))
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

    private void add(int start, Tally tally) {
        float[][] copy = SoundPair.coefficients(bank, sounds.copy(), start);
        float[][] other = SoundPair.coefficients(bank, sounds.other(), start);
        // Without a side, left and right only repeat the mid.
        int count = logSize(copy[SoundPair.SIDE]) == logSize(new float[bank.period()]) ? 1 : copy.length;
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
            tally.edge.add(copy[i], other[i]);
            tally.emptyInCopy += inCopy < EMPTY * spread && inOther > 3 * EMPTY * spread ? 1 : 0;
            tally.emptyInOther += inOther < EMPTY * spread && inCopy > 3 * EMPTY * spread ? 1 : 0;
        }
        double flatness = sizes * sizes / (GROUP * squares);
        tally.sum += flatness;
        tally.squares += flatness * flatness;
        tally.groups++;
    }
}
