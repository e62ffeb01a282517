package app.reprise.model.tags;

import app.reprise.model.track.ContentHash;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All that a file, or one entry of its tag, holds besides sound.
 *
 * @param format of the tag that further fields would be written to
 */
public record TagSet(List<Tag> tags, List<Picture> pictures, List<Unmapped> unmapped, TagFormat format) {
    public static final TagSet EMPTY = of(List.of());

    public static TagSet of(List<Tag> tags) {
        return new TagSet(tags, List.of(), List.of(), TagFormat.NONE);
    }

    public static TagSet of(Picture picture) {
        return new TagSet(List.of(), List.of(picture), List.of(), TagFormat.NONE);
    }

    public static TagSet of(Unmapped data) {
        return new TagSet(List.of(), List.of(), List.of(data), TagFormat.NONE);
    }

    public static TagSet join(List<TagSet> parts) {
        return new TagSet(
                parts.stream().flatMap(part -> part.tags.stream()).toList(),
                parts.stream().flatMap(part -> part.pictures.stream()).toList(),
                parts.stream().flatMap(part -> part.unmapped.stream()).toList(),
                TagFormat.NONE);
    }

    public static List<String> valuesOf(List<Tag> tags) {
        return tags.stream().flatMap(tag -> tag.values().stream()).distinct().toList();
    }

    public TagSet in(TagFormat other) {
        return new TagSet(tags, pictures, unmapped, other);
    }

    public TagSet withTags(List<Tag> others) {
        return new TagSet(others, pictures, unmapped, format);
    }

    public boolean isEmpty() {
        return tags.isEmpty() && pictures.isEmpty() && unmapped.isEmpty();
    }

    /** A new map, in the order of the file. */
    public Map<String, List<Tag>> byKey() {
        return tags.stream().collect(Collectors.groupingBy(Tag::key, LinkedHashMap::new, Collectors.toList()));
    }

    public List<String> values(String key) {
        return valuesOf(tags.stream().filter(tag -> tag.key().equals(key)).toList());
    }

    /** The empty string if it has none. */
    public String first(String key) {
        return values(key).stream().findFirst().orElse("");
    }

    public int playCount() {
        return values(TagKeys.PLAY_COUNT).stream()
                .mapToInt(TagKeys::wholeNumber)
                .max()
                .orElse(0);
    }

    /** These, and what a lesser tag of the same file adds: further fields, pictures, comments, lyrics and ratings. */
    public TagSet orElse(TagSet lesser) {
        Map<String, List<Tag>> all = byKey();
        lesser.byKey().forEach((key, theirs) -> {
            List<String> own = valuesOf(all.getOrDefault(key, List.of()));
            if (own.stream().allMatch(value -> TagKeys.isPlaceholder(key, value))
                    && (own.isEmpty()
                            || !valuesOf(theirs).stream().allMatch(value -> TagKeys.isPlaceholder(key, value)))) {
                all.put(key, theirs);
            } else if (!TagKeys.isDescription(key)) {
                all.merge(
                        key,
                        LegacyText.notIn(own, theirs),
                        (first, more) ->
                                Stream.concat(first.stream(), more.stream()).toList());
            }
        });
        Set<ContentHash> shown = pictures.stream().map(Picture::hash).collect(Collectors.toSet());
        return new TagSet(
                all.values().stream().flatMap(List::stream).toList(),
                Stream.concat(
                                pictures.stream(),
                                lesser.pictures.stream().filter(picture -> !shown.contains(picture.hash())))
                        .toList(),
                Stream.concat(unmapped.stream(), lesser.unmapped.stream()).toList(),
                format);
    }

    /** Players take the first picture of no stated type for the cover, where no other is. */
    public TagSet withCoverNamed() {
        List<Integer> types = pictures.stream().map(Picture::type).toList();
        int cover = types.contains(Picture.FRONT) ? -1 : types.indexOf(Picture.OTHER);
        return new TagSet(
                tags,
                IntStream.range(0, pictures.size())
                        .mapToObj(i -> i == cover ? pictures.get(i).as(Picture.FRONT) : pictures.get(i))
                        .toList(),
                unmapped,
                format);
    }

    /** The name of the first field, picture or other part that the other set lacks, or has with other values. */
    public Optional<String> firstMissingIn(TagSet other) {
        Map<String, List<Tag>> theirs = other.byKey();
        Set<ContentHash> shown = other.pictures.stream().map(Picture::hash).collect(Collectors.toSet());
        Set<List<Object>> held = other.unmapped.stream().map(Unmapped::identity).collect(Collectors.toSet());
        Stream<String> fields = byKey().entrySet().stream()
                .filter(field -> field.getKey().equals(TagKeys.PLAY_COUNT)
                        ? playCount() != other.playCount()
                        : !valuesOf(theirs.getOrDefault(field.getKey(), List.of()))
                                .containsAll(valuesOf(field.getValue())))
                .map(field -> field.getKey().toLowerCase(Locale.ROOT));
        return Stream.of(
                        fields,
                        pictures.stream()
                                .filter(picture -> !shown.contains(picture.hash()))
                                .map(any -> TagMerge.PICTURE),
                        unmapped.stream()
                                .filter(data -> !held.contains(data.identity()))
                                .map(Unmapped::name))
                .flatMap(names -> names)
                .findFirst();
    }
}
