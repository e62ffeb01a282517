package app.reprise.cleanup.plan;

import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that comes into the library, at a place that is free.
 *
 * @param stamp of the source when it was judged
 * @param hash of its bytes, if a scan has read it
 * @param moves whether the source goes
 */
public record Addition(
        Path source, FileStamp stamp, @Nullable ContentHash hash, Path target, boolean moves) {}
