package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.support.RefusedException;
import app.reprise.testing.Music;
import app.reprise.testing.Raw;
import app.reprise.testing.TestAudio;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilingTest extends ImportFixture {
    @Override
    @Nullable
    Layout layout() {
        return null;
    }

    private Path track(int song, String path, String artist, String album, int number, String... more)
            throws IOException {
        return song(
                song,
                path,
                Stream.concat(
                                Stream.of(
                                        "artist",
                                        artist,
                                        "album",
                                        album,
                                        "track",
                                        String.valueOf(number),
                                        "title",
                                        "Song " + song),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    private void debut() throws IOException {
        track(1, "Library/The Band/2004 - Debut/01. Song 1.flac", "The Band", "Debut", 1, "date", "2004");
        track(2, "Library/The Band/2004 - Debut/02. Song 2.flac", "The Band", "Debut", 2, "date", "2004");
    }

    private List<String> arrivals() throws IOException {
        List<String> before = inLibrary();
        ImportReport report = bringIn();
        assertThat(report.isComplete()).isTrue();
        assertThat(plan(sort(), false).isEmpty())
                .as("a second import has nothing to do")
                .isTrue();
        return inLibrary().stream().filter(file -> !before.contains(file)).toList();
    }

    @Test
    void aPlayersFoldersBecomeAlbumsInTheLibrarysPattern() throws IOException {
        debut();
        track(3, "Drive/iPod_Control/Music/F01/QZK1.mp3", "the band", "Inland", 1, "date", "2006-05-01");
        track(4, "Drive/iPod_Control/Music/F07/ABCD.mp3", "the band", "Inland", 2, "date", "2006");
        track(5, "Drive/iPod_Control/Music/F07/XXXX.mp3", "AC/DC", "What?", 7);
        track(6, "Drive/iPod_Control/Music/F01/YYYY.mp3", "The Band", "Debut", 3);
        assertThat(arrivals())
                .containsExactly(
                        "AC_DC/What_/07. Song 5.mp3",
                        "The Band/2004 - Debut/03. Song 6.mp3",
                        "The Band/2006 - Inland/01. Song 3.mp3",
                        "The Band/2006 - Inland/02. Song 4.mp3");
    }

    @Test
    void aCompilationFiledBySingerIsOneAlbumAndTwoArtistsHitsAreTwo() throws IOException {
        debut();
        track(3, "Drive/A/Summer/01.mp3", "A", "Summer", 1);
        track(4, "Drive/B/Summer/02.mp3", "B", "Summer", 2);
        track(5, "Drive/C/Summer/03.mp3", "C", "Summer", 3);
        track(6, "Drive/Export/x.mp3", "A", "Hits", 1);
        track(7, "Drive/Export/y.mp3", "B", "Hits", 1);
        assertThat(arrivals())
                .containsExactly(
                        "A/Hits/01. Song 6.mp3",
                        "B/Hits/01. Song 7.mp3",
                        "Various Artists/Summer/01. Song 3.mp3",
                        "Various Artists/Summer/02. Song 4.mp3",
                        "Various Artists/Summer/03. Song 5.mp3");
    }

    @Test
    void aDuetStaysOnItsAlbum() throws IOException {
        track(3, "Drive/A/Up/1.mp3", "A", "Up", 1);
        track(4, "Drive/A & B/Up/2.mp3", "A & B", "Up", 2);
        track(5, "Drive/A feat. C/Up/3.mp3", "A feat. C", "Up", 3);
        assertThat(arrivals()).containsExactly("A/Up/1.mp3", "A/Up/2.mp3", "A/Up/3.mp3");
    }

    @Test
    void albumsWhoseNamesAreCleanedAlikeStayApart() throws IOException {
        track(3, "Drive/a/x.mp3", "A", "Up?", 1);
        track(4, "Drive/b/x.mp3", "A", "Up*", 1);
        assertThat(arrivals()).containsExactly("A/Up_ (2)/x.mp3", "A/Up_/x.mp3");
    }

    @Test
    void discsAreMatchedWhateverTheirShape() throws IOException {
        track(1, "Library/A/Double/1-01 Song 1.mp3", "A", "Double", 1);
        track(2, "Library/A/Double/2-01 Song 2.mp3", "A", "Double", 1);
        track(1, "Drive/Double/CD1/01.mp3", "A", "Double", 1);
        track(2, "Drive/Double/CD2/01.flac", "A", "Double", 1);
        track(3, "Drive/Double/CD2/02.flac", "A", "Double", 2);
        assertThat(arrivals()).containsExactly("A/Double/2-01 Song 2.flac", "A/Double/2-02 Song 3.flac");
    }

    @Test
    void filesWithoutTagsKeepTheirFolderAndSinglesGoToTheirArtist() throws IOException {
        debut();
        song(3, "Drive/old/stuff/Tapes/1994/a.mp3");
        song(4, "Drive/old/stuff/Tapes/1994/b.mp3");
        song(5, "Drive/x.mp3", "artist", "Band, The", "title", "Alone");
        assertThat(arrivals())
                .containsExactly("The Band/Alone.mp3", "Unsorted/Tapes/1994/a.mp3", "Unsorted/Tapes/1994/b.mp3");
    }

    @Test
    void whatNamesTheTracksFollowsThemAndNothingElseComes() throws IOException {
        debut();
        track(3, "Drive/a.flac", "A", "Inland", 1);
        track(4, "Drive/b.flac", "A", "Inland", 2);
        file("Drive/a.lrc", "[00:01.00]la");
        file("Drive/rip.cue", "FILE \"a.wav\" WAVE\n TRACK 01 AUDIO\nFILE \"b.flac\" WAVE\n TRACK 02 AUDIO\n");
        file("Drive/rip.m3u", "b.flac\r\na.flac\r\n");
        file("Drive/cover.png", Raw.PNG);
        file("Drive/tax.pdf", "%PDF");
        file("Drive/Photos/beach.png", "not the cover");
        assertThat(arrivals())
                .containsExactly(
                        "A/Inland/01. Song 3.flac",
                        "A/Inland/01. Song 3.lrc",
                        "A/Inland/02. Song 4.flac",
                        "A/Inland/cover.png",
                        "A/Inland/rip.cue",
                        "A/Inland/rip.m3u");
        assertThat(library().resolve("A/Inland/rip.cue"))
                .content()
                .contains("FILE \"01. Song 3.flac\"", "FILE \"02. Song 4.flac\"");
        assertThat(library().resolve("A/Inland/rip.m3u")).hasContent("#EXTM3U\n02. Song 4.flac\n01. Song 3.flac\n");
        assertThat(onlyInSource(bringIn())).containsExactly("beach.png", "tax.pdf");
    }

    @Test
    void anEmptyOrCutOffTrackGivesWayInAnyEncoding() throws IOException {
        track(1, "Library/A/Debut/01.mp3", "A", "Debut", 1);
        file("Library/A/Debut/02.mp3", new byte[0]);
        Path list = file("Library/list.m3u", "A/Debut/02.mp3\n");
        Path cut = write(
                "Library/A/Debut/03.mp3",
                Music.song(3, 40),
                TestAudio.Options.DEFAULT.tag("album", "Debut").tag("track", "3"));
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), (int) Files.size(cut) / 2));
        track(1, "Drive/a.mp3", "A", "Debut", 1);
        track(2, "Drive/b.ogg", "A", "Debut", 2);
        write(
                "Drive/c.ogg",
                Music.song(3, 40),
                TestAudio.Options.DEFAULT
                        .tag("album", "Debut")
                        .tag("track", "3")
                        .tag("artist", "A"));
        Map<Path, String> before = Trees.snapshot(library());
        ImportReport report = bringIn();
        assertThat(inLibrary()).containsExactly("A/Debut/01.mp3", "A/Debut/02.ogg", "A/Debut/03.ogg", "list.m3u");
        assertThat(list).hasContent("A/Debut/02.ogg");
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(library())).isEqualTo(before);
    }

    @Test
    void anExportWithARunningNumberIsNoMix() throws IOException {
        debut();
        track(1, "Drive/Export/01 x.mp3", "The Band", "Debut", 1);
        track(3, "Drive/Export/02 x.mp3", "A", "Inland", 1);
        track(4, "Drive/Export/03 x.mp3", "A", "Inland", 2);
        track(5, "Drive/Export/04 x.mp3", "A", "Dusk", 1);
        track(6, "Drive/Export/05 x.mp3", "A", "Dusk", 2);
        assertThat(arrivals())
                .containsExactly(
                        "A/Dusk/01. Song 5.mp3",
                        "A/Dusk/02. Song 6.mp3",
                        "A/Inland/01. Song 3.mp3",
                        "A/Inland/02. Song 4.mp3");
    }

    @Test
    void aMixStaysTogetherAndJoinsNoAlbum() throws IOException {
        debut();
        track(1, "Drive/Summer/01 x.mp3", "The Band", "Debut", 1);
        track(3, "Drive/Summer/02 x.mp3", "A", "Inland", 5);
        track(4, "Drive/Summer/03 x.mp3", "B", "Dusk", 9);
        assertThat(arrivals())
                .containsExactly("Unsorted/Summer/01 x.mp3", "Unsorted/Summer/02 x.mp3", "Unsorted/Summer/03 x.mp3");
    }

    @ParameterizedTest
    @CsvSource({"8, Library, Drive", "30, Library, Drive", "30, Drive, Library"})
    void anAlbumThatIsOwnedInItsOtherFormIsLeft(int seconds, String ofTracks, String ofImage) throws IOException {
        float[][] image = new float[2][2 * seconds * Music.RATE];
        for (int track = 1; track <= 2; track++) {
            float[][] song = Music.song(track, seconds);
            write(
                    ofTracks + "/Debut/0" + track + ".flac",
                    song,
                    TestAudio.Options.DEFAULT.tag("album", "Debut").tag("track", String.valueOf(track)));
            for (int channel = 0; channel < 2; channel++) {
                System.arraycopy(
                        song[channel], 0, image[channel], (track - 1) * seconds * Music.RATE, song[channel].length);
            }
        }
        write(ofImage + "/Image/Band - Debut.flac", image);
        file(
                ofImage + "/Image/Band - Debut.cue",
                "FILE \"Band - Debut.flac\" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 00:%02d:00\n"
                        .formatted(seconds));
        assertThat(arrivals()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "/{title}",
                "../{title}",
                "{artist}//{title}",
                "{artist}/{album}",
                "{composer}/{title}",
                "{title"
            })
    void aPatternThatCannotFileIsRefused(String pattern) {
        assertThatThrownBy(() -> Layout.parse(pattern)).isInstanceOf(RefusedException.class);
    }
}
