package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.need.Spared;
import app.reprise.model.result.AlbumMatch;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AlbumsTest extends SongFolderFixture {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAlbumAndACompilationStayWholeAndALooseCopyGoes(boolean tagged) throws IOException {
        album("Debut", tagged ? "Debut" : "", "flac", 1, 2, 3);
        album("Hits", tagged ? "Hits" : "", "mp3", 2, 4, 5);
        song(3, "loose.mp3");
        ScanResult result = scan();
        assertThat(marked(result)).containsExactly("loose.mp3");
        assertThat(spared(result)).isEqualTo(Map.of("Hits/01.mp3", Spared.Reason.ALBUM));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Debut", ""})
    void aWorseRipGoesWholeOrInPart(String title) throws IOException {
        album("a/Debut", title, "mp3", 1, 2, 3);
        album("b/Debut", title, "flac", 1, 2, 3);
        album("c/Debut", title, "mp3", 1, 2);
        ScanResult result = scan();
        assertThat(marked(result))
                .containsExactly(
                        "a/Debut/01.mp3", "a/Debut/02.mp3", "a/Debut/03.mp3", "c/Debut/01.mp3", "c/Debut/02.mp3");
        assertThat(result.albums()).isNotEmpty().allMatch(AlbumMatch::twoRips);
    }

    @Test
    void aBetterPartialRipTakesNothingFromTheWholeOne() throws IOException {
        album("whole", "Debut", "mp3", 1, 2, 3);
        album("part", "Debut", "flac", 1, 2);
        assertThat(marked(scan())).isEmpty();
    }

    @Test
    void theBetterRipStaysWhateverLooseCopiesThereAre() throws IOException {
        album("a/Debut", "Debut", "mp3", 1, 2);
        album("z/deeper/Debut", "Debut", "wav", 1, 2);
        song(1, "x.flac", "album", "Debut", "title", "Song 1");
        song(2, "y/y.flac", "album", "Debut", "title", "Song 2");
        for (Group group : scan().groups()) {
            engine.chooseKeeper(
                    group,
                    group.tracks().stream()
                            .filter(track -> name(track.path()).endsWith(".flac"))
                            .findFirst()
                            .orElseThrow());
        }

        assertThat(marked(scan())).containsExactly("a/Debut/01.mp3", "a/Debut/02.mp3");
    }

    @Test
    void aSecondRipStaysWholeIfTheFirstHasLostATrackSinceTheScan() throws IOException {
        album("a/Debut", "Debut", "flac", 1, 2, 3);
        album("b/Debut", "Debut", "mp3", 1, 2, 3);
        ScanResult result = scan();
        Files.delete(root().resolve("a/Debut/02.flac"));

        assertThat(clean(result, false).done()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"12 Vinyl 0", "Digital Media ", "Enhanced CD 0"})
    void discFoldersThatAreNamedAfterTheirMediumAreOneAlbum(String medium) throws IOException {
        album("a/Debut/" + medium + 1, "Debut", "flac", 1, 2);
        album("a/Debut/" + medium + 2, "Debut", "flac", 3, 4);
        album("b/Debut", "Debut", "mp3", 1, 2, 3, 4);

        assertThat(marked(scan())).hasSize(4);
    }

    @Test
    void anEpisodeThatWasDownloadedTwiceGoes() throws IOException {
        String again = "Show/Pilot (3f2b8c1e-7a4d-4e0b-9c55-1d2e3f4a5b6c).mp3";
        song(1, "Show/Pilot.mp3", "album", "Show");
        song(2, "Show/Siege.mp3", "album", "Show");
        song(1, again, "album", "Show");

        assertThat(marked(scan())).containsExactly(again);
    }

    @Test
    void anotherEditionStays() throws IOException {
        album("first", "Debut", "mp3", 1, 2, 3);
        album("deluxe", "Debut (Deluxe Edition)", "flac", 1, 2, 3, 4);
        assertThat(marked(scan())).isEmpty();
    }

    @Test
    void aTrackThatAnAlbumHasTwiceStaysButANumberedCopyGoes() throws IOException {
        album("Debut/CD1", "", "flac", 1, 2);
        album("Debut/CD2", "", "flac", 3, 1);
        song(2, "Debut/CD1/02 (1).flac");
        assertThat(marked(scan())).containsExactly("Debut/CD1/02 (1).flac");
    }

    @Test
    void theAlbumsCopyIsKeptWhereItSoundsAsGood() throws IOException {
        album("artist/Debut", "", "flac", 1, 2, 3);
        song(2, "a.flac");
        assertThat(marked(scan())).containsExactly("a.flac");
    }

    @Test
    void lossyTwinsOfMostTracksAreDeliberate() throws IOException {
        album("Debut", "", "flac", 1, 2, 3);
        album("Debut", "", "mp3", 1, 2);
        album("Post", "", "flac", 4, 5, 6);
        album("Post", "", "mp3", 4);
        ScanResult result = scan();
        assertThat(marked(result)).containsExactly("Post/01.mp3");
        assertThat(spared(result).values()).containsExactly(Spared.Reason.LOSSY_TWIN, Spared.Reason.LOSSY_TWIN);
    }
}
