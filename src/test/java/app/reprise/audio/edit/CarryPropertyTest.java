package app.reprise.audio.edit;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.audio.io.ByteSource;
import app.reprise.model.tags.Picture;
import app.reprise.model.tags.Tag;
import app.reprise.model.tags.TagFormat;
import app.reprise.model.tags.TagKeys;
import app.reprise.model.tags.TagMerge;
import app.reprise.model.tags.TagSet;
import app.reprise.model.track.ContentHash;
import app.reprise.testing.Music;
import app.reprise.testing.RareFormats;
import app.reprise.testing.Raw;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded random tags go from each format that Reprise writes to each other. */
class CarryPropertyTest {
    private static final List<String> FORMATS = List.of(
            "mp3", "mp3 2.2", "mp3 2.3", "mp3 ape", "flac", "ogg", "opus", "oga", "m4a", "wma", "wav", "aiff", "wv",
            "tta", "ape", "mpc", "dsf");

    private static final List<String> TEXT_KEYS = List.of(
            "TITLE",
            "ARTIST",
            "ARTISTS",
            "ALBUMARTIST",
            "GENRE",
            "COMPOSER",
            "CONDUCTOR",
            "PRODUCER",
            "ARRANGER",
            "PERFORMER",
            "MOVEMENTNAME",
            "WORK",
            "GROUPING",
            "COMMENT",
            "COMMENT:OCCASION",
            "DESCRIPTION",
            "LYRICS",
            "MOOD",
            "WEBSITE",
            "MUSICBRAINZ_TRACKID",
            "MUSICBRAINZ_ARTISTID",
            "ARTISTSORT",
            "COPYRIGHT",
            "MY SHELF",
            "BPM",
            "DATE",
            "ORIGINALDATE",
            "TRACKNUMBER");

    private static final List<String> TEXTS = List.of(
            "Björk",
            "東京事変",
            "AC;DC",
            "a=b",
            "Ann (guitar)",
            "two\nlines",
            "🎵",
            "17",
            "1999",
            "2004-03-12",
            "120.5",
            "ÿ\uffe0",
            "https://example.org/a?b",
            " spaced",
            "long ".repeat(9000).strip());

    private static final Song SONG = new Song(Music.song(1, 0.3));
    private static final Map<String, byte[]> BARE = new ConcurrentHashMap<>();

    @TempDir
    Path folder;

    static List<String> formats() {
        return FORMATS;
    }

    @ParameterizedTest
    @MethodSource("formats")
    void everyValueArrivesIsOutrankedOrKeepsItsCopy(String from) throws IOException {
        Random random = new Random(from.hashCode());
        for (String to : FORMATS) {
            for (boolean isBare : List.of(true, false)) {
                TagSet given = randomTags(random);
                TagSet own = isBare ? TagSet.EMPTY : randomTags(random);
                Path heir = tagged(to, own, "heir");
                TagSet before = TagFile.read(heir);
                TagSet copy = TagFile.read(tagged(from, given, "copy"));

                TagMerge merge = TagMerge.of(before, copy, new TagMerge.Terms(false, 0, null));
                TagSet after = TagFile.read(write(heir, merge.result(), "after"));

                String pair = from + " to " + to;
                assertThat(own.withTags(own.tags()).byKey()).as(pair).allSatisfy((key, tags) -> {
                    if (!key.equals(TagKeys.PLAY_COUNT)) {
                        assertThat(after.values(key)).as(key).containsAll(TagSet.valuesOf(tags));
                    }
                });
                if (isBare) {
                    assertThat(merge.left()).as(pair).isEmpty();
                    assertThat(given.firstMissingIn(after)).as(pair).isEmpty();
                }
                assertThat(given.tags())
                        .as(pair)
                        .allSatisfy(tag -> assertThat(after.values(tag.key()).containsAll(tag.values())
                                        || isExcused(tag, before, copy, merge))
                                .isTrue());
                assertThat(TagMerge.of(after, copy, new TagMerge.Terms(false, 0, null))
                                .carries())
                        .as(pair + ", again")
                        .isEmpty();
            }
        }
    }

    private static boolean isExcused(Tag tag, TagSet heir, TagSet copy, TagMerge merge) {
        String key = tag.key();
        if (TagKeys.isRating(key) || key.equals(TagKeys.LYRICS)) {
            return !merge.left().isEmpty()
                    || !heir.values(key).isEmpty()
                    || (key.equals(TagKeys.RATING)
                            && merge.result().tags().stream()
                                    .anyMatch(other -> other.values().equals(tag.values())));
        } else if (key.equals(TagKeys.COMMENT) || key.equals(TagKeys.DESCRIPTION)) {
            List<String> both = Stream.of(TagKeys.COMMENT, TagKeys.DESCRIPTION)
                    .flatMap(one -> merge.result().values(one).stream())
                    .toList();
            return both.containsAll(tag.values());
        }
        return (key.equals(TagKeys.PLAY_COUNT) && heir.playCount() > copy.playCount())
                || merge.outranked().stream().anyMatch(other -> other.key().equals(key))
                || (TagKeys.isOfTheAlbum(key) && TagMerge.areOfOtherAlbums(heir, copy));
    }

    private static TagSet randomTags(Random random) throws IOException {
        List<Tag> tags = new ArrayList<>();
        for (String key : TEXT_KEYS) {
            if (random.nextInt(3) == 0) {
                tags.add(Tag.of(
                        key,
                        random.ints(1 + random.nextInt(2), 0, TEXTS.size())
                                .mapToObj(TEXTS::get)
                                .map(text -> key.equals(TagKeys.TRACK) ? String.valueOf(text.length()) : text)
                                .distinct()
                                .toArray(String[]::new)));
            }
        }
        for (String key : List.of(
                "TRACKTOTAL", "DISCNUMBER", "DISCTOTAL", "MOVEMENT", "MOVEMENTTOTAL", "PLAYCOUNT", "COMPILATION")) {
            if (random.nextInt(3) == 0) {
                tags.add(Tag.of(key, String.valueOf(1 + random.nextInt(random.nextBoolean() ? 9 : 70_000))));
            }
        }
        if (random.nextBoolean()) {
            String name = "RATING"
                    + List.of("", ":users@musicbrainz.org", ":MusicBee").get(random.nextInt(3));
            String stars = String.valueOf((1 + random.nextInt(10)) / 2.0).replace(".0", "");
            tags.add(new Tag(name.toUpperCase(Locale.ROOT), name, List.of(stars), false, null));
        }
        List<Picture> pictures = new ArrayList<>();
        for (int type : List.of(Picture.FRONT, 4, 5, 5)) {
            if (random.nextInt(3) == 0) {
                byte[] noise = new byte[random.nextInt(90_000)];
                random.nextBytes(noise);
                ByteBuffer image = ByteBuffer.wrap(Raw.join(Raw.PNG, noise));
                pictures.add(new Picture(
                        type,
                        "image/png",
                        random.nextBoolean() ? "" : "Überblick",
                        ContentHash.of(image),
                        1,
                        1,
                        image.limit(),
                        image));
            }
        }
        return new TagSet(tags, pictures, List.of(), TagFormat.NONE);
    }

    private Path tagged(String format, TagSet tags, String name) throws IOException {
        if (!BARE.containsKey(format)) {
            BARE.put(format, bare(format));
        }
        Path bare = Files.write(folder.resolve("bare"), BARE.get(format));
        return tags.isEmpty()
                ? Files.copy(bare, folder.resolve(name), StandardCopyOption.REPLACE_EXISTING)
                : write(bare, tags, name);
    }

    private Path write(Path file, TagSet tags, String name) throws IOException {
        try (TagFile open = TagFile.open(file)) {
            ByteSource changed = open.with(tags);
            open.requireWholeIn(changed);
            Files.copy(changed.stream(), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        return folder.resolve(name);
    }

    private static byte[] bare(String format) throws IOException {
        byte[] mp3 = SONG.as("mp3", TestAudio.Options.DEFAULT.setting("id3v2_version", "0"));
        return switch (format) {
            case "mp3 2.2" -> Raw.join(Raw.overwrite(Raw.id3Header(4), 3, new byte[] {2}), new byte[4], mp3);
            case "mp3 2.3" -> mp3;
            case "mp3 ape" -> Raw.join(mp3, Raw.apeText("Tool", "none"));
            case "ape", "mpc", "dsf" -> RareFormats.song(format);
            default -> SONG.as(format);
        };
    }
}
