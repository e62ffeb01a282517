package app.reprise.cleanup.plan;

import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * The part of the disk that a clean-up looks at. All paths have their links resolved.
 *
 * @param referringFiles the playlists, CUE sheets, libraries and projects that the scan met
 * @param wholeRips for each file of a second rip, the files of the rip that is to stay whole
 * @param outdated whether an earlier method of comparing made the scan
 */
public record Scope(
        List<Path> roots,
        List<Path> protectedFolders,
        List<Path> referringFiles,
        Map<Path, List<Path>> wholeRips,
        boolean outdated,
        SourceFacts sources) {
    public Scope(
            List<Path> roots,
            List<Path> protectedFolders,
            List<Path> referringFiles,
            Map<Path, List<Path>> wholeRips,
            boolean outdated) {
        this(roots, protectedFolders, referringFiles, wholeRips, outdated, SourceFacts.NONE);
    }

    public Scope with(SourceFacts facts) {
        return new Scope(roots, protectedFolders, referringFiles, wholeRips, outdated, facts);
    }

    public boolean protects(Path file) {
        return protectedFolders.stream().anyMatch(file::startsWith);
    }

    public boolean protects(Track track) {
        return track.isProtected() || protects(track.path());
    }

    /** The file's path below the outermost root that holds it, or else its name. */
    public Path relative(Path file) {
        int skipped = roots.stream()
                .filter(root -> file.startsWith(root) && !file.equals(root))
                .mapToInt(Path::getNameCount)
                .min()
                .orElse(file.getNameCount() - 1);
        return file.subpath(skipped, file.getNameCount());
    }
}
