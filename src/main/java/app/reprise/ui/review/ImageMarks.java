package app.reprise.ui.review;

import app.reprise.model.decision.StoredMark;
import app.reprise.model.result.ImageMatch;
import app.reprise.model.result.Mark;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What the user has marked in the album images of a review, and in their other forms. */
final class ImageMarks {
    private final List<ImageMatch> matches;
    private final Map<Path, Track> marked = new HashMap<>();

    ImageMarks(List<ImageMatch> scanned) {
        matches = new ArrayList<>(scanned);
        index();
    }

    List<ImageMatch> matches() {
        return List.copyOf(matches);
    }

    Collection<Track> marked() {
        return marked.values();
    }

    boolean isMarked(Track file) {
        return marked.containsKey(file.path());
    }

    /** Marks the files of the match that are wanted and can go, and unmarks the others. Returns what is to be stored. */
    List<StoredMark> mark(ImageMatch match, Predicate<Track> wanted) {
        List<StoredMark> changes = new ArrayList<>();
        matches.replaceAll(before -> {
            if (!before.image().path().equals(match.image().path())
                    || !before.other().equals(match.other())) {
                return before;
            }
            ImageMatch after = before.marking(wanted);
            for (Track file : before.files()) {
                boolean goes = after.marked().contains(file.path());
                if (goes != before.marked().contains(file.path())) {
                    changes.add(
                            goes
                                    ? StoredMark.onRelated(
                                            file, before.otherFormOf(file).get(0))
                                    : StoredMark.onCopy(file, Mark.DEFAULT));
                }
            }
            return after;
        });
        index();
        return changes;
    }

    List<StoredMark> unmark(Track file) {
        return matches().stream()
                .filter(match -> match.marked().contains(file.path()))
                .flatMap(match ->
                        mark(
                                match,
                                other -> match.marked().contains(other.path())
                                        && !other.path().equals(file.path()))
                                .stream())
                .toList();
    }

    private void index() {
        marked.clear();
        matches.forEach(match -> match.files().stream()
                .filter(file -> match.marked().contains(file.path()))
                .forEach(file -> marked.put(file.path(), file)));
    }
}
