package app.reprise.audio.tags;

import static app.reprise.testing.Raw.*;
import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.track.Tags;
import app.reprise.testing.Music;
import app.reprise.testing.Song;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagReaderTest {
    private static final Song SONG = new Song(Music.song(6, 0.5));
    private static final Tags TAGS = new Tags("Jóga 東京", "Artist", "Album", "Various", "3", "1997", "Pop", false);
    private static final Options TAGGED = Options.DEFAULT
            .tag("title", TAGS.title())
            .tag("artist", TAGS.artist())
            .tag("album", TAGS.album())
            .tag("album_artist", TAGS.albumArtist())
            .tag("track", "03/12")
            .tag("date", TAGS.year())
            .tag("genre", TAGS.genre())
            .setting("write_id3v2", "1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "m4a", "ogg", "opus", "wma", "wv", "tta", "aac", "aiff", "mka"})
    void everyFormatGivesTheSameTags(String extension) throws IOException {
        assertThat(read(SONG.as(extension, TAGGED))).isEqualTo(TAGS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "m4a", "ogg", "aac"})
    void jaudiotaggerNeedsNeitherTheFallbackNorTheRightExtension(String extension) throws IOException {
        assertThat(TagReader.read(Files.write(folder.resolve("song.wav"), SONG.as(extension, TAGGED)), Tags.NONE))
                .isEqualTo(TAGS);
    }

    @Test
    void wavInfoIsRead() throws IOException {
        assertThat(read(SONG.as("wav", TAGGED)))
                .returns(TAGS.title(), Tags::title)
                .returns("Artist", Tags::artist);

        byte[] wav = SONG.as("wav", Options.DEFAULT.tag("title", "____"));
        byte[] legacy = overwrite(wav, indexOf(wav, "____"), "Кино".getBytes(Charset.forName("windows-1251")));
        assertThat(TagReader.read(
                                Files.write(folder.resolve("legacy"), legacy),
                                read(legacy),
                                Charset.forName("windows-1251"))
                        .title())
                .isEqualTo("Кино");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mp3", "flac", "m4a"})
    void theCoverIsFound(String extension) throws IOException {
        assertThat(read(SONG.as(extension))).isEqualTo(Tags.NONE);
        assertThat(TagReader.cover(folder.resolve("song"))).isEmpty();

        assertThat(read(SONG.as(extension, Options.DEFAULT.cover(PNG))).hasCover())
                .isTrue();
        assertThat(TagReader.cover(folder.resolve("song"))).contains(PNG);
    }

    @Test
    void stackedTagsFillEachOthersGaps() throws IOException {
        byte[] newer = id3(textFrame("TIT2", bytes("New")));
        byte[] older = id3(
                textFrame("TIT2", bytes("Old")), textFrame("TPE1", bytes("Artist")), textFrame("TCON", bytes("(17)")));

        assertThat(read(join(newer, older, SONG.as("mp3"), id3v1(bytes("Oldest")))))
                .isEqualTo(new Tags("New", "Artist", "", "", "", "", "Rock", false));
    }

    @Test
    void aBrokenTagStopsNothing() throws IOException {
        assertThat(read(join(id3(junk(500)), SONG.as("flac", TAGGED)))).isEqualTo(TAGS);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Звезда по имени Солнце", "Shift_JIS,さくら", "UTF-8,Björk – Jóga", "ISO-8859-1,Björk"})
    void legacyEncodingsAreShownRightAndLeftAlone(String charset, String title) throws IOException {
        byte[] text = title.getBytes(Charset.forName(charset));
        for (byte[] file :
                List.of(join(id3(textFrame("TIT2", text)), SONG.as("mp3")), join(SONG.as("mp3"), id3v1(text)))) {
            assertThat(read(file).title()).isEqualTo(title);
            assertThat(folder.resolve("song")).hasBinaryContent(file);
        }
    }

    private Tags read(byte[] content) throws IOException {
        return TestAudio.tags(Files.write(folder.resolve("song"), content));
    }
}
