package app.reprise.quality.compare;

import static app.reprise.testing.Edits.plus;
import static app.reprise.testing.Edits.scaled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import app.reprise.match.verify.Comparison;
import app.reprise.match.verify.RecordingComparer;
import app.reprise.model.verdict.Evidence;
import app.reprise.model.verdict.MatchKind;
import app.reprise.model.verdict.Proof;
import app.reprise.model.verdict.Side;
import app.reprise.model.verdict.SoundDifference;
import app.reprise.model.verdict.SoundDifference.Aspect;
import app.reprise.model.verdict.StandIn;
import app.reprise.model.verdict.Verdict;
import app.reprise.scan.compare.FileRecording;
import app.reprise.testing.Edits;
import app.reprise.testing.Music;
import app.reprise.testing.Recordings;
import app.reprise.testing.TestAudio;
import app.reprise.testing.TestAudio.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DuplicateJudgeTest {
    private static final float[][] SONG = scaled(Music.song(2, 14), 0.5);

    @TempDir
    Path folder;

    private int files;

    @ParameterizedTest
    @CsvSource({"mp3, 128", "mp3, 320", "m4a, 128", "m4a, 256", "opus, 96", "wma, 128"})
    void anEncodingGoesForItsSource(String extension, int kilobits) throws IOException {
        assertThat(proof(lossless(SONG), lossy(SONG, extension, kilobits)))
                .isEqualTo(new Proof(Evidence.ROUGHER_ENCODING, null));
    }

    @Test
    void aRougherSiblingGoesAndOneOfTheSameClassStays() throws IOException {
        Path rough = lossy(SONG, "mp3", 128);

        assertThat(proof(lossy(SONG, "mp3", 320), rough)).isEqualTo(new Proof(Evidence.ROUGHER_ENCODING, null));
        assertThat(proof(lossy(SONG, "m4a", 128), rough)).isEqualTo(Proof.NONE);
    }

    @Test
    void aDecodedOrResampledFileGoesForItsParent() throws IOException {
        Path parent = lossy(SONG, "mp3", 192);

        assertThat(proof(parent, lossless(read(parent)))).isEqualTo(new Proof(Evidence.MADE_FROM_KEPT, null));
        assertThat(proof(parent, write(read(parent), "flac", Options.DEFAULT.rate(48_000))))
                .isEqualTo(new Proof(Evidence.MADE_FROM_KEPT, null));
    }

    static Stream<Named<UnaryOperator<float[][]>>> changes() {
        return Stream.of(
                named("swapped channels", sound -> new float[][] {sound[1], sound[0]}),
                named("another balance", sound -> new float[][] {sound[0], scaled(sound, 0.9)[1]}),
                named("a faint echo", sound -> plus(sound, Edits.join(Edits.silence(0.06), sound), 0.04)));
    }

    @Test
    void anEncodingDoesNotGoForASiblingWhoseLevelWavers() throws IOException {
        float[][] fading = new float[2][SONG[0].length];
        for (int channel = 0; channel < 2; channel++) {
            for (int i = 0; i < SONG[0].length; i++) {
                fading[channel][i] = (float) (SONG[channel][i] * (1 + 0.04 * Math.sin(1.3 * i / Music.RATE)));
            }
        }

        assertThat(proof(lossless(fading), lossy(SONG, "mp3", 128))).isEqualTo(Proof.NONE);
    }

    @Test
    void trebleThatOnlyTheFinerFileHasIsNotExplainedByAFineEncoding() throws IOException {
        float[][] dull = read(write(SONG, "flac", Options.DEFAULT.rate(32_000)));
        Random random = new Random(1);
        float[][] hissing = Edits.mapped(dull, sample -> sample + 0.0005 * random.nextGaussian());

        assertThat(proof(lossy(hissing, "mp3", 320), lossy(dull, "mp3", 192)).forA())
                .isNull();
    }

    @Test
    void aToneAboveTheMusicIsNotTakenForTrebleThatAnEncodingDropped() throws IOException {
        float[][] dull = read(write(SONG, "flac", Options.DEFAULT.rate(32_000)));
        float[] tone = new float[dull[0].length];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) Math.sin(2 * Math.PI * 18_000 * i / Music.RATE);
        }
        Path mp3 = lossy(dull, "mp3", 128);

        assertThat(proof(lossless(dull), mp3).forA()).isNotNull();
        assertThat(proof(lossless(plus(dull, new float[][] {tone, tone}, 0.002)), mp3))
                .isEqualTo(Proof.NONE);
    }

    @Test
    void anEncodingDoesNotGoForASiblingThatFluttersUnderItsNoise() throws IOException {
        float[][] fluttering = new float[2][SONG[0].length];
        for (int channel = 0; channel < 2; channel++) {
            for (int i = 1; i < SONG[0].length; i++) {
                double delay = 0.5 * (1 + Math.sin(3.5 * i / Music.RATE));
                fluttering[channel][i] = (float) ((1 - delay) * SONG[channel][i] + delay * SONG[channel][i - 1]);
            }
        }

        assertThat(proof(lossless(fluttering), lossy(SONG, "mp3", 192))).isEqualTo(Proof.NONE);
    }

    @Test
    void aFilterThatDoesMoreThanAnyCodecMakesAVersion() throws IOException {
        float[][] oneChannelLate = {
            SONG[0], Edits.join(Edits.silence(1.0 / Music.RATE), Edits.part(SONG, 0, 14 - 1.0 / Music.RATE))[1]
        };
        FileRecording late = Recordings.of(lossless(oneChannelLate));
        FileRecording plain = Recordings.of(lossy(SONG, "mp3", 256));

        assertThat(RecordingComparer.compare(late, plain).verdict().kind()).isEqualTo(MatchKind.VERSION);
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aFilterIsNoEncoding(UnaryOperator<float[][]> change) throws IOException {
        Verdict verdict = judge(lossless(change.apply(SONG)), lossy(SONG, "mp3", 256));

        assertThat(verdict.proof()).isEqualTo(Proof.NONE);
        assertThat(verdict.soundDifferences())
                .extracting(SoundDifference::aspect)
                .contains(Aspect.FILTERED);
    }

    @ParameterizedTest
    @CsvSource({"128, opus, 160", "128, m4a, 128", "192, opus, 128"})
    void anHonestMp3IsSuggestedOverABiggerFileWithAnEarlierLife(int kilobits, String extension, int between)
            throws IOException {
        Path honest = lossy(SONG, "mp3", kilobits);
        Path converted = lossy(read(lossy(kilobits == 128 ? read(honest) : SONG, extension, between)), "mp3", 320);
        Verdict verdict = judge(honest, converted);

        assertThat(StandIn.evidence(verdict.swapped())).isEmpty();
        assertThat(verdict.soundDifferences()).contains(Aspect.SEEMS_CONVERTED.in(Side.B));
    }

    @ParameterizedTest
    @CsvSource({"mp3, 128, m4a, 112, 160", "m4a, 96, mp3, 128, 320", "m4a, 96, opus, 96, 320", "opus, 96, mp3, 128, 320"
    })
    void aRoughFileStaysBesideABiggerOneMadeFromAnotherRoughOne(
            String extension, int kilobits, String between, int betweenKilobits, int finalKilobits) throws IOException {
        Path converted = lossy(read(lossy(SONG, between, betweenKilobits)), "mp3", finalKilobits);

        assertThat(proof(converted, lossy(SONG, extension, kilobits)).forA()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"160, mp3, 192", "256, m4a, 280"})
    void aParentIsSuggestedOverAChildOfALittleMoreBitrate(int parentKilobits, String extension, int kilobits)
            throws IOException {
        Path parent = lossy(SONG, "mp3", parentKilobits);
        Path child = lossy(Edits.join(Edits.silence(0.01), read(parent)), extension, kilobits);

        assertThat(judge(parent, child).soundDifferences()).contains(Aspect.SEEMS_CONVERTED.in(Side.B));
    }

    @Test
    void aVariableBitrateIsNotTakenForAConversionOfItsSibling() throws IOException {
        Options v2 = Options.DEFAULT
                .setting("flags", "+qscale")
                .setting("global_quality", "236")
                .setting("compression_level", "7");

        Verdict verdict = judge(write(SONG, "mp3", v2), lossy(SONG, "mp3", 128));

        assertThat(verdict.soundDifferences())
                .extracting(SoundDifference::aspect)
                .contains(Aspect.LOWER_BITRATE)
                .doesNotContain(Aspect.SEEMS_CONVERTED);
    }

    @Test
    void anMp3DoesNotGoForASiblingWithAnEchoUnderItsNoise() throws IOException {
        float[][] echoing = plus(SONG, Edits.join(Edits.silence(1.8), SONG), 0.01);

        assertThat(proof(lossless(echoing), lossy(SONG, "mp3", 160))).isEqualTo(Proof.NONE);
    }

    @Test
    void anMp3GoesForASlightlyFinerOneOnlyIfTheirStepsExplainTheDifference() throws IOException {
        Path coarser = lossy(SONG, "mp3", 192);
        float[][] converted = read(lossy(SONG, "m4a", 192));

        assertThat(proof(lossy(Edits.join(Edits.silence(0.01), SONG), "mp3", 224), coarser))
                .isEqualTo(new Proof(Evidence.ROUGHER_ENCODING, null));
        assertThat(proof(lossy(converted, "mp3", 224), coarser)).isEqualTo(Proof.NONE);
        assertThat(proof(lossy(read(coarser), "mp3", 224), coarser).forA()).isNull();
    }

    @Test
    void anMp3DoesNotGoForAFarFinerOneWithMoreDifferenceThanTheirStepsExplain() throws IOException {
        Path converted = lossy(read(lossy(Edits.join(Edits.silence(0.01), SONG), "mp3", 160)), "mp3", 320);

        assertThat(proof(converted, lossy(SONG, "mp3", 160)).forA()).isNull();
    }

    @Test
    void opusDoesNotGoForAFileWhoseBandsHaveOtherLevels() throws IOException {
        Path opus = lossy(SONG, "opus", 80);

        assertThat(proof(lossless(SONG), opus).forA()).isNotNull();
        assertThat(proof(lossless(read(lossy(SONG, "m4a", 112))), opus).forA()).isNull();
    }

    @Test
    void opusDoesNotGoForItsResampledGrandchild() throws IOException {
        Path opus = lossy(SONG, "opus", 160);
        Path child = write(
                read(opus), "m4a", Options.DEFAULT.bitrate(160_000).rate(48_000).setting("aac_coder", "fast"));

        assertThat(proof(lossless(read(child)), opus).forA()).isNull();
    }

    @Test
    void aDecodedFileDoesNotGoForItsChildThatAFilterHasClearedOfFrames() throws IOException {
        float[][] decoded = read(lossy(SONG, "m4a", 128));
        float[][] smoothed = plus(scaled(decoded, 0.97), Edits.join(Edits.silence(1.0 / Music.RATE), decoded), 0.03);

        assertThat(proof(lossless(smoothed), lossless(decoded)).forA()).isNull();
    }

    @ParameterizedTest
    @CsvSource({"17, 0.002", "1013, 0.0015"})
    void anEncodingDoesNotGoForASiblingWithRumbleOrAFaintTone(int hertz, double level) throws IOException {
        float[] tone = new float[SONG[0].length];
        for (int i = 0; i < tone.length; i++) {
            tone[i] = (float) Math.sin(2 * Math.PI * hertz * i / Music.RATE);
        }

        assertThat(proof(lossless(plus(SONG, new float[][] {tone, tone}, level)), lossy(SONG, "m4a", 128)))
                .isEqualTo(Proof.NONE);
    }

    @Test
    void aMonoFileGoesForTrueStereoButNotForStereoMadeFromIt() throws IOException {
        float[][] mid = {Edits.mixed(SONG[0], 0.5, SONG[1], 0.5)};
        float[][] panned = {scaled(mid, 1.1)[0], scaled(mid, 0.9)[0]};
        Path mono = lossy(mid, "mp3", 64);

        assertThat(proof(lossless(SONG), mono).forA()).isNotNull();
        assertThat(proof(lossless(panned), mono).forA()).isNull();
    }

    @Test
    void twoRipsAtOtherOffsetsHoldTheSameSamples() throws IOException {
        float[][] padded = Edits.join(Edits.silence(0.3), SONG, Edits.silence(0.1));

        assertThat(proof(lossless(SONG), lossless(padded))).isEqualTo(Proof.eitherWay(Evidence.SAME_SAMPLES));
    }

    @Test
    void aChangeInTheFirstMomentIsNoRounding() throws IOException {
        float[][] ducked = Edits.spliced(SONG, 0.1, 0.05, stretch -> scaled(stretch, 0.9));

        assertThat(proof(lossless(SONG), lossless(ducked))).isEqualTo(Proof.NONE);
    }

    @Test
    void fewerBitsGoForMoreButNotForTheirOwnPadding() throws IOException {
        Path deep = write(SONG, "flac", Options.DEFAULT.depth(24));
        Path shallow = lossless(SONG);
        Path padded = write(scaled(read(shallow), 0.9), "flac", Options.DEFAULT.depth(24));

        assertThat(proof(deep, shallow)).isEqualTo(new Proof(Evidence.MADE_FROM_KEPT, null));
        assertThat(proof(shallow, padded)).isEqualTo(new Proof(Evidence.MADE_FROM_KEPT, null));
    }

    @Test
    void aFarQuieterCopyIsNotKept() throws IOException {
        Verdict verdict = judge(write(scaled(SONG, 0.025), "flac", Options.DEFAULT.depth(24)), lossy(SONG, "mp3", 192));

        assertThat(StandIn.evidence(verdict)).isEmpty();
        assertThat(verdict.soundDifferences())
                .anyMatch(found -> found.aspect() == Aspect.TURNED_DOWN && found.side() == Side.A);
    }

    private Proof proof(Path a, Path b) throws IOException {
        return StandIn.eachWay(judge(a, b));
    }

    private static Verdict judge(Path first, Path second) throws IOException {
        FileRecording a = Recordings.of(first);
        FileRecording b = Recordings.of(second);
        Comparison comparison = RecordingComparer.compare(a, b);
        assertThat(comparison.measurements()).as("%s", comparison.verdict()).isNotNull();
        return DuplicateJudge.judge(
                comparison.verdict(),
                comparison.measurements(),
                new DuplicateJudge.Copy(a, a.track().content()),
                new DuplicateJudge.Copy(b, b.track().content()));
    }

    private static float[][] read(Path file) throws IOException {
        return TestAudio.read(file, Music.RATE);
    }

    private Path lossless(float[][] sound) {
        return write(sound, "flac", Options.DEFAULT);
    }

    private Path lossy(float[][] sound, String extension, int kilobits) {
        return write(sound, extension, Options.DEFAULT.bitrate(1000 * kilobits));
    }

    private Path write(float[][] sound, String extension, Options options) {
        return TestAudio.write(folder.resolve(++files + "." + extension), sound, Music.RATE, options);
    }
}
