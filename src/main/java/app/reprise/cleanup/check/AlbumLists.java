package app.reprise.cleanup.check;

import app.reprise.audio.AudioExtensions;
import app.reprise.cleanup.plan.Removal;
import app.reprise.cleanup.plan.Scope;
import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.PathLookup;
import app.reprise.collection.playlist.Playlists;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import app.reprise.support.path.FileNames;
import app.reprise.support.path.PathText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The CUE sheets and playlists of the album images and tracks that go for their other form. No entry can be pointed at that. */
final class AlbumLists {
    /** Each list that names only such files, and those files. */
    private final Map<Path, Set<Path>> going = new TreeMap<>();

    /** For each such file that a further playlist names, that playlist. */
    private final Map<Path, Path> named = new HashMap<>();

    AlbumLists(List<Removal> removals, Set<Path> cueSheets, Scope scope) {
        Map<Path, Path> keepers = new HashMap<>();
        removals.stream()
                .filter(removal -> !removal.otherForm().isEmpty())
                .forEach(removal ->
                        keepers.put(removal.copy().path(), removal.keep().path()));
        Set<Path> folders = keepers.keySet().stream().map(FileNames::folderOf).collect(Collectors.toSet());
        for (Path sheet : cueSheets) {
            if (folders.contains(FileNames.folderOf(sheet))) {
                addSheet(sheet, keepers.keySet());
            }
        }
        Playlists playlists = new Playlists(keepers, scope.roots());
        scope.referringFiles().stream()
                .filter(file -> !keepers.isEmpty() && Playlists.isPlaylist(file))
                .forEach(file -> addPlaylist(file, playlists, folders.contains(FileNames.folderOf(file))));
    }

    private void addSheet(Path sheet, Set<Path> leaving) {
        try (Stream<Path> beside = Files.list(FileNames.folderOf(sheet))) {
            Set<Path> files = CueSheets.read(
                            sheet,
                            new PathLookup(
                                    beside.filter(AudioExtensions::hasAudioName).collect(Collectors.toSet())))
                    .files();
            if (!files.isEmpty() && leaving.containsAll(files)) {
                going.put(sheet, files);
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // It stays, and with it the files that it may name.
        }
    }

    private void addPlaylist(Path playlist, Playlists playlists, boolean beside) {
        try {
            Playlists.Repair repair = playlists.repair(playlist);
            Set<Path> files =
                    repair.entries().stream().map(Playlists.Entry::copy).collect(Collectors.toSet());
            if (beside && !files.isEmpty() && repair.entries().size() == repair.size()) {
                going.put(playlist, files);
            } else {
                files.forEach(file -> named.put(file, playlist));
            }
        } catch (IOException unreadable) {
            // The scan has said so.
        }
    }

    Map<Path, Set<Path>> going() {
        return going;
    }

    void requireUnnamed(Path file) throws RefusedException {
        Path playlist = named.get(file);
        if (playlist != null) {
            throw new RefusedException(Failure.NAMED_BY_PLAYLIST.with(PathText.of(playlist)));
        }
    }
}
