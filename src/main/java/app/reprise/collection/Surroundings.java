package app.reprise.collection;

import app.reprise.collection.playlist.CueSheets;
import app.reprise.collection.playlist.Playlists;
import app.reprise.collection.references.ReferenceFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What lies around the audio files of a scan.
 *
 * @param audioFiles all of them, read or not
 * @param otherFiles playlists, CUE sheets, libraries, projects and sidecars
 * @param links for each file that a symbolic link leads to, such a link
 * @param destinations the folders that clean-ups moved copies to
 */
public record Surroundings(
        List<Path> roots,
        List<Path> audioFiles,
        List<Path> otherFiles,
        Map<Path, Path> links,
        List<Path> protectedFolders,
        Set<Path> destinations) {
    /** Whether a walk should note a file that is not audio. */
    public static boolean matters(Path file) {
        return Playlists.isPlaylist(file)
                || CueSheets.isCueSheet(file)
                || ReferenceFormat.mayRefer(file)
                || Sidecars.isSidecar(file);
    }

    /** Those of the other files that name audio files. */
    public List<Path> referringFiles() {
        return otherFiles.stream().filter(file -> !Sidecars.isSidecar(file)).toList();
    }
}
