package app.reprise.match.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * How the offset between two aligned fingerprints moves with time.
 *
 * @param slope the items by which the offset grows with each item of {@code a}
 * @param isSteady whether it moves clearly and evenly, as with another speed, and not in a step, as with a skip
 */
public record OffsetDrift(double slope, boolean isSteady) {
    private static final int SEGMENTS = 10;
    private static final int FEWEST_SEGMENTS = 6;
    /** Items searched either way: 0.6 % of four minutes. */
    private static final int SEARCH = 12;
    /** A segment that agrees worse than this at every offset is left out. */
    private static final double HIGHEST_ERROR_RATE = 0.25;
    /** In items from first to last segment; offsets are measured to about a tenth of one. */
    private static final double SMALLEST_DRIFT = 0.8;
    /** One step in the middle scatters by 0.17 of the drift that it suggests. */
    private static final double LARGEST_SCATTER = 0.1;

    public static OffsetDrift of(FingerprintAlignment alignment) {
        FingerprintPair pair = alignment.pair();
        int from = Math.max(0, -alignment.offset());
        int length = (Math.min(pair.a().length, pair.b().length - alignment.offset()) - from) / SEGMENTS;
        List<double[]> points = new ArrayList<>();
        for (int segment = 0; segment < SEGMENTS; segment++) {
            int start = from + segment * length;
            bestOffset(pair, start, start + length, alignment.offset())
                    .ifPresent(offset -> points.add(new double[] {start, offset}));
        }
        return points.size() < FEWEST_SEGMENTS ? new OffsetDrift(0, false) : fit(points);
    }

    /** How many times faster {@code b} plays. */
    public double ratio() {
        return 1 / (1 + slope);
    }

    private static OptionalDouble bestOffset(FingerprintPair pair, int from, int to, int around) {
        double[] rates = new double[2 * SEARCH + 3];
        Arrays.setAll(rates, i -> pair.bitErrorRate(from, to, around - SEARCH - 1 + i));
        int best = IntStream.range(1, rates.length - 1)
                .boxed()
                .min(Comparator.comparingDouble(i -> rates[i]))
                .orElseThrow();
        double rise = Math.max(rates[best - 1], rates[best + 1]) - rates[best];
        if (rates[best] > HIGHEST_ERROR_RATE || rise <= 0) {
            return OptionalDouble.empty();
        }
        // Errors grow in a V around the true offset.
        return OptionalDouble.of(best + (rates[best - 1] - rates[best + 1]) / (2 * rise));
    }

    private static OffsetDrift fit(List<double[]> points) {
        double meanX = points.stream().mapToDouble(p -> p[0]).average().orElseThrow();
        double meanY = points.stream().mapToDouble(p -> p[1]).average().orElseThrow();
        double slope = points.stream()
                        .mapToDouble(p -> (p[0] - meanX) * (p[1] - meanY))
                        .sum()
                / points.stream().mapToDouble(p -> Math.pow(p[0] - meanX, 2)).sum();
        double scatter = Math.sqrt(points.stream()
                .mapToDouble(p -> Math.pow(p[1] - meanY - slope * (p[0] - meanX), 2))
                .average()
                .orElseThrow());
        double drift = Math.abs(slope) * (points.get(points.size() - 1)[0] - points.get(0)[0]);
        return new OffsetDrift(slope, drift >= SMALLEST_DRIFT && scatter <= LARGEST_SCATTER * drift);
    }
}
