package app.reprise.store.cache;

import app.reprise.match.Matchability;
import app.reprise.model.track.Content;
import org.jspecify.annotations.Nullable;

/**
 * A content with what a scan needs to know before it loads the fingerprint.
 *
 * @param packetDigest null unless it was worth finding out
 */
public record StoredContent(
        Content content,
        int itemCount,
        Matchability matchability,
        @Nullable String packetDigest) {

    public long id() {
        return content.id();
    }

    public boolean isDecoded() {
        return matchability != Matchability.OPENING_ONLY;
    }

    public StoredContent with(Content changed) {
        return new StoredContent(changed, itemCount, matchability, packetDigest);
    }

    public StoredContent withPackets(String digest) {
        return new StoredContent(content, itemCount, matchability, digest);
    }

    /** Equal for the contents that are known to hold the same packets. */
    public String packetKey() {
        return packetDigest != null ? packetDigest : content.hash().hex();
    }
}
