package app.reprise.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.model.result.Relation;
import app.reprise.model.result.RelationSet;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.VersionKind;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RelationsTest extends EngineFixture {
    @ParameterizedTest
    @ValueSource(doubles = {0.845, 0.92, 1.074, 1.16})
    void aCopyIsFoundOverTheRangeOfAPitchFader(double ratio) {
        float[][] song = Music.song(1, 50);
        write("a.wav", song);
        write("b.wav", Edits.spedUp(song, ratio));

        assertThat(scan().related()).singleElement().satisfies(relation -> {
            assertThat(relation.verdict().kind()).isEqualTo(MatchKind.SPEED);
            assertThat(relation.verdict().speed()).isCloseTo(ratio, within(0.0003));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.03})
    void theSameNotesInAnotherWaveformAreNoRelation(double ratio) throws IOException {
        Path one = write("a.wav", drone(1));
        Path other = write("b.wav", Edits.spedUp(drone(2), ratio));

        assertThat(engine.compare(one, other).kind()).isEqualTo(MatchKind.UNRELATED);
        assertThat(engine.compare(one, write("c.wav", Edits.spedUp(drone(1), 1.03)))
                        .kind())
                .isEqualTo(MatchKind.SPEED);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 12})
    void anInstrumentalUnderALoudVoiceIsAVersion(double unsungSeconds) {
        float[][] backing = Edits.scaled(Music.backing(1, 40), 0.3);
        write("instrumental.wav", backing);
        write("song.wav", Edits.plus(backing, Edits.muted(Music.melody(9, 40), 0, unsungSeconds), 0.6));

        assertThat(scan().related()).singleElement().satisfies(relation -> {
            assertThat(relation.verdict().kind()).isEqualTo(MatchKind.VERSION);
            assertThat(relation.verdict().versionKind()).isEqualTo(VersionKind.MIX);
            assertThat(relation.verdict().soundDifferences())
                    .map(SoundDifference::side)
                    .containsExactly(Side.B);
        });
    }

    @Test
    void theRelationsOfOneRecordingAreOneEntry() {
        float[][] song = Music.song(1, 40);
        Path whole = write("whole.wav", song);
        for (int start = 0; start < 24; start += 6) {
            write("cut " + start + ".wav", Edits.part(song, start, start + 20));
        }
        write("other.wav", Music.song(2, 30));
        write("other cut.wav", Music.song(2, 20));

        List<Relation> related = scan().related();
        List<RelationSet> sets = RelationSet.of(related);

        assertThat(sets).map(RelationSet::isOnePair).containsExactlyInAnyOrder(true, false);
        assertThat(sets).flatMap(RelationSet::relations).containsExactlyInAnyOrderElementsOf(related);
        assertThat(sets).filteredOn(set -> !set.isOnePair()).singleElement().satisfies(set -> {
            assertThat(set.recording().path()).isEqualTo(whole);
            assertThat(set.direct()).hasSize(4);
        });
    }

    /** One slow chord progression, played by narrow bands of noise that differ by seed. */
    private static float[][] drone(int seed) {
        SplittableRandom noise = new SplittableRandom(seed);
        SplittableRandom notes = new SplittableRandom(0);
        float[][] sound = Edits.silence(30);
        for (int voice = 0; voice < 6; voice++) {
            double step = 0;
            double last = 0;
            double before = 0;
            for (int i = 0; i < sound[0].length; i++) {
                step = i % 60_000 == 0 ? 2 * Math.PI * 226 * Math.pow(2, notes.nextInt(30) / 12.0) / Music.RATE : step;
                double sample = 2 * 0.9995 * Math.cos(step) * last
                        - 0.9995 * 0.9995 * before
                        + step * noise.nextDouble(-0.003, 0.003);
                before = last;
                last = sample;
                sound[0][i] += (float) sample;
                sound[1][i] += (float) sample;
            }
        }
        return sound;
    }
}
