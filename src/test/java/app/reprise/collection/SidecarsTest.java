package app.reprise.collection;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.cleanup.Cleaner;
import app.reprise.cleanup.plan.Outcome;
import app.reprise.model.need.Spared;
import app.reprise.testing.Trees;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SidecarsTest extends SongFolderFixture {
    @BeforeEach
    void fill() throws IOException {
        song(1, "new/song.flac");
        song(1, "rip/track.mp3");
    }

    @Test
    void lyricsGoAlongAndTheLeftoverFolderGoesAndAllComesBack() throws IOException {
        file("rip/track.lrc", "[00:01.00]words");
        file("rip/cover.jpg", "picture");
        file("rip/rip.log", "log");
        Map<Path, String> before = Trees.snapshot(root());
        Outcome outcome = clean(scan(), true);
        assertThat(root().resolve("new/song.lrc")).hasContent("[00:01.00]words");
        assertThat(root().resolve("rip")).doesNotExist();

        new Cleaner(engine).undo(outcome.id().orElseThrow());
        assertThat(Trees.snapshot(root())).isEqualTo(before);
    }

    @Test
    void aFolderWithAnythingElseStays() throws IOException {
        Path cover = file("rip/cover.jpg", "picture");
        file("rip/thesis.odt", "years of work");
        clean(scan(), true);
        assertThat(cover).exists();
    }

    @Test
    void leftoversStayUnlessAskedFor() {
        clean(scan(), false);
        assertThat(root().resolve("rip")).isEmptyDirectory();
    }

    @Test
    void lyricsThatCannotGoAlongSpareTheirSong() throws IOException {
        file("rip/track.lrc", "words");
        file("new/song.lrc", "other words");
        assertThat(spared(scan())).isEqualTo(Map.of("rip/track.mp3", Spared.Reason.LYRICS_FILE));
    }

    @Test
    void karaokeGraphicsSpareTheirSong() throws IOException {
        file("rip/Track.CDG", "graphics");
        assertThat(spared(scan())).isEqualTo(Map.of("rip/track.mp3", Spared.Reason.KARAOKE));
    }

    @Test
    void aCueSheetThatNamesAMissingImageNeedsTheOneOfItsOwnName() throws IOException {
        file("rip/track.cue", "FILE \"CDImage.wav\" WAVE\n  TRACK 01 AUDIO\n    INDEX 01 00:00:00\n");
        assertThat(spared(scan())).isEqualTo(Map.of("rip/track.mp3", Spared.Reason.CUE_SHEET));
    }
}
