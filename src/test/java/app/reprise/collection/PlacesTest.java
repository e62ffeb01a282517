package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.ScanRequest;
import app.reprise.model.need.Spared;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacesTest extends SongFolderFixture {
    @ParameterizedTest
    @ValueSource(strings = {"Backup 2019", "Downloads", "old", "Music_backup"})
    void aSidePlaceLosesATie(String place) throws IOException {
        song(1, place + "/a.flac");
        song(1, "library/artist/song.flac");
        assertThat(marked(scan())).containsExactly(place + "/a.flac");
    }

    @ParameterizedTest
    @ValueSource(strings = {".dropbox.cache", ".sync/Archive", ".stversions"})
    void aSyncCacheIsPassedOver(String place) throws IOException {
        song(1, place + "/a.flac");
        song(1, "song.mp3");
        assertThat(scan().groups()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Demo.logicx", "Demo.band", "Film.fcpbundle", "Game.app"})
    void nothingInABundleIsMarked(String bundle) throws IOException {
        song(1, bundle + "/Media/take.mp3");
        song(1, "song.flac");
        assertThat(spared(scan()).values()).containsExactly(Spared.Reason.BUNDLE);
    }

    @Test
    void whatWasMovedAwayIsScannedOnlyWhenNamed() throws IOException {
        song(1, "artist/song.flac");
        song(1, "artist/song copy.flac");
        clean(scan(), false);
        assertThat(scan(ScanRequest.of(List.of(realFolder()))).groups()).isEmpty();
        assertThat(scan(ScanRequest.of(List.of(root(), realFolder().resolve("moved"))))
                        .groups())
                .singleElement()
                .extracting(group -> name(group.keep().path()))
                .isEqualTo("artist/song.flac");
    }

    @Test
    void aFileWithAHardLinkElsewhereStays() throws IOException {
        Files.createLink(folder.resolve("seeding.mp3"), song(1, "song.mp3"));
        song(1, "song.flac");
        assertThat(spared(scan())).isEqualTo(Map.of("song.mp3", Spared.Reason.HARD_LINK));
    }
}
