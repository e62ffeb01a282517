package app.reprise.quality.health;

import app.reprise.model.health.Problem;
import app.reprise.model.track.Dropout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds where sound stops dead and goes on as before, in mono samples at 11,025 Hz. */
final class GapFinder {

    /** 1.5 ms. */
    private static final int BLOCK = 16;

    private static final double BLOCK_SECONDS = BLOCK / 11_025.0;
    private static final int SHORTEST = 3;
    private static final int LONGEST = (int) (1 / BLOCK_SECONDS);

    /** The sound on either side is measured over so many blocks, close by and further out. */
    private static final int NEAR = 6;

    private static final int FAR = 64;

    /** The largest sample of a block in a gap. A lossy codec leaves a little noise. */
    private static final int SILENT = 4;

    /** -40 dB. */
    private static final int LOUD = 330;

    /** A note that ends has faded, and one that starts is louder than what went before. */
    private static final double STEADY = 2;

    /** More gaps than this are a rhythm, or a noise gate. */
    private static final double MOST_A_SECOND = 0.25;

    private final int[] recent = new int[2 * FAR];
    private final List<Dropout> gaps = new ArrayList<>();
    private long blocks;
    private int filled;
    private int peak;
    private int silentBlocks;
    private int silences;
    private @Nullable Opening opening;

    /** A silence whose end has been seen, but not yet what follows it. */
    private record Opening(long start, long end, double before) {}

    private double beforeSilence;

    void add(short[] samples, int count) {
        for (int i = 0; i < count; ) {
            int end = Math.min(count, i + BLOCK - filled);
            filled += end - i;
            int largest = peak;
            for (; i < end; i++) {
                largest = Math.max(largest, Math.abs(samples[i]));
            }
            peak = largest;
            if (filled == BLOCK) {
                endBlock();
            }
        }
    }

    private void endBlock() {
        if (peak <= SILENT) {
            beforeSilence = silentBlocks++ == 0 ? steadyLevel(blocks - 1, -1) : beforeSilence;
        } else if (silentBlocks > 0) {
            boolean fits = silentBlocks >= SHORTEST && silentBlocks <= LONGEST;
            silences += fits ? 1 : 0;
            opening = fits && beforeSilence > LOUD ? new Opening(blocks - silentBlocks, blocks, beforeSilence) : null;
            silentBlocks = 0;
        }
        recent[(int) (blocks++ % recent.length)] = peak;
        filled = 0;
        peak = 0;
        Opening open = opening;
        if (open != null && blocks == open.end + FAR + 1) {
            double after = steadyLevel(open.end, 1);
            if (after > open.before / STEADY && after < open.before * STEADY && gaps.size() <= Short.MAX_VALUE) {
                gaps.add(new Dropout(open.start * BLOCK_SECONDS, (open.end - open.start) * BLOCK_SECONDS));
            }
            opening = null;
        }
    }

    /** The level from the block after that one outwards, or 0 if it is not as high close by as further out. */
    private double steadyLevel(long edge, int direction) {
        if (edge < FAR) {
            return 0;
        }
        double near = 0;
        double far = 0;
        for (int i = 1; i <= FAR; i++) {
            int level = recent[(int) ((edge + (long) direction * i) % recent.length)];
            near += i <= NEAR ? level / (double) NEAR : 0;
            far += level / (double) FAR;
        }
        return near > far / STEADY && near < far * STEADY ? far : 0;
    }

    Optional<Problem> problem() {
        boolean deliberate =
                silences > Math.max(3, MOST_A_SECOND * blocks * BLOCK_SECONDS) || silences > 2 * gaps.size() + 2;
        return gaps.isEmpty() || deliberate
                ? Optional.empty()
                : Optional.of(Problem.Reason.SILENT_GAPS.at(gaps.size(), gaps));
    }
}
