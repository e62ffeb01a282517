package app.reprise.match.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import app.reprise.match.Recording;
import app.reprise.match.align.FingerprintAlignment;
import app.reprise.match.fullband.Difference;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.Verdict;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.Recordings;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordingComparerTest {
    private static final float[][] SONG = Edits.scaled(Music.song(4, 20), 0.5);

    @TempDir
    static Path folder;

    private static Recording song;

    @BeforeAll
    static void writeTheSong() throws IOException {
        song = Recordings.of(folder.resolve("song.wav"), SONG);
    }

    @Test
    void theLagIsFoundToAFractionOfASample() throws IOException {
        Recording late =
                Recordings.of(folder.resolve("late.wav"), Edits.join(Edits.silence(12_345.0 / Music.RATE), SONG));

        assertThat(SampleLag.measure(song, late, alignment(late).strongest()).seconds() * Music.RATE)
                .isCloseTo(12_345, within(0.05));
    }

    @Test
    void aMutedWordIsOneMomentAndMakesAVersion() throws IOException {
        Recording edited = Recordings.of(folder.resolve("edited.wav"), Edits.muted(SONG, 9, 0.4));
        FingerprintAlignment alignment = alignment(edited);
        WaveformEvidence evidence = WaveformComparison.compare(
                song, edited, alignment, SampleLag.measure(song, edited, alignment.strongest()));

        assertThat(evidence.differences())
                .singleElement()
                .satisfies(moment -> assertThat(moment.aStart()).isCloseTo(9, within(0.4)));
        assertThat(new VerdictClassifier(alignment, evidence).verdict().kind()).isEqualTo(MatchKind.VERSION);
        assertThat(RecordingComparer.compare(song, edited).measurements()).isNull();
    }

    @Test
    void anEncodingSharesAboutHalfOfItsBitsAndHoldsTheNoise() throws IOException {
        Path opus =
                TestAudio.write(folder.resolve("a.opus"), SONG, Music.RATE, TestAudio.Options.DEFAULT.bitrate(96_000));
        Recording encoded = Recordings.of(opus);
        Difference difference =
                RecordingComparer.compare(song, encoded).measurements().difference();

        assertThat(difference.sharedBitrate() / encoded.audio().bitrate()).isBetween(0.44, 0.71);
        assertThat(difference.noisier(Side.B)).isGreaterThan(3);
        assertThat(difference.filtering()).isLessThan(1);
    }

    @Test
    void anEarlierEncodingDoesNotMakeAVersion() throws IOException {
        Path rough = TestAudio.write(
                folder.resolve("rough.opus"), SONG, Music.RATE, TestAudio.Options.DEFAULT.bitrate(64_000));
        Recording decoded = Recordings.of(folder.resolve("decoded.flac"), TestAudio.read(rough, Music.RATE));

        assertThat(RecordingComparer.compare(song, decoded).verdict().kind()).isEqualTo(MatchKind.SAME_RECORDING);
    }

    @Test
    void aSlightMomentBesideARoughEncodingIsGroupedButNotExplained() throws IOException {
        Recording rough = Recordings.of(TestAudio.write(
                folder.resolve("rough.m4a"), SONG, Music.RATE, TestAudio.Options.DEFAULT.bitrate(96_000)));
        Recording disturbed = Recordings.of(
                folder.resolve("disturbed.wav"),
                Edits.spliced(SONG, 9, 0.1, part -> Edits.plus(part, Edits.hiss(0.1, 0.055), 1)));
        Verdict verdict = RecordingComparer.compare(disturbed, rough).verdict();

        assertThat(verdict.kind()).isEqualTo(MatchKind.SAME_RECORDING);
        assertThat(verdict.soundDifferences()).containsExactly(SoundDifference.Aspect.UNKNOWN_ORIGIN.in(Side.A));
    }

    private static FingerprintAlignment alignment(Recording other) {
        return FingerprintAlignment.of(song.print().items(), other.print().items())
                .orElseThrow();
    }
}
