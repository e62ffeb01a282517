package app.reprise.model.track;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one sequence of bytes, however many files hold it.
 *
 * @param id its row in the database, or {@link #UNSTORED}
 */
public record Content(
        long id,
        ContentHash hash,
        AudioProperties audio,
        Tags tags,
        @Nullable Inspection inspection) {
    public static final long UNSTORED = 0;

    public Content inspected(Inspection result) {
        return new Content(id, hash, audio, tags, result);
    }

    /** Its hash, and its samples' digest if known, which outlives a change of tags. */
    public List<String> identities() {
        return inspection == null ? List.of(hash.hex()) : List.of(hash.hex(), inspection.sampleDigest());
    }

    public boolean hasSameSamplesAs(Content other) {
        Inspection theirs = other.inspection;
        return inspection != null && theirs != null && inspection.sampleDigest().equals(theirs.sampleDigest());
    }
}
