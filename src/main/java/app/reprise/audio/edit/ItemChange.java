package app.reprise.audio.edit;

import app.reprise.audio.AudioException;
import app.reprise.audio.tags.TagItem;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.StoredItem;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagSet;
import app.reprise.model.tags.Unmapped;
import app.reprise.model.track.ContentHash;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the items that give a file the wanted tags. An item whose fields do not change stays byte for byte. */
final class ItemChange {
    private final TagEditor editor;
    private final ItemWriter writer;
    private final List<TagItem> items;
    private final TagSet now;
    private final TagSet wanted;

    /** @param now all that the file holds, in its other tags too */
    ItemChange(TagEditor editor, TagSet now, TagSet wanted) {
        this.editor = editor;
        this.now = now;
        writer = editor.writer();
        items = editor.items();
        this.wanted = withPlainRating(wanted);
    }

    /** Players read a POPM frame of any rater, but no other kind of rating that names one. */
    private TagSet withPlainRating(TagSet tags) {
        Optional<Tag> added = tags.tags().stream()
                .filter(tag -> TagKeys.isRating(tag.key()) && !now.tags().contains(tag))
                .findFirst();
        if (writer.format().isId3()
                || added.isEmpty()
                || !tags.values(TagKeys.RATING).isEmpty()) {
            return tags;
        }
        return tags.withTags(Stream.concat(
                        Stream.of(Tag.of(TagKeys.RATING, added.get().values().get(0))), tags.tags().stream())
                .toList());
    }

    List<TagItem> items() throws AudioException {
        Map<String, List<Tag>> before = now.byKey();
        Map<String, List<Tag>> after = wanted.byKey();
        Set<String> slots = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .map(writer::slotOf)
                .collect(Collectors.toCollection(HashSet::new));
        Set<ContentHash> pictures = hashes(wanted.pictures());
        boolean rewritesPictures = writer.joinsPictures() && !pictures.equals(hashes(now.pictures()));
        Map<Boolean, List<TagItem>> going = items.stream()
                .collect(Collectors.partitioningBy(item -> slotsOf(item).anyMatch(slots::contains)
                        || item.content().pictures().stream()
                                .anyMatch(picture -> rewritesPictures || !pictures.contains(picture.hash()))));
        going.getOrDefault(true, List.of()).forEach(item -> slotsOf(item).forEach(slots::add));

        List<TagItem> result = new ArrayList<>(going.getOrDefault(false, List.of()));
        List<Picture> kept = TagItem.contentOf(result).pictures();
        boolean hides = editor.hidesOtherTags();
        Map<String, List<Tag>> bySlot = wanted.tags().stream()
                .filter(tag -> slots.contains(writer.slotOf(tag.key())) || (hides && canBeRepeated(tag)))
                .collect(Collectors.groupingBy(
                        tag -> writer.slotOf(tag.key()), LinkedHashMap::new, Collectors.toList()));
        for (List<Tag> slot : bySlot.values()) {
            result.addAll(areCopied(slot) ? copies(slot.stream().map(Tag::stored)) : writer.fields(TagSet.of(slot)));
        }
        Set<ContentHash> shown = hashes(hides || rewritesPictures ? kept : now.pictures());
        result.addAll(writer.pictures(
                wanted.pictures().stream()
                        .filter(picture -> shown.add(picture.hash()))
                        .toList(),
                kept));
        Set<Unmapped> held = Set.copyOf(now.unmapped());
        result.addAll(copies(
                wanted.unmapped().stream().filter(data -> !held.contains(data)).map(Unmapped::stored)));
        return result;
    }

    /** From a lesser tag, in a new one that hides it. */
    private boolean canBeRepeated(Tag tag) {
        return !TagKeys.isOfTheFile(tag.key())
                && (!tag.legacy() || writer.format().isId3());
    }

    private Stream<String> slotsOf(TagItem item) {
        return item.content().tags().stream().map(tag -> writer.slotOf(tag.key()));
    }

    /** Two items of one name would hide each other. */
    private boolean areCopied(List<Tag> slot) {
        return slot.size() == 1 && writer.format().takes(slot.get(0).stored());
    }

    private List<TagItem> copies(Stream<@Nullable StoredItem> stored) {
        return stored.filter(Objects::nonNull).map(writer::copy).toList();
    }

    private static Set<ContentHash> hashes(List<Picture> pictures) {
        return pictures.stream().map(Picture::hash).collect(Collectors.toCollection(HashSet::new));
    }
}
