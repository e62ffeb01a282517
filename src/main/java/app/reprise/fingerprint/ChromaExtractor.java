package app.reprise.fingerprint;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/** Sums the bins from 28 to 3,520 Hz into the 12 semitones of an octave. */
final class ChromaExtractor implements SpectrumSink {

    private static final Map<Integer, int[]> RUN_EDGES = new ConcurrentHashMap<>();

    private final int frameSize;
    /** Neighbouring bins of one band form a run: where each starts, and where the last one ends. */
    private final int[] runEdges;

    private final int[] runBands;
    private final double[] chroma = new double[ChromaSink.BANDS];
    private final ChromaSink next;

    ChromaExtractor(int frameSize, ChromaSink next) {
        this.frameSize = frameSize;
        this.next = next;
        int first = binAt(ChromaSink.LOWEST_HZ);
        int end = binAt(ChromaSink.HIGHEST_HZ);
        runEdges = RUN_EDGES.computeIfAbsent(
                frameSize,
                size -> IntStream.rangeClosed(first, end)
                        .filter(bin -> bin == first || bin == end || bandOf(bin) != bandOf(bin - 1))
                        .toArray());
        runBands = Arrays.stream(runEdges, 0, runEdges.length - 1)
                .map(this::bandOf)
                .toArray();
    }

    @Override
    public void accept(float[] power) {
        Arrays.fill(chroma, 0);
        for (int run = 0; run < runBands.length; run++) {
            double sum = 0;
            for (int bin = runEdges[run]; bin < runEdges[run + 1]; bin++) {
                sum += power[bin];
            }
            chroma[runBands[run]] += sum;
        }
        next.accept(chroma);
    }

    private int binAt(double hertz) {
        return (int) Math.round(hertz * frameSize / Algorithm.SAMPLE_RATE);
    }

    private int bandOf(int bin) {
        double hertz = (double) bin * Algorithm.SAMPLE_RATE / frameSize;
        double octaves = Math.log(hertz / ChromaSink.FIRST_BAND_HZ) / Math.log(2);
        return (int) (ChromaSink.BANDS * (octaves - Math.floor(octaves)));
    }
}
