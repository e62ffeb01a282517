package app.reprise.fingerprint;

import app.reprise.fingerprint.ChromaImage.Area;
import java.util.List;

/** Which part of a classifier's rectangle is weighed against the rest. */
enum ClassifierFilter {
    WHOLE,
    UPPER_BANDS,
    LATER_FRAMES,
    CHECKER,
    MIDDLE_BANDS,
    MIDDLE_FRAMES;

    /** That part, of a rectangle that starts at the oldest row. */
    List<Area> part(int low, int bands, int frames) {
        int high = low + bands;
        int middle = low + bands / 2;
        return switch (this) {
            case WHOLE -> List.of(new Area(0, frames, low, high));
            case UPPER_BANDS -> List.of(new Area(0, frames, middle, high));
            case LATER_FRAMES -> List.of(new Area(frames / 2, frames, low, high));
            case CHECKER -> List.of(new Area(0, frames / 2, middle, high), new Area(frames / 2, frames, low, middle));
            case MIDDLE_BANDS -> List.of(new Area(0, frames, low + bands / 3, low + 2 * (bands / 3)));
            case MIDDLE_FRAMES -> List.of(new Area(frames / 3, 2 * (frames / 3), low, high));
        };
    }
}
