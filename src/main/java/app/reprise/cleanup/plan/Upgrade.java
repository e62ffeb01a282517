package app.reprise.cleanup.plan;

import app.reprise.model.need.SpareCause;
import app.reprise.model.need.Spared;
import app.reprise.model.track.Track;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The wish that a better file take the place, the name and the tags of an old one.
 *
 * @param removal of the old file, for the better one
 * @param movesBetter whether the better file leaves its own place, unless something needs it there
 * @param obstacles what the scan found that needs the old file as it is
 */
public record Upgrade(Removal removal, boolean movesBetter, List<Spared> obstacles) {
    /** @param byHand whether it is the user's choice, or rests on other evidence than a verdict */
    public static Upgrade of(Track old, Track better, boolean byHand, boolean movesBetter) {
        return new Upgrade(new Removal(old, better, byHand, Set.of(SpareCause.ALBUM)), movesBetter, List.of());
    }

    /** In spite of the projects and libraries that need the old file. */
    public Upgrade overrulingReferences() {
        return new Upgrade(removal.overruling(SpareCause.REFERENCED), movesBetter, obstacles);
    }

    public Track old() {
        return removal.copy();
    }

    public Track better() {
        return removal.keep();
    }

    /** The old file's path with the better one's extension. */
    public Path target() {
        String extension = FileNames.extension(better().path());
        return extension.equalsIgnoreCase(FileNames.extension(old().path()))
                ? old().path()
                : FileNames.withExtension(old().path(), extension);
    }
}
