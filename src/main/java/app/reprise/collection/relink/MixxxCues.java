package app.reprise.collection.relink;

import app.reprise.store.rows.Draft;
import app.reprise.store.rows.Relinking;
import app.reprise.store.rows.Row;
import app.reprise.support.Failure;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves a track's cue points, loops and beat grid. Cues count two samples for each frame, and -1 is no position. */
final class MixxxCues {
    static final String TABLE = "cues";

    private static final double TOLERANCE_SECONDS = 0.002;
    private static final String POSITION = "position";
    private static final String LENGTH = "length";
    private static final String BEATS = "beats";
    private static final String MAIN_CUE = "cuepoint";
    private static final int NONE = -1;
    private static final int MAIN = 2;
    private static final int INTRO = 6;
    private static final int OUTRO = 7;
    private static final int AUDIBLE = 8;

    private MixxxCues() {}

    /** The work of a person goes before that of the analysis. */
    static void join(Move move, Row copy, Row heir) throws IOException {
        List<Row> own = move.where(TABLE, Mixxx.TRACK, copy.id());
        List<Row> heirs = move.where(TABLE, Mixxx.TRACK, heir.id());
        boolean isWorkedOn = isWorkedOn(copy, own);
        if (!isWorkedOn(heir, heirs) && (isWorkedOn || (heirs.isEmpty() && gridOf(heir).length == 0))) {
            move.deleteAll(TABLE, Mixxx.TRACK, heir.id());
            give(move, copy, heir);
            return;
        }
        if (isWorkedOn && !holdsAll(heir, heirs, copy, own, move.files.timing())) {
            move.losses.add(Failure.CUES_DIFFER.with());
        }
        move.deleteAll(TABLE, Mixxx.TRACK, copy.id());
    }

    private static boolean isWorkedOn(Row track, List<Row> cues) {
        return track.number("bpm_lock") > 0 || !byHand(cues).isEmpty();
    }

    /** The analysis puts the main cue and the intro where the sound starts, and ends the outro where it stops. */
    private static List<Row> byHand(List<Row> cues) {
        double start = cues.stream()
                .filter(cue -> cue.number("type") == AUDIBLE)
                .mapToDouble(cue -> cue.number(POSITION))
                .findFirst()
                .orElse(0);
        return cues.stream()
                .filter(cue -> switch ((int) cue.number("type")) {
                    case 0, AUDIBLE -> false;
                    case MAIN, INTRO ->
                        (cue.number(POSITION) > 0 && cue.number(POSITION) != start) || cue.number(LENGTH) > 0;
                    case OUTRO -> cue.number(POSITION) != NONE;
                    default -> true;
                })
                .toList();
    }

    private static boolean holdsAll(Row heir, List<Row> heirs, Row copy, List<Row> own, Timing timing) {
        double tolerance = 2 * TOLERANCE_SECONDS * heir.number("samplerate");
        return timing.isExact()
                && (copy.number("bpm_lock") == 0
                        || BeatGrids.moved(copy.text("beats_version"), gridOf(copy), timing)
                                .filter(grid -> Arrays.equals(grid, gridOf(heir)))
                                .isPresent())
                && byHand(own).stream()
                        .map(cue -> cue.with(moved(cue, timing)))
                        .allMatch(cue -> heirs.stream()
                                .anyMatch(other -> Stream.of("type", "hotcue", "label")
                                                .allMatch(column ->
                                                        other.get(column).equals(cue.get(column)))
                                        && Stream.of(POSITION, LENGTH)
                                                .allMatch(column -> Math.abs(other.number(column) - cue.number(column))
                                                        <= tolerance)));
    }

    /** The two may be one track, which gets another file. */
    static void give(Move move, Row copy, Row heir) throws IOException {
        List<Row> cues = move.where(TABLE, Mixxx.TRACK, copy.id());
        if (cues.isEmpty() && gridOf(copy).length == 0) {
            return;
        }
        Timing timing = move.files.timing();
        Optional<byte[]> grid = BeatGrids.moved(copy.text("beats_version"), gridOf(copy), timing);
        if (!timing.isExact() || grid.isEmpty()) {
            move.losses.add(Failure.CUES_INEXACT.with());
        }
        for (Row cue : cues) {
            move.set(cue, moved(cue, timing));
            move.set(cue, Mixxx.TRACK, heir.id());
        }
        Map<String, Object> values = new HashMap<>(Map.of(MAIN_CUE, position(copy.number(MAIN_CUE), timing)));
        if (gridOf(copy).length > 0) {
            Stream.of("bpm", "bpm_lock", "beats_version", "beats_sub_version")
                    .forEach(column -> values.put(column, copy.get(column)));
            values.put(BEATS, ByteBuffer.wrap(grid.orElse(gridOf(copy))));
        }
        move.set(heir, values);
        if (copy.id() == heir.id()) {
            move.notes.putAll(Map.of(Mixxx.TRACK, copy.id(), "scale", timing.scale(), "frames", timing.frames()));
        }
    }

    private static byte[] gridOf(Row track) {
        return Row.bytesOf(track.get(BEATS));
    }

    /** A cue without a start has its end for its length. */
    private static Map<String, Object> moved(Row cue, Timing timing) {
        double length = cue.number(LENGTH);
        return Map.of(
                POSITION,
                position(cue.number(POSITION), timing),
                LENGTH,
                cue.number(POSITION) == NONE && length > 0
                        ? position(length, timing)
                        : 2 * Math.round(length / 2 * timing.scale()));
    }

    private static long position(double samples, Timing timing) {
        return samples == NONE ? NONE : 2 * timing.at(samples / 2);
    }

    /** What was set on the heir's sound must fit the copy's once the track has that file again. */
    static void moveBackNewOnes(Draft draft, Relinking relinking) throws IOException {
        Row notes = new Row("", 0, relinking.notes());
        if (!(notes.get(Mixxx.TRACK) instanceof Long id)) {
            return;
        }
        Timing back = new Timing(notes.number("scale"), notes.number("frames"), true).reversed();
        for (Row cue : draft.where(TABLE, Mixxx.TRACK, id)) {
            draft.update(cue, newOf(cue, moved(cue, back), relinking));
        }
        for (Row track : draft.where(Mixxx.TRACKS, Row.ID, id)) {
            Map<String, Object> values = new HashMap<>(Map.of(MAIN_CUE, position(track.number(MAIN_CUE), back)));
            BeatGrids.moved(track.text("beats_version"), gridOf(track), back)
                    .filter(grid -> grid.length > 0)
                    .ifPresent(grid -> values.put(BEATS, ByteBuffer.wrap(grid)));
            draft.update(track, newOf(track, values, relinking));
        }
    }

    /** Without the columns that are as the relinking left them, which get their very values back. */
    private static Map<String, Object> newOf(Row row, Map<String, Object> values, Relinking relinking) {
        Map<String, Object> changed = new HashMap<>(values);
        relinking.changes().stream()
                .filter(change -> change.table().equals(row.table()) && change.id() == row.id())
                .forEach(change -> changed.keySet()
                        .removeIf(
                                column -> row.get(column).equals(change.after().get(column))));
        return changed;
    }
}
