package app.reprise.scan.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.reprise.model.result.Group;
import app.reprise.model.track.Track;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.EngineFixture;
import app.reprise.scan.read.SampleCache;
import app.reprise.store.Stores;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class CachingComparerTest extends EngineFixture {
    private static final float[][] SONG = Edits.scaled(Music.song(5, 14), 0.5);

    @Test
    void aStoredVerdictKeepsItsProofInEitherOrder() {
        Group group = sourceAndEncoding();
        CachingComparer comparer = new CachingComparer(Stores.of(database));
        Verdict verdict =
                comparer.known(group.keep().content(), copy(group).content()).orElseThrow();

        assertThat(StandIn.evidence(verdict)).contains(Evidence.ROUGHER_ENCODING);
        assertThat(comparer.known(copy(group).content(), group.keep().content()))
                .contains(verdict.swapped());
        assertThat(engine.lastResult().orElseThrow().groups()).containsExactly(group);
    }

    @Test
    void aFileThatChangedGivesNoVerdict() throws IOException {
        Group group = sourceAndEncoding();
        Files.write(
                copy(group).path(),
                TestAudio.encode("mp3", SONG, Music.RATE, TestAudio.Options.DEFAULT.bitrate(320_000)));

        assertThatThrownBy(() ->
                        new CachingComparer(Stores.of(database)).compare(group.keep(), copy(group), SampleCache.NONE))
                .hasMessageContaining("a.mp3");
    }

    @Test
    void eachExactKindNamesItsEvidence() throws IOException {
        float[][] song = Edits.scaled(Music.song(6, 40), 0.5);
        Files.copy(
                write(
                        "a.flac",
                        song,
                        TestAudio.Options.DEFAULT.tag("title", "A").tag("artist", "B")),
                music.resolve("b.flac"));
        write("c.flac", song);
        write("d.wav", song);
        Group group = scan().groups().get(0);

        assertThat(group.members().subList(1, 4))
                .extracting(group::evidenceFor)
                .containsExactly(Evidence.SAME_BYTES, Evidence.SAME_PACKETS, Evidence.SAME_SAMPLES);
    }

    private Group sourceAndEncoding() {
        write("a.mp3", SONG, TestAudio.Options.DEFAULT.bitrate(128_000));
        write("source.flac", SONG);
        return scan().groups().get(0);
    }

    private static Track copy(Group group) {
        return group.tracks().get(1);
    }
}
