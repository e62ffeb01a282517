package app.reprise.model.tags;

import app.reprise.model.need.Spared;
import app.reprise.support.text.TitleFolding;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What comes of giving one file's tags to another.
 *
 * @param result the heir's tags afterwards
 * @param carries the names of what the heir gains, such as {@code composer}, {@code rating} and {@code cover}
 * @param left what would be lost with the copy all the same
 * @param outranked the titles and other descriptions that give way to different ones
 */
public record TagMerge(TagSet result, List<String> carries, List<Spared> left, List<Tag> outranked) {
    /** Timed lyrics no longer fit a file that starts this much earlier or later. */
    public static final double LYRICS_FIT_SECONDS = 0.5;

    public static final String COVER = "cover";
    public static final String PICTURE = "picture";

    /**
     * @param copyLeads whether the copy is the library's file, whose names and album the heir takes over in an upgrade
     * @param shift by how many seconds the music comes earlier or later in the heir
     * @param codePage the one that the owner named for legacy text
     */
    public record Terms(
            boolean copyLeads, double shift, @Nullable Charset codePage) {}

    public static TagMerge of(TagSet heir, TagSet copy, Terms terms) {
        return new TagMerger(heir, copy, terms).merge();
    }

    /** Whether the heir held all that the copy does already. */
    public boolean changesNothing() {
        return carries.isEmpty() && left.isEmpty();
    }

    /** All that would be lost with the copy if nothing were carried. */
    public List<Spared> withoutCarrying() {
        return Stream.concat(left.stream(), reasonsFor(carries).stream())
                .distinct()
                .toList();
    }

    /** Why a copy stays that has these to give. */
    public static List<Spared> reasonsFor(List<String> carries) {
        return carries.stream()
                .map(name -> switch (name) {
                    case "rating" -> Spared.Reason.RATING;
                    case "lyrics" -> Spared.Reason.LYRICS;
                    case COVER, PICTURE -> Spared.Reason.ONLY_COVER;
                    default -> Spared.Reason.ONLY_TAGS;
                })
                .distinct()
                .sorted()
                .map(Spared.Reason::with)
                .toList();
    }

    /** Whether the tags show that two files are of different albums, or of two editions of one. */
    public static boolean areOfOtherAlbums(TagSet one, TagSet other) {
        Function<String, List<String>> both = key -> Stream.of(one, other)
                .map(tags -> tags.first(key))
                .filter(value -> !value.isBlank() && !TagKeys.isPlaceholder(key, value))
                .map(value -> key.equals(TagKeys.ALBUM) ? TitleFolding.foldAlbum(value) : TitleFolding.fold(value))
                .toList();
        Predicate<String> differs = key -> Set.copyOf(both.apply(key)).size() > 1;
        return differs.test(TagKeys.ALBUM)
                || differs.test(TagKeys.ALBUM_ID)
                || (both.apply(TagKeys.ALBUM).size() < 2 && differs.test(TagKeys.TRACK));
    }
}
