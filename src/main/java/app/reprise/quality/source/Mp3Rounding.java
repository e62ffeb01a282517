package app.reprise.quality.source;

import app.reprise.support.Cancellation;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Reads an MP3's own steps off its samples. On its frames, the coefficients of a band are multiples of one step once
 * they are raised to the power 3/4, and the step tells how much noise its rounding added.
 */
public final class Mp3Rounding {
    /** Where the standard's bands of long blocks begin, by sample rate. */
    private static final Map<Integer, int[]> BANDS = Map.of(
            44_100,
            new int[] {0, 4, 8, 12, 16, 20, 24, 30, 36, 44, 52, 62, 74, 90, 110, 134, 162, 196, 238, 288, 342, 418, 576
            },
            48_000,
            new int[] {0, 4, 8, 12, 16, 20, 24, 30, 36, 42, 50, 60, 72, 88, 106, 128, 156, 190, 230, 276, 330, 384, 576
            });

    private static final int FRAMES_A_STRETCH = 8;
    private static final int FEWEST_FRAMES = 32;

    /** Of a frame's largest coefficient, what the filter bank leaves of a zero. */
    private static final double ZERO = 3e-5;

    /** Of a step. */
    private static final double TOLERANCE = 0.03;

    /** With more steps than this, an error in the level of the other file would pass for noise. */
    private static final int MOST_STEPS = 16;

    /** Fewer coefficients say too little of a band's noise. */
    private static final int FEWEST = 6;

    /** Rounding moves a coefficient by up to 0.6 of a step. */
    private static final double STRAY = 0.8;

    /** Only small multiples count as strays, and only under the bands that an encoder's low-pass turns down. */
    private static final int MOST_STEPS_OF_A_STRAY = 4;

    private static final int LOW_PASSED_FROM = 276;

    /** A smaller step is within the reach of 16-bit dither. */
    private static final double DITHERED = 3e-4;

    private final Mp3FilterBank bank = new Mp3FilterBank();
    private final int[] edges;
    private double shares;
    private double bits;
    private long measured;
    private long framesWithStrays;
    private long frames;

    private Mp3Rounding(int[] edges) {
        this.edges = edges;
    }

    /** Of the copy in these stretches, if its frames lie at that offset. */
    public static Mp3Rounding of(List<SoundPair> stretches, int rate, int offset) {
        Mp3Rounding rounding = new Mp3Rounding(BANDS.getOrDefault(rate, new int[0]));
        for (SoundPair sounds : stretches) {
            Cancellation.check();
            for (int start : sounds.frames(rounding.bank, offset, FRAMES_A_STRETCH)) {
                rounding.addFrame(sounds, start);
            }
        }
        return rounding;
    }

    /** Whether the steps of enough frames could be read. If not, the figures are no numbers. */
    public boolean isRead() {
        return frames >= FEWEST_FRAMES;
    }

    /** The share of the difference from the other file that is the noise of this rounding. */
    public double shareOfDifference() {
        return mean(shares, measured);
    }

    /** The share of the frames in which the other file has a coefficient that no rounding could have turned into this one's. */
    public double strays() {
        return mean((double) framesWithStrays, frames);
    }

    /** How finely it holds the sound: the bits that it takes to count a frame's steps. */
    public double fineness() {
        return mean(bits, frames);
    }

    private double mean(double sum, long count) {
        return isRead() ? sum / count : Double.NaN;
    }

    private void addFrame(SoundPair sounds, int start) {
        float[][] copy = SoundPair.coefficients(bank, sounds.copy(), start);
        double loudest = 0;
        for (int i = 0; i < bank.period(); i++) {
            loudest = Math.max(loudest, Math.abs(copy[SoundPair.MID][i]) + Math.abs(copy[SoundPair.SIDE][i]));
        }
        Channel[] all = new Channel[copy.length];
        double zero = ZERO * loudest;
        Arrays.setAll(all, channel -> new Channel(copy[channel], zero));
        int first = all[SoundPair.MID].unread + all[SoundPair.SIDE].unread
                        <= all[SoundPair.LEFT].unread + all[SoundPair.RIGHT].unread
                ? SoundPair.MID
                : SoundPair.LEFT;
        if (loudest > 0 && all[first].unread + all[first + 1].unread < edges.length / 2) {
            float[][] other = SoundPair.coefficients(bank, sounds.other(), start);
            int strays = all[first].addAgainst(other[first]) + all[first + 1].addAgainst(other[first + 1]);
            framesWithStrays += Math.min(1, strays);
            frames++;
        }
    }

    private final class Channel {
        private final float[] coefficients;
        private final double[] sizes;
        private final double[] steps = new double[edges.length];
        private int unread;

        Channel(float[] coefficients, double zero) {
            this.coefficients = coefficients;
            sizes = new double[coefficients.length];
            Arrays.setAll(sizes, i -> {
                double size = Math.abs(coefficients[i]);
                return size > zero ? Math.sqrt(size * Math.sqrt(size)) : 0;
            });
            for (int band = 0; band + 1 < edges.length; band++) {
                steps[band] = stepOf(edges[band], edges[band + 1]);
                unread += Double.isNaN(steps[band]) ? 1 : 0;
            }
        }

        /** The largest that fits; infinite if the band is empty, and not a number if none does. */
        private double stepOf(int from, int to) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = from; i < to; i++) {
                least = sizes[i] > 0 ? Math.min(least, sizes[i]) : least;
            }
            for (int count = 1; count <= 4 * MOST_STEPS; count++) {
                int at = from;
                while (at < to && isNearWhole(sizes[at] * count / least)) {
                    at++;
                }
                if (at == to) {
                    return least / count;
                }
            }
            return Double.NaN;
        }

        /** Returns the number of strays. */
        int addAgainst(float[] other) {
            int strays = 0;
            for (int band = 0; band + 1 < edges.length; band++) {
                double inSteps = 0;
                int count = 0;
                for (int i = edges[band]; i < edges[band + 1]; i++) {
                    double multiple = sizes[i] / steps[band];
                    bits += multiple > 0 ? Math.log1p(multiple) / Math.log(2) : 0;
                    if (multiple > 0 && multiple < MOST_STEPS) {
                        double width = 4 * Math.abs(coefficients[i]) / (3 * multiple);
                        double moved = Math.abs(coefficients[i] - other[i]) / width;
                        inSteps += moved * moved;
                        count++;
                        boolean telling = multiple < MOST_STEPS_OF_A_STRAY && i < LOW_PASSED_FROM && width > DITHERED;
                        strays += telling && moved > STRAY ? 1 : 0;
                    }
                }
                if (count >= FEWEST) {
                    // Rounding leaves a twelfth of a squared step. Less two, the reciprocal of a mean is unbiased.
                    shares += count * Math.min(2, (count - 2) / (12 * inSteps));
                    measured += count;
                }
            }
            return strays;
        }
    }

    private static boolean isNearWhole(double value) {
        return Math.abs(value - Math.rint(value)) < TOLERANCE;
    }
}
