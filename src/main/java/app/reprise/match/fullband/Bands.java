package app.reprise.match.fullband;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Divides the bins of a frame into about the ear's critical bands, up to 20 kHz or what the sample rate leaves. */
final class Bands {
    static final int FRAME = 1024;
    static final int HOP = FRAME / 2;
    static final int FRAMES_A_BLOCK = 8;

    /** Up to here every codec keeps the waveform. */
    static final double LOW_HZ = 3700;

    private static final int[] UPPER_EDGES_HZ = {
        130, 260, 390, 560, 730, 950, 1200, 1500, 1900, 2400, 3000, 3700, 4600, 5700, 7000, 8600, 10_500, 12_500,
        14_500, 16_000, 18_000, 20_000
    };

    /** Above this share of half the rate, resamplers differ. */
    private static final double PASSBAND = 0.86;

    private final int sampleRate;
    private final int[] edges;

    Bands(int sampleRate) {
        this.sampleRate = sampleRate;
        edges = IntStream.concat(
                        IntStream.of(0),
                        Arrays.stream(UPPER_EDGES_HZ).map(hertz -> binAt(Math.min(hertz, PASSBAND * sampleRate / 2))))
                .distinct()
                .toArray();
    }

    int count() {
        return edges.length - 1;
    }

    int start(int band) {
        return edges[band];
    }

    int end(int band) {
        return edges[band + 1];
    }

    int width(int band) {
        return end(band) - start(band);
    }

    /** The bins of all bands together. */
    int bins() {
        return edges[count()];
    }

    /** How many bands end at or under that frequency. */
    int countUpTo(double hertz) {
        return (int) IntStream.range(0, count())
                .filter(band -> end(band) <= binAt(hertz))
                .count();
    }

    int binAt(double hertz) {
        return (int) Math.round(hertz * FRAME / sampleRate);
    }

    double hertzAt(double bin) {
        return bin * sampleRate / FRAME;
    }

    double centreHz(int band) {
        return hertzAt((start(band) + end(band)) / 2.0);
    }

    double frameSeconds() {
        return (double) HOP / sampleRate;
    }

    double blockSeconds() {
        return FRAMES_A_BLOCK * frameSeconds();
    }
}
