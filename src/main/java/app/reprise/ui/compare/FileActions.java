package app.reprise.ui.compare;

import app.reprise.model.track.Track;
import app.reprise.ui.review.MarkState;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.MenuItem;

/** What the user can decide about the files of a comparison. By default, nothing. */
public interface FileActions {
    /** Empty where files are only compared. */
    default Optional<MarkState> markState(Track track) {
        return Optional.empty();
    }

    /** A few words under the file's name, such as why it is kept. */
    default String note(Track track) {
        return "";
    }

    /** What comparing it with the others showed, and why it stays; sentences, or the empty string. */
    default String evidence(Track track) {
        return "";
    }

    default boolean offersKeep() {
        return false;
    }

    default void keep(Track track) {}

    default void toggleMark(Track track) {}

    default List<MenuItem> moreItems(Track track) {
        return List.of();
    }

    /** The file against which differences are pointed out. */
    default Track baselineAmong(List<Track> all) {
        return all.stream()
                .filter(track -> markState(track).equals(Optional.of(MarkState.KEPT)))
                .findFirst()
                .orElse(all.get(0));
    }
}
