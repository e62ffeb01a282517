package app.reprise.match.index;

import app.reprise.fingerprint.Algorithm;
import app.reprise.fingerprint.ChromaSink;
import app.reprise.fingerprint.ItemStream;
import app.reprise.fingerprint.SpectrumSink;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fingerprints a sound as if it played 1 to 16 % faster or slower, from the spectra that its own fingerprint needs anyway. A copy
 * 2 % fast can share no key with its original, but shares many with the layer whose rate is nearest its own.
 */
public final class SpeedKeyExtractor implements SpectrumSink {
    private static final double BIN_HZ = 11_025.0 / 4096;

    private static final int OCTAVES = 7;

    private final double[] runningPower =
            new double[(int) (ChromaSink.HIGHEST_HZ / SpeedKeys.rate(SpeedKeys.LAYERS) / BIN_HZ) + 3];
    private static final List<Edges> EDGES = IntStream.rangeClosed(1, SpeedKeys.LAYERS)
            .mapToObj(layer -> Edges.at(SpeedKeys.rate(layer)))
            .toList();

    private final List<Layer> layers = EDGES.stream().map(Layer::new).toList();

    @Override
    public void accept(float[] power) {
        double sum = 0;
        for (int bin = 1; bin < runningPower.length; bin++) {
            sum += power[bin - 1];
            runningPower[bin] = sum;
        }
        for (Layer layer : layers) {
            layer.accept(runningPower);
        }
    }

    /** The keys to store beside a fingerprint of that many items. */
    public int[] keys(int itemCount) {
        return SpeedKeys.pack(layers.stream().map(layer -> layer.stream.items()).toList(), itemCount);
    }

    /** Of the semitones, in bins of the spectrum as it is, with fractions: in the bass, one bin is a whole semitone. */
    private record Edges(double rate, int[] bins, double[] fractions) {
        static Edges at(double rate) {
            int[] bins = new int[OCTAVES * ChromaSink.BANDS + 1];
            double[] fractions = new double[bins.length];
            for (int semitone = 0; semitone < bins.length; semitone++) {
                double hertz = ChromaSink.FIRST_BAND_HZ * Math.pow(2, (double) semitone / ChromaSink.BANDS);
                double firstBin = semitone == 0 ? Math.round(ChromaSink.LOWEST_HZ / BIN_HZ) : Math.ceil(hertz / BIN_HZ);
                double edge = (firstBin - 0.5) / rate + 0.5;
                bins[semitone] = (int) edge;
                fractions[semitone] = edge - bins[semitone];
            }
            return new Edges(rate, bins, fractions);
        }
    }

    private static final class Layer {
        private final double rate;
        private final int[] edgeBins;
        private final double[] edgeFractions;
        private final ItemStream stream = new ItemStream(Algorithm.TEST2);
        private final double[] previous = new double[ChromaSink.BANDS];
        private final double[] current = new double[ChromaSink.BANDS];
        private final double[] between = new double[ChromaSink.BANDS];
        private long framesIn;
        private long framesOut;

        Layer(Edges edges) {
            rate = edges.rate;
            edgeBins = edges.bins;
            edgeFractions = edges.fractions;
        }

        private double powerBelow(int edge, double[] runningPower) {
            double below = runningPower[edgeBins[edge]];
            return below + edgeFractions[edge] * (runningPower[edgeBins[edge] + 1] - below);
        }

        void accept(double[] runningPower) {
            System.arraycopy(current, 0, previous, 0, current.length);
            Arrays.fill(current, 0);
            double below = powerBelow(0, runningPower);
            for (int octave = 0; octave < OCTAVES; octave++) {
                for (int band = 0; band < ChromaSink.BANDS; band++) {
                    double through = powerBelow(octave * ChromaSink.BANDS + band + 1, runningPower);
                    current[band] += through - below;
                    below = through;
                }
            }
            for (; framesOut * rate <= framesIn; framesOut++) {
                double earlierBy = framesIn - framesOut * rate;
                for (int band = 0; band < between.length; band++) {
                    between[band] = earlierBy * previous[band] + (1 - earlierBy) * current[band];
                }
                stream.accept(between);
            }
            framesIn++;
        }
    }
}
