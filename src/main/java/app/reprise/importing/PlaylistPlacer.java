package app.reprise.importing;

import app.reprise.collection.Surroundings;
import app.reprise.collection.albums.AlbumNames;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.collection.playlist.PlaylistEntries;
import app.reprise.collection.playlist.Playlists;
import app.reprise.model.result.Heir;
import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.scan.walk.FileStampReader;
import app.reprise.support.Cancellation;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import app.reprise.support.text.TitleFolding;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which playlists of a source come, and where. One that the library has already does not come again. */
public final class PlaylistPlacer {
    /** @param hash of the file that holds it */
    public record Placed(DriveList list, ContentHash hash, Path place) {}

    private static final String USUAL_FOLDER = "Playlists";
    private static final String UNICODE = ".m3u8";

    private final Path library;
    private final TargetNames names;
    private final Destinations destinations;
    private final Map<String, List<Path>> ownedByName;
    private final Path folder;
    private final PathLookup lookup = new PathLookup(Set.of());
    private final Map<Path, ContentHash> hashes = new HashMap<>();
    private final Map<List<Object>, Path> coming = new HashMap<>();
    private final List<Placed> placed = new ArrayList<>();

    /** @param around the library's files */
    PlaylistPlacer(Path library, Surroundings around, TargetNames names, Destinations destinations) {
        this.library = library;
        this.names = names;
        this.destinations = destinations;
        List<Path> owned = around.referringFiles().stream()
                .filter(Playlists::isPlaylist)
                .filter(file -> file.startsWith(library) && !names.isInASource(file))
                .toList();
        ownedByName = owned.stream().collect(Collectors.groupingBy(PlaylistPlacer::nameOf));
        Set<Path> albums = around.audioFiles().stream()
                .map(file -> AlbumNames.albumFolder(FileNames.folderOf(file)))
                .collect(Collectors.toSet());
        Map<Path, Long> inFolder =
                owned.stream().collect(Collectors.groupingBy(FileNames::folderOf, Collectors.counting()));
        // One playlist in a folder may be what is left of an album.
        folder = Votes.winner(owned.stream()
                        .map(FileNames::folderOf)
                        .filter(home -> !albums.contains(AlbumNames.albumFolder(home))
                                && (inFolder.getOrDefault(home, 0L) > 2
                                        || home.equals(library)
                                        || TitleFolding.fold(PathText.nameOf(home))
                                                .contains("list"))))
                .orElseGet(() -> names.folder(library, USUAL_FOLDER));
    }

    List<Placed> placed() {
        return placed;
    }

    /** Empty if it cannot be read, or names none of the source's tracks and no stream. */
    Optional<ImportItem> placeFile(Path file, FileStamp stamp, List<Path> roots, PathLookup tracks) {
        try {
            return place(
                    new DriveList(
                            file,
                            List.of(),
                            StalledVolumes.SYSTEM.guard(
                                    List.of(file), () -> PlaylistEntries.read(file, roots, tracks))),
                    stamp);
        } catch (IOException unreadable) {
            Cancellation.check();
            return Optional.empty();
        }
    }

    /** For a list in another program's library. */
    void placeList(DriveList list) {
        try {
            place(list, FileStampReader.of(list.file()));
        } catch (IOException gone) { // The library is then listed as only in the source.
            Cancellation.check();
        }
    }

    private Optional<ImportItem> place(DriveList list, FileStamp stamp) throws IOException {
        Path file = list.file();
        List<Optional<Heir>> heirs = list.entries().stream()
                .map(entry -> destinations.of(entry.files()))
                .toList();
        List<Path> songs = heirs.stream()
                .flatMap(Optional::stream)
                .map(destinations::placeOf)
                .toList();
        if (songs.isEmpty() && list.entries().stream().noneMatch(entry -> PlaylistEntries.isStream(entry.text()))) {
            return Optional.empty();
        }
        boolean isWhole = destinations.playlist(list).isWhole();
        Optional<Path> album = albumOf(list, songs);
        Path wanted = wantedPlace(list, album.orElse(folder));
        List<Object> identity = List.of(
                nameOf(wanted),
                stemsOf(songs.stream()),
                list.entries().stream()
                        .map(PlaylistEntries.Entry::text)
                        .filter(PlaylistEntries::isStream)
                        .toList());
        Path twin = ownedByName.getOrDefault(nameOf(wanted), List.of()).stream()
                .filter(owned -> identity.equals(identityOf(owned)))
                .findFirst()
                // An album that is owned has its order in its names.
                .or(() -> album.filter(any -> heirs.stream()
                                        .allMatch(heir -> heir.filter(found -> !found.comes())
                                                .isPresent())
                                && songs.equals(songs.stream().sorted().toList())
                                && songs.size()
                                        >= destinations.tracksIn(AlbumNames.albumFolder(FileNames.folderOf(file))))
                        .map(any -> songs.get(0)))
                .orElse(coming.get(identity));
        if (twin != null) {
            return Optional.of(ImportItem.ofOtherFile(
                    file,
                    stamp,
                    isWhole ? ImportStatus.OWNED : ImportStatus.OTHER,
                    ImportReason.LIST_OWNED,
                    null,
                    isWhole ? twin : null,
                    list.isAFile() ? names.reserve(wanted) : wanted,
                    false));
        }
        Path place = names.reserve(wanted);
        coming.put(identity, list.isAFile() ? file : place);
        if (!hashes.containsKey(file)) {
            hashes.put(file, ContentHash.of(file));
        }
        placed.add(new Placed(list, Objects.requireNonNull(hashes.get(file)), place));
        return Optional.of(ImportItem.ofOtherFile(
                file, stamp, ImportStatus.OTHER, ImportReason.LIST_COMES, null, null, place, true));
    }

    /** Of a playlist that lies with its songs, if these all get one folder. */
    private static Optional<Path> albumOf(DriveList list, List<Path> songs) {
        Path own = AlbumNames.albumFolder(FileNames.folderOf(list.file()));
        Set<Path> homes = songs.stream().map(FileNames::folderOf).collect(Collectors.toSet());
        if (homes.size() > 1) {
            homes = homes.stream().map(AlbumNames::albumFolder).collect(Collectors.toSet());
        }
        boolean liesWithThem = list.isAFile()
                && list.entries().stream()
                        .flatMap(entry -> entry.files().stream())
                        .allMatch(song ->
                                AlbumNames.albumFolder(FileNames.folderOf(song)).equals(own));
        return liesWithThem && homes.size() == 1 ? homes.stream().findFirst() : Optional.empty();
    }

    private Path wantedPlace(DriveList list, Path home) {
        if (list.isAFile()) {
            Path file = list.file();
            return names.in(
                    home,
                    FileNames.extension(file).equalsIgnoreCase(".m3u") ? file : FileNames.withExtension(file, UNICODE));
        }
        Path place = home;
        int last = list.names().size() - 1;
        for (String name : list.names().subList(0, last)) {
            place = names.folder(place, TargetNames.clean(name));
        }
        return names.file(place, TargetNames.clean(list.names().get(last)), UNICODE);
    }

    private List<Object> identityOf(Path playlist) {
        try {
            List<PlaylistEntries.Entry> entries = PlaylistEntries.read(playlist, List.of(library), lookup);
            return List.of(
                    nameOf(playlist),
                    stemsOf(entries.stream().flatMap(entry -> entry.files().stream())),
                    entries.stream()
                            .map(PlaylistEntries.Entry::text)
                            .filter(PlaylistEntries::isStream)
                            .toList());
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    private static List<Path> stemsOf(Stream<Path> songs) {
        return songs.map(song -> FileNames.withExtension(song, "")).toList();
    }

    /** Without the number that a taken name gets. */
    private static String nameOf(Path playlist) {
        return TitleFolding.fold(FileNames.stem(playlist).replaceFirst(" \\(\\d+\\)$", ""));
    }
}
