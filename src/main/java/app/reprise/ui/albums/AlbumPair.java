package app.reprise.ui.albums;

import app.reprise.model.Track;
import app.reprise.support.PathText;
import app.reprise.ui.common.Names;
import app.reprise.ui.common.Query;
import app.reprise.ui.review.GroupEntry;
import app.reprise.ui.review.Review;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Two folders that hold the same recordings, wholly or partly.
 *
 * @param shared the groups with a copy in each
 */
public record AlbumPair(Side first, Side second, List<GroupEntry> shared) {
    /** A jingle that lies in every folder makes no album of them, and would make their pairs countless. */
    private static final int MOST_FOLDERS = 24;

    /** @param size the number of audio files in the folder */
    record Side(Path folder, int size) {
        boolean holds(Track track) {
            return Names.folderOf(track).equals(folder);
        }

        List<Track> copiesIn(GroupEntry entry) {
            return entry.copies().stream().filter(this::holds).toList();
        }
    }

    private record Folders(Path first, Path second) {}

    /** The pairs that share at least two tracks and at least half of the smaller folder, those sharing most first. */
    public static List<AlbumPair> in(Review review) {
        Map<Folders, List<GroupEntry>> shared = new LinkedHashMap<>();
        for (GroupEntry entry : review.groups()) {
            List<Path> folders = entry.copies().stream()
                    .map(Names::folderOf)
                    .distinct()
                    .sorted()
                    .toList();
            for (int i = 0; i < folders.size() && folders.size() <= MOST_FOLDERS; i++) {
                for (Path other : folders.subList(i + 1, folders.size())) {
                    shared.computeIfAbsent(new Folders(folders.get(i), other), key -> new ArrayList<>())
                            .add(entry);
                }
            }
        }
        Function<Path, Side> side =
                folder -> new Side(folder, review.scanned().folderSizes().getOrDefault(folder, 0));
        return shared.entrySet().stream()
                .map(pair -> new AlbumPair(
                        side.apply(pair.getKey().first), side.apply(pair.getKey().second), pair.getValue()))
                .filter(AlbumPair::isAlbum)
                .sorted(Comparator.comparingInt(pair -> -pair.shared.size()))
                .toList();
    }

    /** The album's tracks: those of the larger folder, unless that is a heap such as Downloads. */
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

    Side opposite(Side side) {
        return side.equals(first) ? second : first;
    }

    /** The side's files that the other side has too. */
    List<Track> copiesOn(Side side) {
        return shared.stream().flatMap(entry -> side.copiesIn(entry).stream()).toList();
    }

    int onlyOn(Side side) {
        return Math.max(0, side.size - copiesOn(side).size());
    }

    List<Path> identity() {
        return List.of(first.folder, second.folder);
    }

    String searchText() {
        return Query.textOf(shared.get(0).copies());
    }

    private boolean isAlbum() {
        return shared.size() >= 2 && 2 * shared.size() >= Math.min(first.size, second.size);
    }
}
