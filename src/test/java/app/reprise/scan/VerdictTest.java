package app.reprise.scan;

import static app.reprise.testing.Edits.cut;
import static app.reprise.testing.Edits.hiss;
import static app.reprise.testing.Edits.join;
import static app.reprise.testing.Edits.mixed;
import static app.reprise.testing.Edits.muted;
import static app.reprise.testing.Edits.part;
import static app.reprise.testing.Edits.scaled;
import static app.reprise.testing.Edits.silence;
import static app.reprise.testing.Edits.spedUp;
import static app.reprise.testing.Edits.spliced;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Verdict;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.TestAudio;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest extends EngineFixture {
    private static final float[][] SONG = Music.song(1, 40);
    private static final float[][] OTHER = Music.song(2, 40);

    private Verdict verdictOn(float[][] copy) throws IOException {
        return engine.compare(write("original.wav", SONG), write("copy.wav", copy));
    }

    @ParameterizedTest
    @CsvSource({"mp3, 64000", "opus, 48000", "m4a, 96000", "wma, 128000"})
    void anotherCodecIsTheSameRecording(String extension, int bitrate) throws IOException {
        float[][] sound = part(SONG, 0, 20);
        Verdict verdict = engine.compare(
                write("a.wav", sound), write("b." + extension, sound, TestAudio.Options.DEFAULT.bitrate(bitrate)));
        assertThat(verdict.kind()).isEqualTo(MatchKind.SAME_RECORDING);
    }

    static Stream<Named<float[][]>> sameRecordings() {
        return Stream.of(
                named("30 dB quieter", scaled(SONG, 0.03)),
                named("flipped polarity", scaled(SONG, -1)),
                named("swapped channels", new float[][] {SONG[1], SONG[0]}),
                named("mono mix", new float[][] {mixed(SONG[0], 0.5, SONG[1], 0.5)}),
                named("silence around it", join(silence(7.31), SONG, silence(90))),
                named("faint hiss around it", join(hiss(20, 0.0004), SONG, hiss(20, 0.0004))),
                named("1.7 s off each end", part(SONG, 1.7, 38.3)));
    }

    @ParameterizedTest
    @MethodSource("sameRecordings")
    void staysTheSameRecording(float[][] copy) throws IOException {
        assertThat(verdictOn(copy).kind()).isEqualTo(MatchKind.SAME_RECORDING);
    }

    static Stream<Named<float[][]>> changesAtTwentySeconds() {
        return Stream.of(
                named("a muted word", muted(SONG, 20, 0.6)),
                named("a dropout", muted(SONG, 20, 0.08)),
                named("a reversed word", spliced(SONG, 20, 0.4, Edits::reversed)),
                named(
                        "a word left to the backing",
                        spliced(SONG, 20, 0.6, word -> part(Music.backing(1, 21), 20, 20.6))),
                named("a skip", cut(SONG, 20, 0.03)));
    }

    @ParameterizedTest
    @MethodSource("changesAtTwentySeconds")
    void aChangeInsideMakesAVersionAndIsLocated(float[][] copy) throws IOException {
        Verdict verdict = verdictOn(copy);
        assertThat(verdict.kind()).isEqualTo(MatchKind.VERSION);
        assertThat(verdict.differences())
                .anySatisfy(moment ->
                        assertThat(20.0).isBetween(moment.aStart() - 0.4, moment.aStart() + moment.seconds() + 0.4));
    }

    @Test
    void aReversedWordShowsEvenThroughAStarvedCodec() throws IOException {
        Path edit = write(
                "b.opus",
                spliced(part(SONG, 0, 20), 10, 0.4, Edits::reversed),
                TestAudio.Options.DEFAULT.bitrate(40_000));
        assertThat(engine.compare(write("a.wav", part(SONG, 0, 20)), edit).kind())
                .isEqualTo(MatchKind.VERSION);
    }

    @Test
    void anInstrumentalIsNoDuplicate() throws IOException {
        assertThat(verdictOn(Music.backing(1, 40)).kind().isDuplicate()).isFalse();
    }

    @Test
    void anotherSideChannelIsNoDuplicate() throws IOException {
        float[] mid = mixed(SONG[0], 0.25, SONG[1], 0.25);
        float[] third = Music.song(3, 40)[0];
        Path a = write("a.wav", new float[][] {mixed(mid, 1, OTHER[0], 0.5), mixed(mid, 1, OTHER[0], -0.5)});
        Path b = write("b.wav", new float[][] {mixed(mid, 1, third, 0.5), mixed(mid, 1, third, -0.5)});
        assertThat(engine.compare(a, b).kind()).isEqualTo(MatchKind.VERSION);
    }

    @ParameterizedTest
    @CsvSource({"12.34, 27.34", "2.5, 40", "0, 37.5"})
    void aPartLiesInsideItsWhole(double from, double to) throws IOException {
        Verdict verdict = verdictOn(part(SONG, from, to));
        assertThat(verdict.kind()).isEqualTo(MatchKind.CONTAINS);
        assertThat(verdict.mainPassage().aStart()).isCloseTo(from, within(0.2));
        assertThat(verdict.mainPassage().bStart()).isCloseTo(0, within(0.2));
        assertThat(verdict.mainPassage().seconds()).isCloseTo(to - from, within(0.4));
        assertThat(verdict.aOnlySeconds()).isGreaterThan(verdict.bOnlySeconds());
    }

    @Test
    void aTrackIsFoundFarIntoAnAlbumImage() throws IOException {
        Verdict verdict = verdictOn(join(Music.song(4, 130), SONG, OTHER));
        assertThat(verdict.kind()).isEqualTo(MatchKind.CONTAINS);
        assertThat(verdict.mainPassage().bStart()).isCloseTo(130, within(0.2));
        assertThat(verdict.bOnlySeconds()).isCloseTo(170, within(4.0));
    }

    @Test
    void aHiddenTrackAfterLongSilenceIsNotLost() throws IOException {
        assertThat(verdictOn(join(SONG, silence(100), part(OTHER, 0, 5))).kind())
                .isEqualTo(MatchKind.CONTAINS);
    }

    @Test
    void aRadioEditOverlapsInTwoPassages() throws IOException {
        Verdict verdict = verdictOn(cut(SONG, 17, 6));
        assertThat(verdict.kind()).isEqualTo(MatchKind.OVERLAPS);
        assertThat(verdict.passages().stream().map(passage -> Math.round(passage.aStart() - passage.bStart())))
                .containsExactlyInAnyOrder(0L, 6L);
    }

    @Test
    void aCommonIntroOverlaps() throws IOException {
        Verdict verdict = verdictOn(join(part(SONG, 0, 18), part(OTHER, 18, 40)));
        assertThat(verdict.kind()).isEqualTo(MatchKind.OVERLAPS);
        assertThat(verdict.mainPassage().seconds()).isCloseTo(18, within(2.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.95, 0.975, 1.004, 1.02, 25 / 23.976})
    void anotherSpeedIsMeasured(double ratio) throws IOException {
        Verdict verdict = verdictOn(spedUp(SONG, ratio));
        assertThat(verdict.kind()).isEqualTo(MatchKind.SPEED);
        assertThat(verdict.speed()).isCloseTo(ratio, within(0.0015));
    }

    @Test
    void otherMusicInsideTheSameSilenceIsUnrelated() throws IOException {
        Path a = write("a.wav", join(silence(30), part(SONG, 0, 12), silence(30)));
        Path b = write("b.wav", join(silence(30), part(OTHER, 0, 12), silence(30)));
        assertThat(engine.compare(a, b).kind()).isEqualTo(MatchKind.UNRELATED);
    }

    @Test
    void channelsThatCancelAreJudgedByWhatEachHolds() throws IOException {
        Path a = write("a.wav", new float[][] {SONG[0], scaled(SONG, -1)[0]});
        Path quieter = write("quieter.wav", new float[][] {scaled(SONG, 0.5)[0], scaled(SONG, -0.5)[0]});
        Path other = write("other.wav", new float[][] {OTHER[0], scaled(OTHER, -1)[0]});
        assertThat(engine.compare(a, other).kind()).isEqualTo(MatchKind.UNRELATED);
        assertThat(engine.compare(a, quieter).kind()).isEqualTo(MatchKind.SAME_RECORDING);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theVerdictIsTheSameWhicheverFileComesFirst(long seed) throws IOException {
        Random random = new Random(seed);
        float[][] edited =
                switch ((int) (seed % 3)) {
                    case 0 -> spedUp(SONG, 0.96 + 0.08 * random.nextDouble());
                    case 1 -> part(SONG, 4 * random.nextDouble(), 36 + 4 * random.nextDouble());
                    default -> muted(SONG, 5 + 30 * random.nextDouble(), random.nextDouble());
                };
        Path a = write("a.wav", SONG);
        Path b = write("b.wav", edited);
        Verdict forward = engine.compare(a, b);
        assertThat(forward.kind()).isNotEqualTo(MatchKind.UNRELATED);
        assertThat(engine.compare(b, a).swapped())
                .usingRecursiveComparison()
                .withEqualsForType((x, y) -> Math.abs(x - y) < 1e-9, Double.class)
                .isEqualTo(forward);
    }
}
