package app.reprise.scan.walk;

import app.reprise.model.track.Content;
import app.reprise.model.track.FileStamp;
import app.reprise.model.track.Track;
import app.reprise.support.path.Located;
import java.nio.file.Path;

/** An audio file that the walk met, by its real path. */
public record FoundFile(Path path, FileStamp stamp, boolean isProtected) implements Located {
    public Track holding(Content content) {
        return new Track(path, stamp, content, isProtected);
    }
}
