package app.reprise.model.tags;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import app.reprise.model.track.ContentHash;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagMergeTest {
    private static final TagMerge.Terms USUAL = new TagMerge.Terms(false, 0, null);
    private static final TagMerge.Terms UPGRADE = new TagMerge.Terms(true, 0, null);

    @Test
    void aFieldThatOnlyTheCopyHasComesWithAllItsValues() {
        TagMerge merge = TagMerge.of(
                tags("TITLE", "Mine"), set(Tag.of("TITLE", "Theirs"), Tag.of("ARTISTS", "One", "Two")), USUAL);

        assertThat(merge.carries()).containsExactly("artists");
        assertThat(merge.result().values("ARTISTS")).containsExactly("One", "Two");
        assertThat(merge.result().values("TITLE")).containsExactly("Mine");
        assertThat(merge.outranked()).containsExactly(Tag.of("TITLE", "Theirs"));
        assertThat(merge.left()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "TITLE, Track01, Low Tide",
        "TITLE, Дорожка 3, Low Tide",
        "ARTIST, Unknown Artist, The Marlins",
        "ALBUM, Unbekanntes Album (01.02.2004 10:00), Harbour",
        "GENRE, Other, Folk",
        "DATE, 0000, 2004",
        "LYRICS, Lyrics not found, Row along",
        "TITLE, A title that ID3v1 had to cut, A title that ID3v1 had to cut short"
    })
    void aPlaceholderGivesWayAndIsNeverCarried(String key, String placeholder, String real) {
        assertThat(TagMerge.of(tags(key, placeholder), tags(key, real), USUAL)
                        .result()
                        .values(key))
                .containsExactly(real);
        assertThat(TagMerge.of(tags(key, real), tags(key, placeholder), UPGRADE).changesNothing())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "Our first dance, true",
        "Ripped by Dad from the record that he bought in 1972, true",
        "https://www.discogs.com/release/123, true",
        "ExactAudioCopy v1.3, false",
        "Encoded with LAME 3.97, false",
        "Visit https://band.bandcamp.com, false",
        "00000A2B 00000B3C 0000FFFF, false"
    })
    void twoCommentsAreBothKeptButForProgramsNotes(String comment, boolean kept) {
        assertThat(TagMerge.of(tags("COMMENT", "Mine"), tags("COMMENT", comment), USUAL)
                        .result()
                        .values("COMMENT"))
                .isEqualTo(kept ? List.of("Mine", comment) : List.of("Mine"));
    }

    @Test
    void aDownloadPageAndTheOldEncodingGiveNothing() {
        TagSet copy = tags(
                "PODCASTURL", "https://www.youtube.com/watch?v=aB3xK9qLm0Z",
                "COMMENT", "https://www.youtube.com/watch?v=aB3xK9qLm0Z",
                "DESCRIPTION", "Like and subscribe! ".repeat(40),
                "DATE", "20190304",
                "REPLAYGAIN_TRACK_GAIN", "-6 dB",
                "COMMENT:ITUNPGAP", "0 1");

        assertThat(TagMerge.of(tags(), copy, USUAL).changesNothing()).isTrue();
    }

    @Test
    void anotherAlbumKeepsItsNumbersAndItsCoverToItself() {
        TagSet hits = TagSet.join(List.of(
                tags("ALBUM", "Hits", "TRACKNUMBER", "17", "COMPILATION", "1", "COMPOSER", "Bach"),
                picture(Picture.FRONT, 1200)));
        TagSet debut = tags("ALBUM", "Debut");

        assertThat(TagMerge.of(debut, hits, USUAL).carries()).containsExactly("composer");
        assertThat(TagMerge.of(hits, debut, UPGRADE).result().byKey()).containsOnlyKeys("ALBUM", "COMPOSER");
        assertThat(TagMerge.of(tags("ALBUM", "hits (CD 1)"), hits, USUAL).carries())
                .contains("tracknumber", "cover");
    }

    @Test
    void ofEachKindTheLargerPictureStaysButEveryPageOfALeaflet() {
        TagSet heir = TagSet.join(List.of(picture(3, 120), picture(4, 600), picture(5, 100), picture(5, 101)));
        TagSet copy = TagSet.join(List.of(picture(3, 1200), picture(4, 300), picture(5, 900), picture(8, 50)));

        assertThat(TagMerge.of(heir, copy, USUAL).result().pictures())
                .extracting(Picture::width)
                .containsExactlyInAnyOrder(1200, 600, 100, 101, 900, 50);
    }

    @Test
    void ratingsAreComparedAsStarsAndKeepTheirRater() {
        TagSet picard = tags("RATING:USERS@MUSICBRAINZ.ORG", "1");

        assertThat(TagMerge.of(tags("RATING", "1"), picard, USUAL).carries()).containsExactly("rating");
        assertThat(TagMerge.of(picard, tags("RATING", "1"), USUAL).changesNothing())
                .isTrue();
        assertThat(TagMerge.of(tags("RATING", "2"), picard, USUAL).left()).containsExactly(Spared.Reason.RATING.with());
    }

    @Test
    void lyricsAreComparedByTheirWords() {
        TagSet plain = tags("LYRICS", "Row, row along\r\nthe stream");
        TagSet timed = tags("LYRICS", "[ar:Band]\n[00:01.00]Row row along\n[00:03.50]The stream");

        assertThat(TagMerge.of(timed, plain, USUAL).changesNothing()).isTrue();
        assertThat(TagMerge.of(plain, timed, USUAL).result().values("LYRICS")).hasSize(2);
        assertThat(TagMerge.of(plain, timed, new TagMerge.Terms(false, 2, null)).left())
                .containsExactly(Spared.Reason.LYRICS.with());
        assertThat(TagMerge.of(plain, tags("LYRICS", "Other words"), USUAL).left())
                .containsExactly(Spared.Reason.LYRICS.with());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1253, Καλημέρα",
        "windows-1251, Кино",
        "KOI8-R, Кино",
        "windows-1250, Příliš",
        "GBK, 周杰伦",
        "Shift_JIS, さくら",
        "windows-1252, Crème"
    })
    void legacyTextIsWrittenOnlyWhereItsCodePageIsShownOrNamed(String page, String text) {
        TagSet copy = set(legacy("TITLE", text, page), legacy("COMPOSER", text + " " + text, page));

        assertThat(TagMerge.of(tags(), copy, USUAL).left()).containsExactly(Spared.Reason.CODE_PAGE.with());
        assertThat(TagMerge.of(
                                tags(),
                                copy,
                                new TagMerge.Terms(
                                        false, 0, LegacyText.codePage(page).orElseThrow()))
                        .result()
                        .first("TITLE"))
                .isEqualTo(text);
        assertThat(TagMerge.of(tags("TITLE", text), copy, UPGRADE).result().tags())
                .extracting(Tag::values)
                .containsExactly(List.of(text), List.of(text + " " + text));
        assertThat(TagMerge.of(copy.in(TagFormat.ID3V23), tags("TITLE", text), USUAL)
                        .result()
                        .first("TITLE"))
                .isEqualTo(text);
        assertThat(TagMerge.of(tags().in(TagFormat.ID3V24), copy, USUAL)
                        .result()
                        .tags())
                .as("as bytes")
                .isEqualTo(copy.tags());
    }

    @ParameterizedTest
    @CsvSource({"windows-1252, Björk", "windows-1252, Don’t Stop", "UTF-8, Кино", "UTF-8, Motörhead"})
    void textThatCanBeReadOnlyOneWayIsNoGuessWhicheverCodePageIsNamed(String page, String text) {
        for (TagMerge.Terms terms : List.of(USUAL, new TagMerge.Terms(false, 0, Charset.forName("windows-1251")))) {
            assertThat(TagMerge.of(tags(), set(legacy("ARTIST", text, page)), terms)
                            .result()
                            .values("ARTIST"))
                    .containsExactly(text);
        }
    }

    private static Tag legacy(String key, String text, String page) {
        return new Tag(
                key,
                key,
                List.of(new String(text.getBytes(Charset.forName(page)), StandardCharsets.ISO_8859_1)),
                true,
                null);
    }

    private static TagSet picture(int type, int side) {
        return TagSet.of(new Picture(
                type, "image/png", "", new ContentHash(type + "/" + side), side, side, side, ByteBuffer.allocate(0)));
    }

    private static TagSet tags(String... keysAndValues) {
        return set(IntStream.range(0, keysAndValues.length / 2)
                .mapToObj(i -> Tag.of(keysAndValues[2 * i], keysAndValues[2 * i + 1]))
                .toArray(Tag[]::new));
    }

    private static TagSet set(Tag... tags) {
        return TagSet.of(List.of(tags)).in(TagFormat.VORBIS);
    }
}
