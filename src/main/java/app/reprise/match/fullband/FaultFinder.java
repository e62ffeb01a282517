package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import app.reprise.support.Decibels;
import be.tarsos.dsp.util.fft.FloatFFT;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the clicks, dropouts and clipping of one channel by looking at the waveforms of those frames in which the residual jumps. */
final class FaultFinder {
    /** Every codec keeps this band, so that a low-pass does not look like a fault. */
    private static final double TOP_HZ = 8000;

    private static final double JUMP = Decibels.toRatio(6);
    private static final double FAINTEST_RESIDUAL = Decibels.toRatio(-45);

    /** A click or a clipped peak lasts under a millisecond; a codec's noise is spread over the frame. */
    private static final int SPIKE_RADIUS = 16;

    private static final double SPIKE_SHARE = 0.7;
    private static final double SPIKIER = Decibels.toRatio(4);

    /** A dropout is silent for 3 ms or more. */
    private static final int DROPOUT_SAMPLES = 128;

    private static final double DROPOUT_DEPTH = Decibels.toRatio(-18);

    /** A lossy encoding moves the peaks of clipped audio by about 1 dB. */
    private static final double NEAR_CEILING = 0.89;

    /** WMA and Opus smear sound into the rests between notes, which stays this far under the notes. */
    private static final double SMEAR = Decibels.toRatio(-9);

    /** The fall of both copies within two frames. */
    private static final double SUDDEN_STOP = Decibels.toRatio(-20);

    /** By 6 dB a second. */
    private static final double RECENT_DECAY = 0.984;

    private static final int MOST_FAULTS = 10_000;

    private record Spike(double seconds, @Nullable Side spikier, float peakA, float peakB) {}

    private final int length;
    private final double noise;
    private final FloatFFT inverse = new FloatFFT(Bands.FRAME);
    private final RunningGain gain = new RunningGain();
    private final double[] earlierResiduals = {Double.MAX_VALUE, Double.MAX_VALUE, Double.MAX_VALUE};
    private final List<Spike> spikes = new ArrayList<>();
    private final List<Fault> dropouts = new ArrayList<>();
    private float earlierPower;
    private float lastPower;
    private double recentPeak;
    private boolean quiet;

    FaultFinder(Bands bands, double roundingNoise) {
        length = 2 * Math.min(bands.bins(), bands.binAt(TOP_HZ));
        noise = 30 * roundingNoise * length;
    }

    /** How much of a spectrum is looked at. */
    int length() {
        return length;
    }

    /** Looks at one frame, and returns whether it holds a fault. The peaks are those of all channels. */
    boolean add(float[] x, float[] y, float peakA, float peakB, double seconds) {
        float factor = gain.update(x, y, length);
        float residual = 0;
        float power = 0;
        float otherPower = 0;
        for (int i = 2; i < length; i++) {
            float left = x[i] - factor * y[i];
            residual += left * left;
            power += x[i] * x[i];
            otherPower += factor * y[i] * factor * y[i];
        }
        // The frame before overlaps this one, so the two before that are what is usual.
        double usual = Math.min(earlierResiduals[0], earlierResiduals[1]);
        System.arraycopy(earlierResiduals, 1, earlierResiduals, 0, 2);
        earlierResiduals[2] = residual;
        recentPeak = Math.max(RECENT_DECAY * recentPeak, power);
        // Just before an attack and after a sudden stop, the original is silent beside a codec's echo, which is no
        // dropout.
        boolean steady = earlierPower > power / 10 && Math.max(power, otherPower) > SUDDEN_STOP * earlierPower;
        quiet = Math.max(power, otherPower) < SMEAR * recentPeak;
        boolean found = residual > JUMP * usual + FAINTEST_RESIDUAL * power + noise
                && examine(waveform(x, 1), waveform(y, factor), peakA, peakB, seconds, steady);
        earlierPower = lastPower;
        lastPower = power;

        return found;
    }

    private boolean examine(float[] a, float[] b, float peakA, float peakB, double seconds, boolean steady) {
        Side silent = steady ? silentSide(a, b) : null;
        int spike = silent == null ? spikeAt(a, b) : -1;
        if (silent == null && spike < 0) {
            return false;
        }
        if (spikes.size() + dropouts.size() < MOST_FAULTS) {
            if (silent != null) {
                dropouts.add(new Fault(quiet ? Fault.Type.QUIET_DROPOUT : Fault.Type.DROPOUT, silent, seconds));
            } else {
                double inA = slopeEnergy(a, spike - SPIKE_RADIUS, spike + SPIKE_RADIUS);
                double inB = slopeEnergy(b, spike - SPIKE_RADIUS, spike + SPIKE_RADIUS);
                Side spikier = Math.max(inA, inB) > SPIKIER * Math.min(inA, inB) ? Side.ofLarger(inA, inB) : null;
                spikes.add(new Spike(seconds, spikier, peakA, peakB));
            }
        }
        return true;
    }

    /** The copy that falls silent where the other has much of the frame's sound. */
    private static @Nullable Side silentSide(float[] a, float[] b) {
        double whole = Math.max(energy(a, 0, a.length), energy(b, 0, b.length));
        for (int from = Bands.FRAME / 4; from + DROPOUT_SAMPLES <= 3 * Bands.FRAME / 4; from += DROPOUT_SAMPLES / 4) {
            double inA = energy(a, from, from + DROPOUT_SAMPLES);
            double inB = energy(b, from, from + DROPOUT_SAMPLES);
            double louder = Math.max(inA, inB);
            if (louder > whole / 30
                    && Math.min(inA, inB) < DROPOUT_DEPTH * louder
                    && isFlatBeside(inA < inB ? a : b, inA < inB ? b : a, from)
                    && spikeAt(a, b) < 0) {
                return Side.ofLarger(inB, inA);
            }
        }
        return null;
    }

    /** A bass note that merely crosses zero there is not. */
    private static boolean isFlatBeside(float[] silent, float[] other, int from) {
        return slopeEnergy(silent, from, from + DROPOUT_SAMPLES)
                < DROPOUT_DEPTH * slopeEnergy(other, from, from + DROPOUT_SAMPLES);
    }

    /** Where the difference is gathered in one spike, or -1 if it is spread out. */
    private static int spikeAt(float[] a, float[] b) {
        float[] difference = new float[a.length];
        int peak = 0;
        for (int i = 0; i < a.length; i++) {
            difference[i] = a[i] - b[i];
            peak = Math.abs(difference[i]) > Math.abs(difference[peak]) ? i : peak;
        }
        boolean central = Math.abs(peak - Bands.HOP) <= Bands.FRAME / 4 + SPIKE_RADIUS;
        return central
                        && energy(difference, peak - SPIKE_RADIUS, peak + SPIKE_RADIUS)
                                > SPIKE_SHARE * energy(difference, 0, a.length)
                ? peak
                : -1;
    }

    private float[] waveform(float[] spectrum, float factor) {
        float[] samples = new float[Bands.FRAME];
        for (int i = 2; i < length; i++) {
            // Fading the band out keeps a click from ringing.
            samples[i] = spectrum[i] * factor * Math.min(1, 2f * (length - i) / length);
        }
        samples[0] = spectrum[0] * factor;
        inverse.realInverse(samples, true);
        return samples;
    }

    private static double energy(float[] samples, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += samples[i] * samples[i];
        }
        return sum;
    }

    private static double slopeEnergy(float[] samples, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double step = samples[i + 1] - samples[i];
            sum += step * step;
        }
        return sum;
    }

    /** Which peaks are at a copy's ceiling is known only at the end. */
    Stream<Fault> faults(float ceilingA, float ceilingB) {
        return Stream.concat(dropouts.stream(), spikes.stream().map(spike -> explain(spike, ceilingA, ceilingB)));
    }

    private static Fault explain(Spike spike, float ceilingA, float ceilingB) {
        Side lower = Side.ofLarger(spike.peakB, spike.peakA);
        float lowerPeak = Math.min(spike.peakA, spike.peakB);
        boolean cutAtCeiling = lowerPeak >= NEAR_CEILING * lower.of(ceilingA, ceilingB)
                && Math.max(spike.peakA, spike.peakB) > 1.005 * lowerPeak;
        if (cutAtCeiling) {
            return new Fault(
                    spike.spikier == lower.other() ? Fault.Type.UNCLEAR : Fault.Type.CLIPPING, lower, spike.seconds);
        }
        return spike.spikier == null
                ? new Fault(Fault.Type.UNCLEAR, lower, spike.seconds)
                : new Fault(Fault.Type.CLICK, spike.spikier, spike.seconds);
    }
}
