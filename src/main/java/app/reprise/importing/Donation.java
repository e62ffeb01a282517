package app.reprise.importing;

import app.reprise.collection.Holdings;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.track.Track;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a file whose sound the library has, or gets from another, holds besides that.
 *
 * @param carries the names of what can be given to the heir
 * @param left what cannot
 */
public record Donation(@Nullable Heir heir, List<String> carries, List<Spared> left) {
    static final Donation NONE = new Donation(null, List.of(), List.of());

    /** Throws {@link UncheckedIOException} if a file cannot be read. */
    static Donation of(Track copy, Heir heir, Holdings holdings) {
        TagMerge merge = holdings.handover(copy, heir);
        return new Donation(heir, merge.carries(), merge.left());
    }

    public boolean isEmpty() {
        return carries.isEmpty() && left.isEmpty();
    }

    /** All that the library lacks of it now. */
    public List<Spared> lacking() {
        return Stream.concat(left.stream(), TagMerge.reasonsFor(carries).stream())
                .distinct()
                .toList();
    }
}
