package app.reprise.quality.source;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What is rounded up to one step was at least about half of it, so the ratios of a source's coefficients to its
 * encoding's begin abruptly there. That shows even where the source has been rounded on the same frames before.
 */
final class RoundingEdge {
    private static final int BINS = 40;

    /** The edge lies at 0.5 for MP3 and AAC, and at 0.56 for Vorbis. With the files exchanged there is one from 0.64. */
    private static final int FIRST_ABOVE = 20;

    private static final int LAST_ABOVE = 23;

    /** The bins that the edge may blur, and those that are looked at on either side of it. */
    private static final int BLUR = 2;

    private static final int BESIDE = 3;

    private final long[] ratios = new long[BINS];

    void add(float copy, float other) {
        float ratio = other / copy;
        if (ratio > 0 && ratio < 1) {
            ratios[(int) (ratio * BINS)]++;
        }
    }

    /** By what factor the counts rise at the edge, over their rise beside it and less what chance may give. */
    double height() {
        return IntStream.rangeClosed(FIRST_ABOVE, LAST_ABOVE)
                .mapToDouble(this::heightBefore)
                .max()
                .orElseThrow();
    }

    /** The least above and the most below count, as two lattices on the same frames give single peaks. */
    private double heightBefore(int above) {
        int below = above - BLUR - 1;
        double least = Arrays.stream(ratios, above, above + BESIDE).min().orElseThrow();
        double most = Arrays.stream(ratios, below + 1 - BESIDE, below + 1).max().orElseThrow();
        double slope = Math.max(rise(below - BLUR - 1), rise(above));
        return (least - 2 * Math.sqrt(least)) / (most + 2 * Math.sqrt(most) + 1) / Math.max(1, slope);
    }

    private double rise(int from) {
        return (ratios[from + BLUR + 1] + 1.0) / (ratios[from] + 1);
    }
}
