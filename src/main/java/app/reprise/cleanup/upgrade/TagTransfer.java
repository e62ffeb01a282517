package app.reprise.cleanup.upgrade;

import app.reprise.audio.edit.TagAdditions;
import app.reprise.audio.edit.TagWriter;
import app.reprise.audio.tags.TagField;
import app.reprise.audio.tags.TagNames;
import app.reprise.audio.tags.TagReader;
import app.reprise.cleanup.disk.Disk;
import app.reprise.model.track.Inspection;
import app.reprise.model.track.Tags;
import app.reprise.model.track.Track;
import app.reprise.quality.measure.Inspector;
import app.reprise.support.Failure;
import app.reprise.support.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What it takes to give a better file the tags of the one that it replaces. It keeps its own where the old file has none, but
 * for those that would set it apart from the rest of the album.
 *
 * @param dropped the keys of its own tags that go
 * @param expected the old file's fields
 */
record TagTransfer(Track better, Set<String> dropped, TagAdditions additions, Map<TagField, List<String>> expected) {
    /** Empty if the two have the same tags already. Fails if they cannot be written. */
    static Optional<TagTransfer> between(Track old, Track better) throws IOException {
        Map<TagField, List<String>> theirs = TagReader.fields(old.path(), old.tags());
        // What a ripper puts where it knows no name is no tag.
        better.tags().namesLackingIn(old.tags()).forEach(name -> theirs.remove(TagField.valueOf(name.name())));
        Map<TagField, List<String>> own = TagReader.fields(better.path(), better.tags());
        Map<String, String> theirFurther = TagNames.furtherTagsOf(old.path());
        Map<String, String> ownFurther = TagNames.furtherTagsOf(better.path());
        Predicate<String> setsApart = key -> theirs.containsKey(TagField.ALBUM) && TagNames.isOfTheAlbum(key);

        Map<TagField, List<String>> fields = new EnumMap<>(own);
        fields.keySet().removeIf(field -> setsApart.test(field.name()));
        fields.putAll(theirs);
        Map<String, String> further = new TreeMap<>(theirFurther);
        further.entrySet().removeAll(ownFurther.entrySet());
        Optional<byte[]> cover = TagReader.cover(old.path())
                .filter(image ->
                        !Arrays.equals(image, TagReader.cover(better.path()).orElse(null)));

        Set<String> dropped = new TreeSet<>();
        for (TagField field : TagField.values()) {
            if (!Objects.equals(fields.get(field), own.get(field))) {
                // Some kinds of tag hold a number and its total in one place.
                Stream.of(field, field.isPosition() ? field.counterpart() : field)
                        .forEach(changed -> dropped.add(changed.name()));
            }
        }
        further.keySet().forEach(name -> dropped.add(TagNames.keyOf(name)));
        ownFurther.keySet().stream()
                .filter(name -> !theirFurther.containsKey(name))
                .map(TagNames::keyOf)
                .filter(setsApart)
                .forEach(dropped::add);
        cover.ifPresent(image -> dropped.add(TagNames.COVER));
        if (dropped.isEmpty()) {
            return Optional.empty();
        }
        try (TagWriter writer = TagWriter.of(better.path())) {
            writer.requireRemovable(dropped);
        }
        return Optional.of(
                new TagTransfer(better, dropped, new TagAdditions(fields, cover.orElse(null), further), theirs));
    }

    /** Writes the better file with those tags over a scratch file, and fails unless it has them and the same samples. */
    void writeTo(Path scratch, Disk disk) throws IOException {
        Path cleared = Files.createTempFile("reprise-", ".upgrade");
        try {
            try (TagWriter writer = TagWriter.of(better.path())) {
                disk.overwrite(cleared, out -> writer.writeWithout(dropped, out));
            }
            try (TagWriter writer = TagWriter.of(cleared)) {
                disk.overwrite(scratch, out -> writer.write(additions, Tags.NONE, out));
                writer.requireWholeIn(scratch);
            }
        } finally {
            Files.deleteIfExists(cleared);
        }
        Inspection known = better.content().inspection();
        if (!Inspector.inspect(scratch)
                .sampleDigest()
                .equals((known != null ? known : Inspector.inspect(better.path())).sampleDigest())) {
            throw new RefusedException(Failure.WOULD_CHANGE_AUDIO.with());
        }
        Map<TagField, List<String>> written = TagReader.fields(scratch, Tags.NONE);
        // A format may join several values or shorten a date, so only the title must come back to the letter.
        boolean sameTitle = !expected.containsKey(TagField.TITLE)
                || written.getOrDefault(TagField.TITLE, List.of(""))
                        .get(0)
                        .startsWith(
                                expected.getOrDefault(TagField.TITLE, List.of()).get(0));
        if (!sameTitle
                || !written.keySet().containsAll(expected.keySet())
                || (additions.cover() != null
                        && !Arrays.equals(
                                additions.cover(), TagReader.cover(scratch).orElse(null)))) {
            throw new RefusedException(Failure.TAGS_DO_NOT_FIT.with());
        }
    }
}
