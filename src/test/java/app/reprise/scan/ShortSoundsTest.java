package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;

import app.reprise.model.result.ScanResult;
import app.reprise.store.sqlite.ReleasedDatabases;
import app.reprise.testing.Edits;
import app.reprise.testing.Hits;
import app.reprise.testing.Music;
import app.reprise.testing.Stored;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortSoundsTest extends EngineFixture {
    private static final TestAudio.Options OPTIONS = TestAudio.Options.DEFAULT;

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.6, 3, 6})
    void copiesInOtherEncodingsJoinTheirOwnHit(double seconds) {
        for (String hit : List.of("a", "b")) {
            float[][] sound = Hits.of(1, hit.charAt(0), seconds);
            write(hit + ".wav", sound);
            write("x/" + hit + ".mp3", sound, OPTIONS.bitrate(192_000));
            write("y/" + hit + ".ogg", sound, OPTIONS.bitrate(192_000));
        }

        ScanResult result = scan();

        assertThat(groups(result))
                .containsExactly(List.of("a.wav", "x/a.mp3", "y/a.ogg"), List.of("b.wav", "x/b.mp3", "y/b.ogg"));
        assertThat(result.groups())
                .as("a tenth of a second holds too few frames for evidence")
                .allSatisfy(group -> assertThat(
                                group.removable().contains(group.tracks().get(1)))
                        .isEqualTo(seconds > 0.1));
        assertThat(result.related()).isEmpty();
    }

    @Test
    void aResampledCopyAndOneAfterSilenceAreFound() {
        float[][] sound = Hits.of(2, 1, 0.8);
        write("a.wav", sound);
        write("b.flac", sound, OPTIONS.rate(48_000));
        write("c.mp3", Edits.join(Edits.silence(0.73), sound), OPTIONS.bitrate(192_000));

        assertThat(groups(scan()))
                .singleElement()
                .satisfies(names -> assertThat(names).hasSize(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 6})
    void whatASamplerWouldPlayDifferentlyIsAnotherSound(double seconds) {
        float[][] sound = Hits.of(3, 1, seconds);
        write("hit.wav", sound);
        write("next hit.mp3", Hits.of(3, 2, seconds), OPTIONS.bitrate(128_000));
        write("softer.wav", Edits.scaled(sound, 0.93));
        write("softest.mp3", Edits.scaled(sound, 0.5));
        write("inverted.wav", Edits.scaled(sound, -1));
        write("reversed.wav", Edits.reversed(sound));
        write("darker.mp3", Edits.dull(sound), OPTIONS.bitrate(192_000));
        write("gated.wav", Edits.part(sound, 0, seconds / 2));
        write("no attack.wav", Edits.muted(sound, 0, 0.01));

        assertThat(scan().groups()).isEmpty();
    }

    @Test
    void aLossyCopyJoinsTheVelocityLayerThatItWasMadeFrom() {
        float[][] hard = Hits.of(4, 1, 0.5);
        write("hard.wav", hard);
        write("medium.wav", Edits.scaled(hard, 0.95));
        write("medium.ogg", Edits.scaled(hard, 0.95), OPTIONS.bitrate(256_000));

        assertThat(groups(scan())).containsExactly(List.of("medium.wav", "medium.ogg"));
    }

    @Test
    void ofTwoLossyCopiesBothStayAsEitherMayBeTheSecondEncoding() {
        float[][] sound = Hits.of(7, 1, 0.4);
        write("a.mp3", sound, OPTIONS.bitrate(192_000));
        write("b.mp3", sound, OPTIONS.bitrate(320_000));

        assertThat(scan().groups())
                .singleElement()
                .satisfies(group -> assertThat(group.removable()).isEmpty());
    }

    @Test
    void aLaterCopyIsFoundByARescanAndByFind() throws IOException {
        Path original = write("a.wav", Hits.of(5, 1, 0.4));
        write("other.wav", Hits.of(5, 2, 0.4));
        scan();
        Path copy = write("b.mp3", Hits.of(5, 1, 0.4), OPTIONS.bitrate(192_000));

        assertThat(engine.find(copy).hits()).map(hit -> hit.track().path()).containsExactly(original);
        assertThat(groups(scan())).containsExactly(List.of("a.wav", "b.mp3"));
    }

    @Test
    void soundsThatAnEarlierReleaseStoredWithoutAHashAreReadAgainOnce() throws SQLException {
        write("a.wav", Hits.of(6, 1, 0.4));
        write("b.mp3", Hits.of(6, 1, 0.4), OPTIONS.bitrate(192_000));
        scan();
        ReleasedDatabases.run(engine.databaseFile(), "DELETE FROM spectrum_hash; DELETE FROM link");

        assertThat(scan().groups()).hasSize(1);
        assertThat(scan().counts().decoded()).isZero();
    }

    @Test
    void manyCopiesAllFindTheirSourceWithAVerdictEach() {
        float[][] sound = Edits.scaled(Music.song(4, 3), 0.5);
        int copies = 30;
        write("source.flac", sound);
        IntStream.range(0, copies).forEach(copy -> write(copy + ".m4a", sound, OPTIONS.bitrate(160_000 + 2000 * copy)));

        assertThat(groups(scan()))
                .singleElement()
                .satisfies(names -> assertThat(names).hasSize(copies + 1));
        assertThat(Stored.verdictCount(database)).isLessThan(2 * copies);
    }

    @Test
    void manyCopiesCostAFewVerdictsEach() {
        float[][] sound = Edits.scaled(Music.song(4, 7), 0.5);
        int copies = 20;
        IntStream.range(0, copies).forEach(copy -> write(copy + ".m4a", sound, OPTIONS.bitrate(140_000 + 5000 * copy)));

        assertThat(groups(scan()))
                .singleElement()
                .satisfies(names -> assertThat(names).hasSize(copies));
        assertThat(Stored.verdictCount(database)).isLessThan(4 * copies);
    }
}
