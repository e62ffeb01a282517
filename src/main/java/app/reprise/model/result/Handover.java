package app.reprise.model.result;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the scan found that a copy gives when it goes.
 *
 * @param albumTrack the same album's track, where that is not the file to keep
 * @param carries the names of what moves to its heir
 */
public record Handover(@Nullable Path albumTrack, List<String> carries) {
    public static final Handover NONE = new Handover(null, List.of());
}
