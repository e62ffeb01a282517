package app.reprise.collection;

import app.reprise.audio.edit.TagFile;
import app.reprise.model.need.Spared;
import app.reprise.model.result.Group;
import app.reprise.model.result.Heir;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.Track;
import app.reprise.support.system.ExtendedAttributes;
import app.reprise.support.work.StalledVolumes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says what a file holds besides its sound, and what becomes of that if it goes. */
public final class Holdings {
    private final Function<Track, TagSet> tags;
    private final Function<Track, ExtendedAttributes> attributes;
    private final CarryRules rules;

    public Holdings(Function<Track, TagSet> tags, Function<Track, ExtendedAttributes> attributes, CarryRules rules) {
        this.tags = tags;
        this.attributes = attributes;
        this.rules = rules;
    }

    /** Opens the files for each question, which throws {@link UncheckedIOException} if that fails. */
    public static Holdings asTheyAre(CarryRules rules) {
        return new Holdings(
                track -> unchecked(() -> TagFile.read(track.path())),
                track -> unchecked(() -> ExtendedAttributes.of(track.path())),
                rules);
    }

    private static <T> T unchecked(StalledVolumes.Work<T> read) {
        try {
            return read.run();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How many kinds of thing it holds that no tag can carry. */
    int count(Track track) {
        return (int) tags.apply(track).unmapped().stream()
                        .map(Unmapped::kind)
                        .distinct()
                        .count()
                + attributes.apply(track).values().size();
    }

    int playCount(Track track) {
        return tags.apply(track).playCount();
    }

    public TagMerge handover(Track copy, Heir heir) {
        return handover(copy, heir, null);
    }

    /** @param gained the heir's tags, if earlier copies have given it any */
    TagMerge handover(Track copy, Heir heir, @Nullable TagSet gained) {
        TagMerge merge = areIdentical(copy, heir.track())
                ? new TagMerge(TagSet.EMPTY, List.of(), List.of(), List.of())
                : rules.merge(heir, gained != null ? gained : tags.apply(heir.track()), tags.apply(copy));
        return new TagMerge(
                merge.result(),
                merge.carries(),
                Stream.concat(merge.left().stream(), attributesLost(copy, heir.track()))
                        .toList(),
                merge.outranked());
    }

    /** What may go with the kept file if the user keeps another. */
    List<Spared> lostWithKeeper(Group group) {
        Track keep = group.keep();
        return group.members().stream()
                .skip(1)
                .flatMap(other -> Stream.concat(
                        areIdentical(keep, other.track())
                                ? Stream.empty()
                                : rules
                                        .mergeIfWritable(
                                                tags.apply(other.track()),
                                                tags.apply(keep),
                                                Math.abs(other.offsetSeconds()))
                                        .left()
                                        .stream(),
                        attributesLost(keep, other.track())))
                .distinct()
                .toList();
    }

    private Stream<Spared> attributesLost(Track copy, Track heir) {
        return attributesLost(attributes.apply(copy), attributes.apply(heir)).stream();
    }

    public static List<Spared> attributesLost(ExtendedAttributes copy, ExtendedAttributes heir) {
        List<String> names = copy.lackingIn(heir);
        return names.isEmpty() ? List.of() : List.of(Spared.Reason.ATTRIBUTES.with(String.join(", ", names)));
    }

    private static boolean areIdentical(Track one, Track other) {
        return one.content().hash().equals(other.content().hash());
    }
}
