package app.reprise.model.decision;

import app.reprise.model.result.Mark;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The user's mark on a file, with what identifies that file after a rename or a change of tags. A text that is not
 * known is empty.
 *
 * @param inFavourOf for a related file, the one that stays in its place; null for a copy in a group
 */
public record StoredMark(
        Path path,
        String fileKey,
        String hash,
        String sampleDigest,
        Mark mark,
        @Nullable Other inFavourOf) {
    public record Other(Path path, String hash) {}

    public static StoredMark onCopy(Track copy, Mark mark) {
        return of(copy, mark, null);
    }

    public static StoredMark onRelated(Track file, Track staying) {
        return of(
                file,
                Mark.DEFAULT,
                new Other(staying.path(), staying.content().hash().hex()));
    }

    private static StoredMark of(Track track, Mark mark, @Nullable Other other) {
        Inspection inspection = track.content().inspection();
        String digest = inspection == null ? "" : inspection.sampleDigest();
        return new StoredMark(
                track.path(), track.stamp().fileKey(), track.content().hash().hex(), digest, mark, other);
    }

    boolean hasBytesOf(Track track) {
        return hash.equals(track.content().hash().hex());
    }

    /** File keys are used again after a deletion, so the sound must agree too. */
    boolean hasKeyAndSoundOf(Track track) {
        return !fileKey.isEmpty()
                && fileKey.equals(track.stamp().fileKey())
                && (hasBytesOf(track) || track.content().identities().contains(sampleDigest));
    }

    boolean favours(Track other) {
        return inFavourOf != null
                && (inFavourOf.path.equals(other.path())
                        || inFavourOf.hash.equals(other.content().hash().hex()));
    }
}
