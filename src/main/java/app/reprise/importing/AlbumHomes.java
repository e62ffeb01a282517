package app.reprise.importing;

import app.reprise.collection.albums.Album;
import app.reprise.collection.albums.AlbumFile;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds where the library has an album of a source already, if only in part. */
final class AlbumHomes {
    private final Map<Path, List<AlbumFile>> byFolder = new HashMap<>();
    private final Map<String, Set<Path>> foldersByTitle = new HashMap<>();
    private final Map<String, String> titleKeys = new HashMap<>();
    private final Map<Path, Path> albumFolders = new HashMap<>();
    private final Discs discs;
    private final Predicate<Path> isBlank;

    AlbumHomes(List<AlbumFile> library, Discs discs, Predicate<Path> isBlank) {
        this.discs = discs;
        this.isBlank = isBlank;
        library.forEach(this::add);
    }

    /** For a file that the library has, or is about to get. */
    void add(AlbumFile file) {
        byFolder.computeIfAbsent(folderOf(file.path()), key -> new ArrayList<>())
                .add(file);
        foldersByTitle.computeIfAbsent(titleOf(file), key -> new TreeSet<>()).add(folderOf(file.path()));
    }

    /** Whether it holds audio, or is about to. */
    boolean isOccupied(Path folder) {
        return byFolder.containsKey(folder);
    }

    /** @param copies for each track, where the library has the same recording */
    Optional<Path> homeOf(List<AlbumFile> tracks, Function<AlbumFile, Stream<Path>> copies) {
        Map<Path, Integer> shared = new TreeMap<>();
        tracks.forEach(track -> copies.apply(track)
                .map(this::folderOf)
                .distinct()
                .forEach(folder -> shared.merge(folder, 1, Integer::sum)));
        return shared.entrySet().stream()
                .filter(folder -> isSameAlbum(tracks, folder.getKey(), folder.getValue()))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .or(() -> isMixed(tracks) ? Optional.empty() : byTagsAlone(tracks));
    }

    private boolean isSameAlbum(List<AlbumFile> tracks, Path folder, int shared) {
        List<AlbumFile> theirs = byFolder.getOrDefault(folder, List.of());
        String title = titleOf(tracks);
        String other = titleOf(theirs);
        if (isMixed(tracks)) {
            return (isMixed(theirs) && 2 * shared > Math.max(tracks.size(), theirs.size()))
                    || isNamedAlike(tracks, folder);
        } else if (!title.isEmpty()
                && theirs.stream().anyMatch(file -> titleOf(file).equals(title))) {
            // Another edition is an album of its own, unless it has nothing more.
            return shared == tracks.size() || editionOf(tracks).equals(editionOf(theirs));
        } else if (title.isEmpty() || other.isEmpty()) {
            return shared > 1 ? 2 * shared >= Math.min(tracks.size(), theirs.size()) : isNamedAlike(tracks, folder);
        }
        return shared == tracks.size() && shared == theirs.size();
    }

    /** One song in common makes no album, unless it is the first of an import that was stopped. */
    private boolean isNamedAlike(List<AlbumFile> tracks, Path folder) {
        return PathText.nameOf(folder)
                .equals(PathText.nameOf(folderOf(tracks.get(0).path())));
    }

    /** Tracks that the one album of their title and artist lacks, by their numbers. */
    private Optional<Path> byTagsAlone(List<AlbumFile> tracks) {
        String title = titleOf(tracks);
        List<Path> homes = foldersByTitle.getOrDefault(title, Set.of()).stream()
                .filter(folder -> !title.isEmpty())
                .filter(folder -> {
                    List<AlbumFile> theirs = byFolder.getOrDefault(folder, List.of()).stream()
                            .filter(file -> titleOf(file).equals(title))
                            .toList();
                    return editionOf(tracks).equals(editionOf(theirs))
                            && tracks.stream()
                                    .allMatch(track -> !artistOf(track).isEmpty()
                                            && theirs.stream()
                                                    .anyMatch(file ->
                                                            artistOf(file).equals(artistOf(track)))
                                            && hasRoomFor(track, folder));
                })
                .toList();
        return homes.size() == 1 ? Optional.of(homes.get(0)) : Optional.empty();
    }

    /** Whether no file of that album has the track's number, on its disc. A blank one does not count. */
    boolean hasRoomFor(AlbumFile track, Path home) {
        return inPlaceOf(track, home).allMatch(isBlank);
    }

    /** The files of that album that have the track's number, on its disc. */
    Stream<Path> inPlaceOf(AlbumFile track, Path home) {
        return filesOf(home, List.of(track)).stream()
                .filter(file -> Album.numberOf(track) >= 0
                        && Album.numberOf(file) == Album.numberOf(track)
                        && discs.slotOf(file).equals(discs.slotOf(track)))
                .map(AlbumFile::path);
    }

    /** Of the files in the folder, those that are of the tracks' album. */
    List<AlbumFile> filesOf(Path home, List<AlbumFile> tracks) {
        String title = titleOf(tracks);
        List<AlbumFile> all = byFolder.getOrDefault(home, List.of());
        return all.stream().noneMatch(file -> titleOf(file).equals(title)) || title.isEmpty()
                ? all
                : all.stream()
                        .filter(file -> titleOf(file).isEmpty() || titleOf(file).equals(title))
                        .toList();
    }

    boolean holdsOnly(Path home, List<AlbumFile> album) {
        return byFolder.getOrDefault(home, List.of()).size() == album.size();
    }

    Path folderOf(Path file) {
        return albumFolders.computeIfAbsent(FileNames.folderOf(file), AlbumNames::albumFolder);
    }

    String titleOf(List<AlbumFile> files) {
        return files.stream()
                .map(this::titleOf)
                .filter(title -> !title.isEmpty())
                .findFirst()
                .orElse("");
    }

    private String titleOf(AlbumFile file) {
        return titleKeys.computeIfAbsent(file.tags().album(), AlbumNames::titleKey);
    }

    static Set<String> editionOf(List<AlbumFile> files) {
        return files.isEmpty()
                ? Set.of()
                : AlbumNames.editionWords(PathText.nameOf(AlbumNames.albumFolder(
                                FileNames.folderOf(files.get(0).path())))
                        + " " + files.get(0).tags().album());
    }

    private static String artistOf(AlbumFile file) {
        return TitleFolding.fold(
                file.tags().albumArtist().isEmpty()
                        ? file.tags().artist()
                        : file.tags().albumArtist());
    }

    private boolean isMixed(List<AlbumFile> files) {
        return files.stream()
                        .map(this::titleOf)
                        .filter(title -> !title.isEmpty())
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }
}
