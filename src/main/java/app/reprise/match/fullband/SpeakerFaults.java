package app.reprise.match.fullband;

import app.reprise.model.verdict.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Runs a {@link FaultFinder} on each speaker's channel, as a hole in the right one is only half a hole in the mid. */
final class SpeakerFaults {
    /** Faults this close in several channels are one. */
    private static final double SAME_FAULT_SECONDS = 0.05;

    /** With a lower fit of the two sides, one copy is mono, and left and right are both the mid. */
    private static final float LEAST_SIDE_FIT = 0.3f;

    private final List<FaultFinder> finders;
    private final RunningGain midGain = new RunningGain();
    private final RunningGain sideGain = new RunningGain();
    private final float[] speakerA;
    private final float[] speakerB;
    private float ceilingA;
    private float ceilingB;

    SpeakerFaults(Bands bands, int channels, double roundingNoise) {
        finders = Stream.generate(() -> new FaultFinder(bands, roundingNoise))
                .limit(channels)
                .toList();
        speakerA = new float[finders.get(0).length()];
        speakerB = new float[speakerA.length];
    }

    /** Returns whether the frame holds a fault. */
    boolean add(FrameSpectra a, FrameSpectra b, double seconds) {
        ceilingA = Math.max(ceilingA, a.peak());
        ceilingB = Math.max(ceilingB, b.peak());
        boolean found = false;
        if (finders.size() > 2) {
            for (int channel = 0; channel < finders.size(); channel++) {
                found |=
                        finders.get(channel).add(a.spectrum(channel), b.spectrum(channel), a.peak(), b.peak(), seconds);
            }
            return found;
        }
        float mid = midGain.update(a.spectrum(0), b.spectrum(0), speakerA.length);
        float side = sideGain.update(a.spectrum(1), b.spectrum(1), speakerA.length);
        boolean stereo = Math.abs(side) > LEAST_SIDE_FIT && Math.abs(side) < 1 / LEAST_SIDE_FIT;
        for (int channel = 0; channel < (stereo ? 2 : 1); channel++) {
            float sign = stereo ? 1 - 2 * channel : 0;
            combine(a, sign, speakerA);
            // The signs of the fits tell whether left and right are swapped.
            combine(b, sign * Math.signum(mid * side), speakerB);
            found |= finders.get(channel).add(speakerA, speakerB, a.peak(), b.peak(), seconds);
        }
        return found;
    }

    private static void combine(FrameSpectra from, float sideSign, float[] into) {
        float[] mid = from.spectrum(0);
        float[] side = from.spectrum(1);
        for (int i = 0; i < into.length; i++) {
            into[i] = mid[i] + sideSign * side[i];
        }
    }

    /** In order of time. */
    List<Fault> faults() {
        List<Fault> all = finders.stream()
                .flatMap(finder -> finder.faults(ceilingA, ceilingB))
                .sorted(Comparator.comparingDouble(Fault::seconds))
                .toList();
        List<Fault> distinct = new ArrayList<>();
        for (Fault fault : all) {
            Fault last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
            if (last == null || fault.seconds() - last.seconds() > SAME_FAULT_SECONDS) {
                distinct.add(fault);
            } else if (fault.type().compareTo(last.type()) < 0) {
                distinct.set(distinct.size() - 1, fault);
            }
        }
        return distinct;
    }

    float ceiling(Side side) {
        return side.of(ceilingA, ceilingB);
    }
}
