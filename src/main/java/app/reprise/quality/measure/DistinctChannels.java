package app.reprise.quality.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Counts the channels that are neither silent nor, apart from gain and polarity, a copy of an earlier one. */
final class DistinctChannels {
    /** What a copy may hold of its own, as a part of its energy: -30 dB, far less than any stereo image. */
    private static final double OWN_SHARE = 1e-3;
    /** AAC and MP2 code each channel with noise of its own, which came to -19 dB. */
    private static final double OWN_SHARE_IF_LOSSY = 0.016;
    /** A channel 60 dB under the loudest holds dither or crosstalk. */
    private static final double SILENT_SHARE = 1e-6;

    private final double[][] products;

    DistinctChannels(int channels) {
        products = new double[channels][channels];
    }

    void add(float[] interleaved, int count) {
        int channels = products.length;
        for (int a = 0; a < channels; a++) {
            for (int b = 0; b <= a; b++) {
                double sum = 0;
                for (int i = 0; i < count; i += channels) {
                    sum += (double) interleaved[i + a] * interleaved[i + b];
                }
                products[a][b] += sum;
            }
        }
    }

    int distinct(boolean lossless) {
        return distinct(lossless ? OWN_SHARE : OWN_SHARE_IF_LOSSY);
    }

    /** For saying so of a file, where a narrow image must not pass for none. */
    int distinctStrictly() {
        return distinct(OWN_SHARE / 10);
    }

    private int distinct(double ownShare) {
        double loudest = IntStream.range(0, products.length)
                .mapToDouble(this::energy)
                .max()
                .orElse(0);
        List<Integer> distinct = new ArrayList<>();
        for (int channel = 0; channel < products.length; channel++) {
            int later = channel;
            if (energy(later) > SILENT_SHARE * loudest
                    && distinct.stream().noneMatch(earlier -> copies(later, earlier, ownShare))) {
                distinct.add(later);
            }
        }
        return Math.max(1, distinct.size());
    }

    private boolean copies(int later, int earlier, double ownShare) {
        double shared = products[later][earlier];
        return shared * shared >= (1 - ownShare) * energy(later) * energy(earlier);
    }

    private double energy(int channel) {
        return products[channel][channel];
    }
}
