package app.reprise.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import app.reprise.audio.edit.TagFile;
import app.reprise.model.tags.TagKeys;
import app.reprise.support.Failure;
import app.reprise.support.path.PathText;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriveListsTest extends ImportFixture {
    @Test
    void aPlaylistPlaysInTheLibraryWhereverItsSongsEndUp() throws IOException {
        song(1, "Library/owned.flac");
        song(2, "Library/lesser.mp3");
        file("Library/Old rip/00.m3u", "../owned.flac\n");
        song(1, "Drive/Music/a.mp3");
        song(2, "Drive/Music/b.flac");
        song(3, "Drive/Music/é.mp3");
        file(
                "Drive/Lists/Trip.pls",
                "[playlist]\nFile1=D:\\Music\\a.mp3\nFile2=..\\music\\B.flac\nFile3=../Music/é.mp3\nFile4=gone.mp3\nFile5=http://radio.example/live\n");
        ImportReport report = bringIn();
        assertThat(Files.readAllLines(library().resolve("Playlists/Trip.m3u8")))
                .containsExactly(
                        "#EXTM3U",
                        "../owned.flac",
                        "../lesser.flac",
                        "../Music/é.mp3",
                        "# gone.mp3",
                        "http://radio.example/live");
        assertThat(report.onlyInSource()).isEmpty();
        assertThat(plan(sort(), false).isEmpty()).isTrue();
    }

    @Test
    void anOwnedAlbumsOwnPlaylistIsNeedlessButAChoiceFromItComes() throws IOException {
        album("Library/Debut", "Debut", "mp3", 1, 2, 3);
        album("Drive/Debut", "Debut", "mp3", 1, 2, 3);
        file("Drive/Debut/all.m3u", "01.mp3\n02.mp3\n03.mp3\n");
        file("Drive/Debut/best.m3u", "01.mp3\n03.mp3\n");
        assertThat(bringIn().onlyInSource()).isEmpty();
        assertThat(inLibrary()).filteredOn(name -> name.endsWith(".m3u")).containsExactly("Debut/best.m3u");
    }

    @Test
    void aPlaylistWhoseSongIsLeftStaysOnTheWipeList() throws IOException {
        song(1, "Drive/a.mp3");
        song(2, "Drive/b.mp3");
        file("Drive/Lists/Trip.m3u", "../a.mp3\n../b.mp3\n");
        assertThat(onlyInSource(run(
                        sort().with(item -> item.path().endsWith("b.mp3") ? item.choosing(ImportChoice.LEAVE) : item),
                        false)))
                .containsExactly("Trip.m3u", "b.mp3");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aDrivesLibraryIsHistory(boolean moves) throws IOException {
        Path owned = song(1, "Library/owned.flac");
        song(1, "Drive/Music/a.mp3");
        song(2, "Drive/Music/b.mp3");
        file("Drive/rekordbox.xml", """
                <DJ_PLAYLISTS><COLLECTION>
                <TRACK TrackID='1' Location='file://localhost/C:/Music/a.mp3' Rating='204' PlayCount='7'/>
                <TRACK TrackID='2' Location='file://localhost/C:/Music/b.mp3' Rating='102'><POSITION_MARK Name='Drop' Type='0' Start='2.0' Num='0'/></TRACK>
                </COLLECTION><PLAYLISTS><NODE Type='0' Name='ROOT'><NODE Type='0' Name='Sets'>
                <NODE Type='1' Name='Late/Night' KeyType='0'><TRACK Key='2'/><TRACK Key='1'/></NODE>
                </NODE></NODE></PLAYLISTS></DJ_PLAYLISTS>""");
        Map<Path, String> before = Trees.snapshot(root());

        ImportReport report = run(sort(), moves);

        assertThat(report.isComplete()).isTrue();
        assertThat(TagFile.read(owned).values(TagKeys.RATING)).containsExactly("4");
        assertThat(TagFile.read(owned).playCount()).isEqualTo(7);
        assertThat(TagFile.read(library().resolve("Music/b.mp3")).values(TagKeys.RATING))
                .containsExactly("2");
        assertThat(Files.readAllLines(library().resolve("Playlists/Sets/Late_Night.m3u8")))
                .containsExactly("#EXTM3U", "../../Music/b.mp3", "../../owned.flac");
        assertThat(report.plan().warnings())
                .extracting(
                        notice -> PathText.nameOf(notice.path()),
                        notice -> notice.cause().failure())
                .containsExactly(tuple("b.mp3", Failure.CUES_STAY));
        assertThat(onlyInSource(report)).containsExactly("rekordbox.xml");
        assertThat(plan(sort(), false).arrivals().targets()).isEmpty();
        assertThat(undo(report).failures()).isEmpty();
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }
}
