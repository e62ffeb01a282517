package app.reprise.match.verify;

import app.reprise.model.track.Dropout;
import java.util.List;

/**
 * The holes that a decoder reported in one of two recordings. They are a fault of the copy, not an edit of the music.
 *
 * @param holes in the time of {@code a}
 */
record ExcusedDropouts(List<Dropout> holes) {
    /** A file that has lost more is no copy of anything. */
    private static final double MOST_LOST_SECONDS = 3;
    /** Decoders and our own windows spread a hole this far. */
    private static final double SPREAD_SECONDS = 0.45;

    /** If both have holes, each holds sound that the other lacks, and nothing is excused. */
    static ExcusedDropouts of(List<Dropout> inA, List<Dropout> inB, double lagSeconds) {
        List<Dropout> holes = inB.isEmpty()
                ? inA
                : inB.stream()
                        .map(hole -> new Dropout(hole.start() - lagSeconds, hole.seconds()))
                        .toList();
        boolean excusable = (inA.isEmpty() || inB.isEmpty())
                && holes.stream().mapToDouble(Dropout::seconds).sum() <= MOST_LOST_SECONDS;
        return new ExcusedDropouts(excusable ? holes : List.of());
    }

    boolean covers(double time) {
        return holes.stream()
                .anyMatch(hole -> time >= hole.start() - SPREAD_SECONDS
                        && time <= hole.start() + hole.seconds() + SPREAD_SECONDS);
    }
}
