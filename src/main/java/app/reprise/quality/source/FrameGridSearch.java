package app.reprise.quality.source;

import app.reprise.model.track.LossyTraces;
import app.reprise.support.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Redoes an encoder's transform at every offset. At the offset where its frames lay, the coefficients that it set to
 * zero are near zero again.
 */
final class FrameGridSearch {

    /**
     * How closely to search.
     */
    enum Effort {
        USUAL(12, 0.7, 2.3),
        THOROUGH(20, 2, 1.5);

        private final int candidates;

        /** All offsets are tried on further excerpts until those have given so many frames' worth of coefficients. */
        private final double frames;

        /** What a candidate must show after one round of its trial, for that to go on. */
        private final double promising;

        Effort(int candidates, double frames, double promising) {
            this.candidates = candidates;
            this.frames = frames;
            this.promising = promising;
        }
    }

    private static final int MOST_SEARCHED = 4;

    /** A fifth of a second. */
    private static final int FEWEST_EXCERPTS = 6;

    private static final int MOST_TRIED = 48;

    /** The trial stops after each so many excerpts, unless a candidate is on its way to a proof. */
    private static final int ROUND = 6;

    /** The variance of a difference of two counts, over their usual size. */
    private static final double SCATTER = 3;

    /** This many samples off, the zeros are gone while the music is the same. */
    private static final int ASIDE = 7;

    /** A high peak has smaller ones beside it, up to this far off. */
    private static final int SIDE_LOBES = 12;

    /** @param prominence how many more zeros it has than the offsets beside it, in standard deviations */
    record Fit(int offset, double prominence) {}

    private final FilterBank bank;
    private final float rounding;

    private final ToDoubleFunction<float[]> further;

    private final Effort effort;

    /**
     * @param roundingNoise the power of the noise that the file's depth adds
     * @param further other evidence in a frame's coefficients, which counts as so many zeros
     */
    FrameGridSearch(FilterBank bank, double roundingNoise, ToDoubleFunction<float[]> further, Effort effort) {
        this.effort = effort;
        this.further = further;
        this.bank = bank;
        rounding = (float) roundingNoise;
    }

    /** Finds the offsets that look best on the first excerpts, and tries them on all. */
    List<Fit> search(List<Excerpt> excerpts) {
        double[] peaks = new double[bank.period()];
        for (int searched = 0, seen = 0;
                searched < Math.min(MOST_SEARCHED, excerpts.size()) && seen < effort.frames * bank.period();
                searched++) {
            seen += addPeaks(excerpts.get(searched), peaks);
        }
        return excerpts.size() < FEWEST_EXCERPTS ? List.of() : tried(highest(peaks), excerpts);
    }

    List<Fit> tried(int[] offsets, List<Excerpt> excerpts) {
        double[] sums = new double[offsets.length];
        double variance = 1;
        for (int done = 0; done < Math.min(MOST_TRIED, excerpts.size()); done++) {
            double best = Arrays.stream(sums).max().orElseThrow() / deviation(sums, variance);
            if (done > 0
                    && done % ROUND == 0
                    && (best < effort.promising * Math.pow((double) done / ROUND, 0.33)
                            || best > 2 * LossyTraces.PROOF)) {
                break;
            }
            variance += SCATTER * addTrial(offsets, excerpts.get(done), sums);
        }
        double deviation = deviation(sums, variance);
        return IntStream.range(0, offsets.length)
                .mapToObj(c -> new Fit(offsets[c], sums[c] / deviation))
                .toList();
    }

    /** How many more it has than the offsets beside it, in the first excerpts. */
    double zerosAt(int offset, List<Excerpt> excerpts) {
        double[] sum = new double[1];
        excerpts.stream().limit(2L * ROUND).forEach(excerpt -> addTrial(new int[] {offset}, excerpt, sum));
        return sum[0];
    }

    /** Returns the usual count in this excerpt. */
    private double addTrial(int[] offsets, Excerpt excerpt, double[] sums) {
        Cancellation.check();
        ZeroCounter counter = new ZeroCounter(bank, excerpt, rounding, further);
        double usual = 0;
        for (int c = 0; c < offsets.length && counter.size() > 0; c++) {
            int start = Math.floorMod(offsets[c] - excerpt.position(), bank.period());
            double aside = counter.zerosAt(start + (start < ASIDE ? ASIDE : -ASIDE));
            usual += aside / offsets.length;
            sums[c] += counter.zerosAt(start) - aside;
        }
        return usual;
    }

    /** Sound that repeats with the frames makes the same chance peak in every excerpt, which shows in the rivals too. */
    private static double deviation(double[] sums, double variance) {
        return Math.sqrt(Math.max(
                variance,
                Arrays.stream(sums)
                        .sorted()
                        .limit(2L * sums.length / 3)
                        .map(sum -> sum * sum)
                        .average()
                        .orElse(0)));
    }

    /** Returns how many coefficients of the excerpt could tell anything. */
    private int addPeaks(Excerpt excerpt, double[] peaks) {
        Cancellation.check();
        int period = bank.period();
        ZeroCounter counter = new ZeroCounter(bank, excerpt, rounding, further);
        double[] zeros = new double[period];
        Arrays.setAll(zeros, start -> counter.size() == 0 ? 0 : counter.zerosAt(start));
        for (int start = 0; start < period; start++) {
            double around = (zeros[start < ASIDE ? start + 2 * ASIDE : start - ASIDE]
                            + zeros[start + ASIDE < period ? start + ASIDE : start - 2 * ASIDE])
                    / 2;
            peaks[(int) ((excerpt.position() + start) % period)] += zeros[start] - around;
        }
        return counter.size();
    }

    private int[] highest(double[] peaks) {
        int[] best = new int[effort.candidates];
        for (int c = 0; c < best.length; c++) {
            for (int offset = 0; offset < peaks.length; offset++) {
                best[c] = peaks[offset] > peaks[best[c]] ? offset : best[c];
            }
            for (int near = -SIDE_LOBES; near <= SIDE_LOBES; near++) {
                peaks[Math.floorMod(best[c] + near, peaks.length)] = Double.NEGATIVE_INFINITY;
            }
        }
        return best;
    }
}
