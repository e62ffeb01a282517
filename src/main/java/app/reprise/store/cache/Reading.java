package app.reprise.store.cache;

import app.reprise.model.track.Content;
import app.reprise.model.track.Tags;
import org.jspecify.annotations.Nullable;

/**
 * How far a file has been read, with the little of it that a scan needs of every file.
 *
 * @param id of its content, or of its probe while only the opening has been read
 * @param packetDigest null unless it was worth finding out
 */
public record Reading(
        Depth depth,
        long id,
        Tags tags,
        boolean lossless,
        @Nullable String packetDigest) {
    public static final Reading NONE = of(Depth.NONE);
    public static final Reading MAYBE_MOVED = of(Depth.MAYBE_MOVED);
    public static final Reading FAILED = of(Depth.FAILED);

    public enum Depth {
        FAILED,
        NONE,
        /** None either, but it has the size of a known file that is no longer where or as it was. */
        MAYBE_MOVED,
        OPENING,
        /** Its opening has been decoded, and all of its bytes and packets hashed. */
        PACKETS,
        DECODED
    }

    private static Reading of(Depth depth) {
        return new Reading(depth, Content.UNSTORED, Tags.NONE, false, null);
    }

    public static Reading of(StoredContent stored) {
        Content content = stored.content();
        return new Reading(
                stored.isDecoded() ? Depth.DECODED : Depth.PACKETS,
                content.id(),
                content.tags(),
                content.audio().lossless(),
                stored.packetDigest());
    }
}
