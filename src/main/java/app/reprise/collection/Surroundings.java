package app.reprise.collection;

import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.Playlists;
import app.reprise.collection.references.ReferenceFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * What lies around the audio files of a scan.
 *
 * @param audioFiles all of them, read or not
 * @param referringFiles the playlists, CUE sheets, libraries and projects, named ones too
 * @param otherFiles all that is not audio
 * @param links for each file that a symbolic link leads to, such a link
 * @param destinations the folders that clean-ups moved copies to
 * @param mainFolders the person's library with what it holds through links, if they have named it
 */
public record Surroundings(
        List<Path> roots,
        List<Path> audioFiles,
        List<Path> referringFiles,
        List<Path> otherFiles,
        Map<Path, Path> links,
        List<Path> protectedFolders,
        Set<Path> destinations,
        List<Path> mainFolders) {
    /** @param mayRefer the files whose needs count, wherever they lie */
    public Surroundings only(Predicate<Path> inside, Predicate<Path> mayRefer) {
        return new Surroundings(
                roots.stream().filter(inside).toList(),
                audioFiles.stream().filter(inside).toList(),
                referringFiles.stream().filter(mayRefer).toList(),
                otherFiles.stream().filter(inside).toList(),
                links,
                protectedFolders,
                destinations,
                mainFolders);
    }

    /** Whether it is named like a playlist, a CUE sheet, a library or a project. */
    public static boolean mayRefer(Path file) {
        return Playlists.isPlaylist(file) || CueSheets.isCueSheet(file) || ReferenceFormat.mayRefer(file);
    }

    /** Whether it is known by its name to bear on audio files. */
    public static boolean matters(Path file) {
        return mayRefer(file) || Sidecars.isSidecar(file);
    }
}
