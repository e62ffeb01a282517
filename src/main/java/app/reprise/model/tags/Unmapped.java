package app.reprise.model.tags;

import app.reprise.model.need.Spared;
import app.reprise.model.track.ContentHash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something in a file that has no field: cue points, chapters, loops, or data that Reprise does not know.
 *
 * @param kind the reason for which it keeps a copy
 * @param stored null unless it may be copied to another file
 */
public record Unmapped(
        Spared.Reason kind,
        String name,
        ContentHash hash,
        @Nullable StoredItem stored) {
    private static final int LONGEST_NAME = 40;

    public static Unmapped of(Spared.Reason kind, String name, ContentHash hash, @Nullable StoredItem stored) {
        String shown = name.strip().replaceAll("\\p{C}", "_");
        return new Unmapped(kind, shown.substring(0, Math.min(shown.length(), LONGEST_NAME)), hash, stored);
    }

    /** What two files share that hold the same. */
    public List<Object> identity() {
        return List.of(kind, kind == Spared.Reason.UNKNOWN_DATA ? name : "", hash);
    }
}
