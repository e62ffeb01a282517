package app.reprise.model.tags;

import app.reprise.model.need.Spared;
import app.reprise.model.track.ContentHash;
import app.reprise.support.text.TitleFolding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out one {@link TagMerge}. It reads and writes nothing. */
final class TagMerger {

    /** Data that Reprise does not know may hold times of any precision. */
    private static final double DATA_FITS_SECONDS = 0.001;

    private static final Pattern TIME = Pattern.compile("[\\[<]\\d+:\\d\\d([.:]\\d+)?[\\]>]");
    private static final Pattern LRC_HEADER = Pattern.compile("(?m)^\\[[a-z]+:.*]");

    private final TagSet stored;
    private final Map<String, List<Tag>> storedByKey;
    private final Map<String, List<Tag>> heir;
    private final Map<String, List<Tag>> copyAsStored;
    private final TagSet copy;
    private final TagMerge.Terms terms;
    private final boolean otherAlbum;

    private final Map<String, List<Tag>> result;
    private final List<Picture> pictures;
    private final List<Unmapped> unmapped;
    private final Set<String> carries = new LinkedHashSet<>();
    private final Set<Spared> left = new LinkedHashSet<>();
    private final List<Tag> outranked = new ArrayList<>();

    TagMerger(TagSet heir, TagSet copy, TagMerge.Terms terms) {
        TagSet own = ProgramNotes.without(LegacyText.resolve(heir, copy, terms.codePage()));
        this.copy = ProgramNotes.without(LegacyText.resolve(copy, heir, terms.codePage()));
        this.heir = own.byKey();
        this.terms = terms;
        stored = heir;
        storedByKey = heir.byKey();
        copyAsStored = copy.byKey();
        otherAlbum = TagMerge.areOfOtherAlbums(own, this.copy);
        result = heir.byKey();
        pictures = new ArrayList<>(heir.pictures());
        unmapped = new ArrayList<>(heir.unmapped());
    }

    TagMerge merge() {
        if (otherAlbum && terms.copyLeads()) {
            result.keySet().removeIf(TagKeys::isOfTheAlbum);
            heir.keySet().removeIf(TagKeys::isOfTheAlbum);
            pictures.removeIf(Picture::isOfTheAlbum);
        }
        Map<String, List<Tag>> offered = copy.byKey();
        offered.keySet().removeIf(key -> isForeign(TagKeys.isOfTheAlbum(key)));
        mergeRatings(offered);
        offered.forEach(this::mergeField);
        mergePictures();
        mergeUnmapped();
        return new TagMerge(
                new TagSet(
                        result.values().stream().flatMap(List::stream).toList(),
                        List.copyOf(pictures),
                        List.copyOf(unmapped),
                        stored.format()),
                List.copyOf(carries),
                List.copyOf(left),
                List.copyOf(outranked));
    }

    private boolean isForeign(boolean ofTheAlbum) {
        return ofTheAlbum && otherAlbum && !terms.copyLeads();
    }

    private void mergeField(String key, List<Tag> theirs) {
        List<String> own = valuesIn(heir, key);
        if (key.equals(TagKeys.LYRICS)) {
            mergeLyrics(own, theirs);
        } else if (key.equals(TagKeys.PLAY_COUNT)) {
            if (copy.playCount() > stored.playCount()) {
                put(key, List.of(Tag.of(key, String.valueOf(copy.playCount()))));
            }
        } else if (TagKeys.isDescription(key)) {
            mergeDescription(key, own, theirs);
        } else if (!TagKeys.isRating(key)) {
            // FFmpeg stores a comment as a description.
            List<String> known = key.equals(TagKeys.COMMENT) || key.equals(TagKeys.DESCRIPTION)
                    ? joined(valuesIn(heir, TagKeys.COMMENT), valuesIn(heir, TagKeys.DESCRIPTION))
                    : own;
            add(key, LegacyText.notIn(known, theirs));
        }
    }

    private void mergeDescription(String key, List<String> own, List<Tag> theirs) {
        List<String> values = TagSet.valuesOf(theirs);
        if (own.isEmpty() || isCutFrom(own, values)) {
            put(key, theirs);
        } else if (own.equals(values)) {
            // The same text, which only the copy has in Unicode.
            if (!own.equals(valuesIn(storedByKey, key)) && values.equals(valuesIn(copyAsStored, key))) {
                put(key, theirs);
            }
        } else if (!isCutFrom(values, own)) {
            outranked.addAll(terms.copyLeads() ? heir.getOrDefault(key, List.of()) : theirs);
            if (terms.copyLeads()) {
                put(key, theirs);
            }
        }
    }

    private static boolean isCutFrom(List<String> start, List<String> whole) {
        return start.size() == 1 && LegacyText.isCutFrom(start.get(0), whole.get(0));
    }

    /** The same words with times are more than without. */
    private void mergeLyrics(List<String> own, List<Tag> theirs) {
        Set<String> known = own.stream().map(TagMerger::wordsOf).collect(Collectors.toSet());
        List<Tag> lacking = theirs.stream()
                .map(tag -> tag.with(tag.values().stream()
                        .filter(text -> own.stream()
                                .noneMatch(mine ->
                                        wordsOf(mine).equals(wordsOf(text)) && (isTimed(mine) || !isTimed(text))))
                        .toList()))
                .filter(tag -> !tag.values().isEmpty())
                .toList();
        List<String> texts = TagSet.valuesOf(lacking);
        boolean differ = !own.isEmpty()
                && TagSet.valuesOf(theirs).stream().map(TagMerger::wordsOf).noneMatch(known::contains);
        if ((differ && !terms.copyLeads())
                || (terms.shift() >= TagMerge.LYRICS_FIT_SECONDS
                        && texts.stream().anyMatch(TagMerger::isTimed))) {
            left.add(Spared.Reason.LYRICS.with());
        } else if (differ) {
            put(TagKeys.LYRICS, theirs);
        } else {
            add(TagKeys.LYRICS, lacking);
        }
    }

    private static boolean isTimed(String lyrics) {
        return TIME.matcher(lyrics).find();
    }

    private static String wordsOf(String lyrics) {
        return TitleFolding.fold(
                TIME.matcher(LRC_HEADER.matcher(lyrics).replaceAll("")).replaceAll(" "));
    }

    private void mergeRatings(Map<String, List<Tag>> offered) {
        Set<String> own = starsIn(heir);
        if (!own.isEmpty() && !own.containsAll(starsIn(offered))) {
            if (!terms.copyLeads()) {
                left.add(Spared.Reason.RATING.with());
                return;
            }
            result.keySet().removeIf(TagKeys::isRating);
            own.clear();
        }
        offered.forEach((key, theirs) -> {
            // Stars that the heir has need carrying only for a rater who looks for their own.
            if (TagKeys.isRating(key) && (own.isEmpty() || !(key.equals(TagKeys.RATING) || result.containsKey(key)))) {
                put(key, theirs);
            }
        });
    }

    private static Set<String> starsIn(Map<String, List<Tag>> tags) {
        return tags.keySet().stream()
                .filter(TagKeys::isRating)
                .flatMap(key -> valuesIn(tags, key).stream())
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Where either file has several of a kind, as pages of a leaflet, nothing shows which is which, so all are kept. */
    private void mergePictures() {
        Set<ContentHash> shown = pictures.stream().map(Picture::hash).collect(Collectors.toCollection(HashSet::new));
        copy.pictures().stream()
                .filter(picture -> !isForeign(picture.isOfTheAlbum()))
                .collect(Collectors.groupingBy(Picture::type, TreeMap::new, Collectors.toList()))
                .forEach((type, theirs) -> {
                    List<Picture> own = pictures.stream()
                            .filter(picture -> picture.type() == type)
                            .toList();
                    boolean rivals = own.size() == 1 && theirs.size() == 1 && type != Picture.OTHER;
                    for (Picture picture : theirs) {
                        boolean wins = !rivals
                                || (terms.copyLeads()
                                        ? !own.get(0).isLargerThan(picture)
                                        : picture.isLargerThan(own.get(0)));
                        if (wins && shown.add(picture.hash())) {
                            pictures.removeAll(rivals ? own : List.of());
                            pictures.add(picture);
                            carries.add(type == Picture.FRONT ? TagMerge.COVER : TagMerge.PICTURE);
                        }
                    }
                });
    }

    private void mergeUnmapped() {
        Set<List<Object>> held = unmapped.stream().map(Unmapped::identity).collect(Collectors.toSet());
        Set<String> taken = unmapped.stream().map(Unmapped::name).collect(Collectors.toSet());
        Set<String> unknown = new TreeSet<>();
        for (Unmapped data : copy.unmapped()) {
            boolean isLyrics = data.kind() == Spared.Reason.LYRICS;
            if (held.contains(data.identity())) {
                continue;
            }
            if (stored.format().takes(data.stored())
                    && !taken.contains(data.name())
                    && terms.shift() < (isLyrics ? TagMerge.LYRICS_FIT_SECONDS : DATA_FITS_SECONDS)) {
                unmapped.add(data);
                carries.add(isLyrics ? "lyrics" : data.name());
            } else if (data.kind() == Spared.Reason.UNKNOWN_DATA) {
                unknown.add(data.name());
            } else {
                left.add(data.kind().with());
            }
        }
        if (!unknown.isEmpty()) {
            left.add(Spared.Reason.UNKNOWN_DATA.with(String.join(", ", unknown)));
        }
    }

    /** After the heir's own, unless those are only placeholders or notes, which would hide it in a player. */
    private void add(String key, List<Tag> more) {
        List<Tag> own = result.getOrDefault(key, List.of());
        if (!more.isEmpty() && fit(more)) {
            result.put(
                    key,
                    heir.containsKey(key) ? joined(own, more) : key.equals(TagKeys.LYRICS) ? more : joined(more, own));
            carries.add(nameOf(key));
        }
    }

    private void put(String key, List<Tag> tags) {
        if (fit(tags)) {
            result.put(key, tags);
            carries.add(nameOf(key));
        }
    }

    /** Only ID3 can hold text in doubt as the bytes that it is. */
    private boolean fit(List<Tag> tags) {
        boolean fit = stored.format().isId3() || tags.stream().noneMatch(Tag::legacy);
        if (!fit) {
            left.add(Spared.Reason.CODE_PAGE.with());
        }
        return fit;
    }

    private static String nameOf(String key) {
        return (TagKeys.isRating(key) ? TagKeys.RATING : key).toLowerCase(Locale.ROOT);
    }

    private static List<String> valuesIn(Map<String, List<Tag>> tags, String key) {
        return TagSet.valuesOf(tags.getOrDefault(key, List.of()));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
