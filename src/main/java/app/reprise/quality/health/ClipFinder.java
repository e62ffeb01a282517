package app.reprise.quality.health;

import app.reprise.model.health.Problem;
import app.reprise.model.track.Dropout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Finds the peaks that are cut flat: runs of one channel's samples at the largest value of a lossless file. */
final class ClipFinder {

    /** Three equal samples can be the top of a bass note. */
    private static final int SHORTEST_RUN = 4;

    /** A few are in most loud masters, and are not heard. */
    private static final double FEWEST_A_SECOND = 2;

    private static final int FEWEST = 20;

    /** -20 dB. In a fainter file, rounding alone makes equal samples. */
    private static final int LOWEST_CEILING = Integer.MAX_VALUE / 10;

    /** The two ceilings of 16-bit audio are a step apart, and dither after clipping adds one more. */
    private static final int SLACK = 2 << 16;

    private final int channels;
    private final int sampleRate;
    private final int[] runs;
    private final List<Dropout> places = new ArrayList<>();
    private int ceiling = LOWEST_CEILING;
    private long count;
    private long samplesSeen;

    ClipFinder(int sampleRate, int channels) {
        this.sampleRate = sampleRate;
        this.channels = channels;
        runs = new int[channels];
    }

    /** @param peak the largest size among them, which spares a look at most blocks */
    void add(int[] samples, int length, int peak) {
        if (peak - SLACK > ceiling) {
            count = 0;
            places.clear();
        }
        ceiling = Math.max(ceiling, peak);
        if (peak < ceiling - SLACK) {
            Arrays.fill(runs, 0);
        } else {
            for (int channel = 0; channel < channels; channel++) {
                countRuns(samples, length, channel);
            }
        }
        samplesSeen += length;
    }

    private void countRuns(int[] samples, int length, int channel) {
        int run = runs[channel];
        for (int i = channel; i < length; i += channels) {
            run = (samples[i] ^ samples[i] >> 31) >= ceiling - SLACK ? run + 1 : 0;
            if (run == SHORTEST_RUN) {
                note((double) (samplesSeen + i) / channels / sampleRate);
            }
        }
        runs[channel] = run;
    }

    /** Clipping within a second of the last is the same place. */
    private void note(double seconds) {
        count++;
        if (places.size() < Problem.MOST_PLACES
                && (places.isEmpty() || seconds > places.get(places.size() - 1).start() + 1)) {
            places.add(new Dropout(seconds, 0));
        }
    }

    Optional<Problem> problem() {
        return count >= Math.max(FEWEST, FEWEST_A_SECOND * samplesSeen / channels / sampleRate)
                ? Optional.of(Problem.Reason.FLAT_PEAKS.at(count, places))
                : Optional.empty();
    }
}
