package app.reprise.scan;

import static app.reprise.testing.Edits.part;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.ScanRequest;
import app.reprise.model.result.Group;
import app.reprise.model.result.ScanResult;
import app.reprise.model.track.Inspection;
import app.reprise.model.verdict.KeepReason;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The copy to keep, from real files; the rules themselves are tested in their own package. */
class KeeperTest extends EngineFixture {
    private static final float[][] SONG = Music.song(1, 15);

    @Test
    void aLossyFileConvertedToFlacLosesToItsSourceAndToTheRealThing() throws IOException {
        Path mp3 = write("source.mp3", SONG, TestAudio.Options.DEFAULT.bitrate(128_000));
        write("fake.flac", TestAudio.read(mp3, Music.RATE), TestAudio.Options.DEFAULT.depth(24));
        Group converted = scan().groups().get(0);
        assertThat(names(converted.tracks())).containsExactly("source.mp3", "fake.flac");
        assertThat(converted.reason()).isEqualTo(KeepReason.NOT_CONVERTED);
        assertThat(converted.tracks().get(1).content().inspection().suspicion())
                .isEqualTo(Inspection.Suspicion.LOSSY_SOURCE);

        write("the real thing.flac", SONG);
        assertThat(groups(scan())).containsExactly(List.of("the real thing.flac", "fake.flac", "source.mp3"));
    }

    @Test
    void theCompleteCopyBeatsABetterOneThatLacksItsStart() {
        write("clipped.flac", part(SONG, 1.5, 15));
        write("complete.mp3", SONG);
        Group group = scan().groups().get(0);
        assertThat(names(group.tracks())).containsExactly("complete.mp3", "clipped.flac");
        assertThat(group.reason()).isEqualTo(KeepReason.COMPLETE);
        assertThat(group.members().get(1).offsetSeconds()).isCloseTo(-1.5, within(0.01));
    }

    @Test
    void aCopyTurnedFarDownLoses() {
        write("a.flac", Edits.scaled(SONG, 0.1));
        write("the original.flac", SONG);
        assertThat(groups(scan())).containsExactly(List.of("the original.flac", "a.flac"));
    }

    @Test
    void theAlbumFolderBeatsAStrayCopy() throws IOException {
        copy(write("the album/1.wav", SONG), "a/1.wav");
        write("the album/2.wav", Music.song(2, 4));
        assertThat(groups(scan())).containsExactly(List.of("the album/1.wav", "a/1.wav"));
    }

    @Test
    void aProtectedCopyIsNeverMarkedEvenIfItIsWorse() {
        write("best.flac", SONG);
        Path safe = write("safe/worse.mp3", SONG);
        ScanResult result =
                scan(new ScanRequest(List.of(music), List.of(safe.getParent()), List.of(), List.of(), false, false, 2));
        assertThat(groups(result)).containsExactly(List.of("best.flac", "safe/worse.mp3"));
        assertThat(result.reclaimableBytes()).isZero();
        assertThat(engine.protectedFolders()).containsExactly(safe.getParent());
    }
}
