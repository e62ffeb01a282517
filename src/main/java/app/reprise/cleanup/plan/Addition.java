package app.reprise.cleanup.plan;

import app.reprise.model.track.ContentHash;
import app.reprise.model.track.FileStamp;
import app.reprise.support.path.FileNames;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A file that comes into the library, at a place that is free.
 *
 * @param stamp of the source when it was judged
 * @param hash of its bytes, if they have been read
 * @param content what is written there, if not the bytes of the source
 *
 */
public record Addition(
        Path source,
        FileStamp stamp,
        @Nullable ContentHash hash,
        Path target,
        Transfer transfer,
        @Nullable NewContent content) {
    /** Whether the source goes. */
    public boolean moves() {
        return transfer == Transfer.MOVE;
    }

    public long bytes() {
        return content == null ? stamp.bytes() : content.bytes(FileNames.folderOf(target), Map.of()).length;
    }

    /** Whether the new file holds all that the source does. */
    public boolean isWhole() {
        return content == null || content.isWhole();
    }
}
