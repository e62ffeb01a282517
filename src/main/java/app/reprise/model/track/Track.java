package app.reprise.model.track;

import app.reprise.support.path.Located;
import java.nio.file.Path;

/**
 * One physical file as a scan saw it.
 *
 * @param path absolute, with links resolved
 * @param isProtected whether it lies in a protected folder, and so is never marked
 */
public record Track(Path path, FileStamp stamp, Content content, boolean isProtected) implements Located {
    public Tags tags() {
        return content.tags();
    }

    public AudioProperties audio() {
        return content.audio();
    }

    public long bytes() {
        return stamp.bytes();
    }
}
