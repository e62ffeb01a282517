package app.reprise.cleanup.plan;

import app.reprise.audio.tags.TagField;
import app.reprise.model.track.Track;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file to keep gains from the copies that go.
 *
 * @param coverFrom the copy whose cover it gets, if any
 */
public record TagRescue(
        Track keep, List<Fill> fills, @Nullable Path coverFrom) {
    public record Fill(TagField field, List<String> values, Path from) {}

    /** Only what comes from these copies. */
    public TagRescue from(Set<Path> copies) {
        return new TagRescue(
                keep,
                fills.stream().filter(fill -> copies.contains(fill.from())).toList(),
                coverFrom != null && copies.contains(coverFrom) ? coverFrom : null);
    }

    public Map<TagField, List<String>> fields() {
        return fills.stream().collect(Collectors.toMap(Fill::field, Fill::values));
    }

    public List<Path> donors() {
        return Stream.concat(fills.stream().map(Fill::from), Stream.ofNullable(coverFrom))
                .distinct()
                .toList();
    }
}
