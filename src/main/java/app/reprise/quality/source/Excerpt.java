package app.reprise.quality.source;

import app.reprise.match.Recording;
import app.reprise.support.Cancellation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Enough of one channel for a frame at every offset.
 *
 * @param position of its first sample in the file
 */
record Excerpt(long position, float[] samples) {
    static final int SAMPLES = 3 * MdctFilterBank.SIZE;

    private static final int WINDOWS = 64;
    private static final double MOST_SECONDS = 180;

    /** Windows from all over the first minutes of a recording, in stereo at that rate. */
    static List<SampleWindow> read(Recording recording, int rate) throws IOException {
        long blocks = (long) (Math.min(MOST_SECONDS, recording.audio().seconds()) * rate / SAMPLES);
        long every = Math.max(1, blocks / WINDOWS);
        List<SampleWindow> windows = new ArrayList<>();
        float[] block = new float[SAMPLES * Recording.CHANNELS];
        try (Recording.Samples samples = recording.open(rate, Recording.CHANNELS, 0)) {
            for (long i = 0; i < blocks && samples.read(block) == block.length; i++) {
                Cancellation.check();
                if (i % every == 0) {
                    windows.add(new SampleWindow(i * SAMPLES, block.clone()));
                }
            }
        }
        return windows;
    }

    /**
     * Lists of excerpts, the most telling first: of the first channel, and in stereo of the side and the mid too, since an encoder
     * quantises either left and right or mid and side.
     */
    static List<List<Excerpt>> of(List<SampleWindow> windows, int channels) {
        Stream<Excerpt> first =
                windows.stream().map(window -> mix(window.position(), window.samples(), channels, 1, 0));
        Stream<Excerpt> side = windows.stream()
                .filter(window -> channels == 2)
                .map(window -> mix(window.position(), window.samples(), channels, Math.sqrt(0.5), -Math.sqrt(0.5)));
        Stream<Excerpt> mid = windows.stream()
                .filter(window -> channels == 2)
                .map(window -> mix(window.position(), window.samples(), channels, Math.sqrt(0.5), Math.sqrt(0.5)));
        return Stream.of(first, side, mid)
                .map(excerpts -> mostTellingFirst(excerpts.toList()))
                .toList();
    }

    private static Excerpt mix(long position, float[] block, int channels, double first, double last) {
        float[] samples = new float[SAMPLES];
        for (int i = 0; i < SAMPLES; i++) {
            samples[i] = (float) (first * block[i * channels] + last * block[(i + 1) * channels - 1]);
        }
        return new Excerpt(position, samples);
    }

    private static List<Excerpt> mostTellingFirst(List<Excerpt> excerpts) {
        return excerpts.stream()
                .map(excerpt -> Map.entry(excerpt, excerpt.steadyTreble()))
                .filter(entry -> entry.getValue() > 0)
                .sorted(Map.Entry.<Excerpt, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Treble lifts the coefficients above the rounding noise, while an attack makes encoders use short blocks. */
    private double steadyTreble() {
        int part = 256;
        double least = Double.MAX_VALUE;
        double most = Double.MIN_NORMAL;
        for (int from = 0; from < SAMPLES; from += part) {
            double sum = 0;
            for (int i = from + 1; i < from + part; i++) {
                sum += (samples[i] - samples[i - 1]) * (samples[i] - samples[i - 1]);
            }
            least = Math.min(least, sum);
            most = Math.max(most, sum);
        }
        return least * Math.pow(least / most, 2);
    }
}
