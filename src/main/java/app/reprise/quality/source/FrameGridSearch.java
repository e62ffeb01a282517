package app.reprise.quality.source;

import app.reprise.support.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Redoes an encoder's transform at every offset. At the offset where its frames lay, the coefficients that it set to
 * zero are near zero again, and the mean of their logarithms dips.
 */
final class FrameGridSearch {
    private static final int EXCERPTS_FOR_ALL_OFFSETS = 3;
    private static final int CANDIDATES = 20;
    private static final int EXCERPTS_FOR_CANDIDATES = 24;
    private static final int FEWEST_EXCERPTS = 12;

    /** This many samples off, the zeros are gone while the music is the same. */
    private static final int ASIDE = 7;

    /** A deep dip has smaller ones beside it, up to this far off. */
    private static final int SIDE_LOBES = 12;

    /** A coefficient in a region of mere rounding noise says nothing. */
    private static final double ABOVE_ROUNDING = 6;

    private static final int REGION = 16;

    private final FilterBank bank;
    private final float rounding;

    /** @param roundingNoise the power of the noise that the file's depth adds */
    FrameGridSearch(FilterBank bank, double roundingNoise) {
        this.bank = bank;
        rounding = (float) roundingNoise;
    }

    /** The offsets that look best on the first few excerpts; none if there are too few to try them on. */
    int[] candidates(List<Excerpt> excerpts) {
        return excerpts.size() < FEWEST_EXCERPTS
                ? new int[0]
                : deepestDips(excerpts.subList(0, EXCERPTS_FOR_ALL_OFFSETS));
    }

    /** How far each candidate stands out, in standard deviations. It is tried on other excerpts than chose it. */
    double[] prominences(int[] candidates, List<Excerpt> excerpts) {
        List<Excerpt> others = excerpts.stream()
                .skip(EXCERPTS_FOR_ALL_OFFSETS)
                .limit(candidates.length == 0 ? 0 : EXCERPTS_FOR_CANDIDATES)
                .toList();
        double[] sums = new double[candidates.length];
        for (Excerpt excerpt : others) {
            Cancellation.check();
            int[] regions = load(excerpt);
            for (int c = 0; c < candidates.length; c++) {
                int start = Math.floorMod(candidates[c] - excerpt.position(), bank.period());
                sums[c] += logSum(start + (start < ASIDE ? ASIDE : -ASIDE), regions) - logSum(start, regions);
            }
        }
        // Sound that repeats with the frames makes the same chance dip in every excerpt, which shows in the rivals too.
        double rivals = Math.sqrt(Arrays.stream(sums)
                .sorted()
                .limit(2 * CANDIDATES / 3)
                .map(sum -> sum * sum)
                .average()
                .orElse(0));
        return Arrays.stream(sums)
                .map(sum -> sum / Math.max(rivals, Math.sqrt(2.0 * others.size())))
                .toArray();
    }

    private int[] deepestDips(List<Excerpt> excerpts) {
        int period = bank.period();
        double[] dips = new double[period];
        for (Excerpt excerpt : excerpts) {
            Cancellation.check();
            int[] regions = load(excerpt);
            double[] sums = new double[period];
            Arrays.setAll(sums, start -> logSum(start, regions));
            for (int start = 0; start < period; start++) {
                double around = (sums[start < ASIDE ? start + 2 * ASIDE : start - ASIDE]
                                + sums[start + ASIDE < period ? start + ASIDE : start - 2 * ASIDE])
                        / 2;
                dips[(int) ((excerpt.position() + start) % period)] += around - sums[start];
            }
        }
        int[] best = new int[CANDIDATES];
        for (int c = 0; c < CANDIDATES; c++) {
            for (int offset = 0; offset < period; offset++) {
                best[c] = dips[offset] > dips[best[c]] ? offset : best[c];
            }
            for (int near = -SIDE_LOBES; near <= SIDE_LOBES; near++) {
                dips[Math.floorMod(best[c] + near, period)] = Double.NEGATIVE_INFINITY;
            }
        }
        return best;
    }

    /** Returns where the regions start that hold more than rounding noise. */
    private int[] load(Excerpt excerpt) {
        bank.load(excerpt.samples());
        float[] coefficients = bank.coefficients(bank.period() / 2);
        return IntStream.iterate(REGION, from -> from < coefficients.length, from -> from + REGION)
                .filter(from -> {
                    double power = 0;
                    for (int i = from; i < from + REGION; i++) {
                        power += coefficients[i] * coefficients[i];
                    }
                    return power > ABOVE_ROUNDING * REGION * rounding;
                })
                .toArray();
    }

    /** Scaled so that noise gives it a standard deviation of about 1. */
    private double logSum(int start, int[] regions) {
        float[] coefficients = bank.coefficients(start);
        long bits = 0;
        for (int from : regions) {
            for (int i = from; i < from + REGION; i++) {
                // A float's bits grow with its logarithm.
                bits += Float.floatToRawIntBits(coefficients[i] * coefficients[i] + rounding / 4);
            }
        }
        double doublings = bits / 0x1p23;
        return doublings / (3 * Math.sqrt(Math.max(1, regions.length * REGION)));
    }
}
