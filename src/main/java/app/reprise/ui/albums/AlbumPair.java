package app.reprise.ui.albums;

import app.reprise.model.AlbumMatch;
import app.reprise.model.Track;
import app.reprise.support.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Query;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.Review;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * Two albums that hold the same recordings, wholly or partly.
 *
 * @param shared the groups with a copy in each
 */
public record AlbumPair(Rip first, Rip second, List<GroupEntry> shared, boolean twoRips) {
    /** @param size the number of its tracks */
    record Rip(Path folder, int size, Set<Path> files) {
        static Rip of(AlbumMatch.Part album) {
            return new Rip(album.folder(), album.size(), Set.copyOf(album.shared()));
        }

        boolean holds(Track track) {
            return files.contains(track.path());
        }

        List<Track> copiesIn(GroupEntry entry) {
            return entry.copies().stream().filter(this::holds).toList();
        }
    }

    /** The scan's pairs, as far as their tracks are still in common groups. */
    public static List<AlbumPair> in(Review review) {
        return review.scanned().albums().stream()
                .map(match -> {
                    Rip second = Rip.of(match.second());
                    List<GroupEntry> shared = match.first().shared().stream()
                            .flatMap(file -> review.groupOf(file).stream())
                            .distinct()
                            .filter(entry -> !second.copiesIn(entry).isEmpty())
                            .toList();
                    return new AlbumPair(Rip.of(match.first()), second, shared, match.twoRips());
                })
                .filter(pair -> !pair.shared.isEmpty())
                .toList();
    }

    /** The album's tracks: those of the larger, unless that is a far longer compilation. */
    int total() {
        int smaller = Math.min(first.size, second.size);
        int larger = Math.max(first.size, second.size);
        return Math.max(shared.size(), larger > 2 * smaller ? smaller : larger);
    }

    /** The folders by the last names in their paths that tell them apart. */
    List<String> places() {
        Path one = first.folder;
        Path other = second.folder;
        while (one.getFileName() != null && Objects.equals(one.getFileName(), other.getFileName())) {
            one = Names.folderOf(one);
            other = Names.folderOf(other);
        }
        return List.of(PathText.nameOf(one), PathText.nameOf(other));
    }

    Rip opposite(Rip side) {
        return side.equals(first) ? second : first;
    }

    /** The side's files that the other side has too. */
    List<Track> copiesOn(Rip side) {
        return shared.stream().flatMap(entry -> side.copiesIn(entry).stream()).toList();
    }

    int onlyOn(Rip side) {
        return Math.max(0, side.size - copiesOn(side).size());
    }

    List<Path> identity() {
        return List.of(first.folder, second.folder);
    }

    String searchText() {
        return Query.textOf(shared.get(0).copies());
    }
}
